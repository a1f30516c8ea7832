import { type Noted, selectRows, type TableLike } from "@tailcast/core";
import {
  checkTable,
  distinctFinite,
  ignoredOptions,
  parseUnit,
  pick,
  rangeOf,
  remarksOf,
  rowsWhere,
  traitsOf,
  typedTable,
  withRemarks,
} from "@tailcast/core/internal";
import { sum } from "simple-statistics";
import type { Settings } from "../options/settings";
import { meanOf } from "../table/columns";
import { periodOf } from "../table/days";
import { seasonTest } from "../table/season";

/** What a table holds. */
export interface TableSummary extends Noted {
  readonly rows: number;
  readonly members: number;
  readonly units: string | null;
  /** Over the observations that are present; the last three are null if there are none. */
  readonly obs: {
    readonly count: number;
    readonly min: number | null;
    readonly max: number | null;
    readonly mean: number | null;
  };
  /** The share of those observations that are zero. It is null unless the variable is, or may be, precipitation. */
  readonly dryShare: number | null;
  /** The first and last valid time, in ISO form. */
  readonly period: readonly [string, string] | null;
  readonly stations: readonly string[];
  /** In hours. */
  readonly leads: readonly number[];
  /** The number of missing observations, and of missing member values. */
  readonly missing: { readonly obs: number; readonly members: number };
}

function countNotFinite(values: Float64Array): number {
  let count = 0;
  for (let i = 0; i < values.length; i++) if (!Number.isFinite(values[i])) count++;
  return count;
}

/** Summarises a table, whether or not it has observations or enough rows to fit. With a season, only its rows count. */
export function describeTable(
  given: TableLike,
  options: Partial<Pick<Settings, "season" | "variable">> = {},
): TableSummary {
  const whole = typedTable(given);
  const gaps = sum(whole.members.map(countNotFinite));
  // Members that are all finite need no second pass to check them.
  checkTable(gaps > 0 ? whole : { ...whole, members: [] });
  const { season } = options;
  const table =
    season === undefined ? whole : selectRows(whole, rowsWhere(whole.rows, seasonTest(whole, season)));
  const { obs = new Float64Array() } = table;
  const present = pick(
    obs,
    rowsWhere(obs.length, (row) => !Number.isNaN(obs[row])),
  );
  const count = present.length;
  const [min, max] = count > 0 ? rangeOf(present) : [null, null];
  const { kind = "depth" } = parseUnit(table.units ?? "");
  const mayBeRain = options.variable
    ? traitsOf(options.variable).hasDryDays
    : kind === "depth" && (min ?? 0) >= 0;
  const summary: TableSummary = {
    rows: table.rows,
    members: table.members.length,
    units: table.units ?? null,
    obs: { count, min, max, mean: count > 0 ? meanOf(present) : null },
    dryShare: count > 0 && mayBeRain ? rowsWhere(count, (i) => present[i] === 0).length / count : null,
    period: periodOf(table.time ?? []) ?? null,
    stations: table.station?.names.toSorted() ?? [],
    leads: distinctFinite(table.lead ?? []),
    missing: {
      obs: table.rows - count,
      members: table === whole ? gaps : sum(table.members.map(countNotFinite)),
    },
  };
  return withRemarks(summary, [
    ...remarksOf(table),
    ...ignoredOptions("describeTable", options, ["season", "variable"]),
  ]);
}
