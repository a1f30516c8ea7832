import {
  checkTable,
  type Noted,
  parseUnit,
  rangeOf,
  rowsWhere,
  selectRows,
  type TableLike,
  unknownOptions,
  withNotes,
} from "@tailcast/core";
import { mean, sum } from "simple-statistics";
import type { Settings } from "../options/settings";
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

function countWhere(values: Float64Array, passes: (value: number) => boolean): number {
  let count = 0;
  for (let i = 0; i < values.length; i++) count += +passes(values[i]);
  return count;
}

/** Summarises a table, whether or not it has observations or enough rows to fit. With a season, only its rows count. */
export function describeTable(
  given: TableLike,
  options: Partial<Pick<Settings, "season" | "variable">> = {},
): TableSummary {
  const whole = checkTable(given);
  const { season } = options;
  const table =
    season === undefined ? whole : selectRows(whole, rowsWhere(whole.rows, seasonTest(whole, season)));
  const present = table.obs?.filter((value) => !Number.isNaN(value)) ?? new Float64Array();
  const count = present.length;
  const [min, max] = count > 0 ? rangeOf(present) : [null, null];
  const { kind = "depth" } = parseUnit(table.units ?? "");
  const mayBeRain = options.variable
    ? options.variable === "precipitation"
    : kind === "depth" && (min ?? 0) >= 0;
  const summary: TableSummary = {
    rows: table.rows,
    members: table.members.length,
    units: table.units ?? null,
    obs: { count, min, max, mean: count > 0 ? mean(Array.from(present)) : null },
    dryShare: count > 0 && mayBeRain ? countWhere(present, (value) => value === 0) / count : null,
    period: periodOf(table.time ?? []) ?? null,
    stations: table.station?.names.toSorted() ?? [],
    leads: [...new Set(table.lead)].filter(Number.isFinite).sort((a, b) => a - b),
    missing: {
      obs: table.rows - count,
      members: sum(table.members.map((member) => countWhere(member, Number.isNaN))),
    },
  };
  return withNotes(summary, [
    ...(table.notes ?? []),
    ...unknownOptions("describeTable", options, ["season", "variable"]),
  ]);
}
