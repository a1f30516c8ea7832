import { type ForecastTable, rangeOf, rowsWhere, selectRows } from "@tailcast/core";
import type { Model } from "../model/model";
import type { Settings } from "../options/settings";
import type { GroupKey } from "../table/groups";
import { seasonTest } from "../table/season";

/** What a table holds. */
export interface TableSummary {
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
  /** The share of those observations that are zero. */
  readonly dryShare: number | null;
  /** The first and last valid time, in ISO form. */
  readonly period: readonly [string, string] | null;
  readonly stations: readonly string[];
  /** In hours. */
  readonly leads: readonly number[];
  /** The number of missing observations, and of missing member values. */
  readonly missing: { readonly obs: number; readonly members: number };
}

/** What a model is made of. */
export interface ModelSummary {
  readonly method: string;
  readonly options: Settings & Model["estimators"];
  readonly units: string | null;
  readonly members: number;
  readonly period: readonly [string, string] | null;
  readonly groups: readonly {
    readonly group: GroupKey;
    readonly rows: number;
    readonly range: readonly [number, number];
    readonly parts: readonly string[];
  }[];
  readonly notes: readonly string[];
}

/** The first and last of some times, in ISO form. */
export function periodOf(time: ArrayLike<number>): [string, string] | undefined {
  const [first, last] = rangeOf(time);
  return first <= last ? [new Date(first).toISOString(), new Date(last).toISOString()] : undefined;
}

function countWhere(values: Float64Array, passes: (value: number) => boolean): number {
  let count = 0;
  for (let i = 0; i < values.length; i++) count += +passes(values[i]);
  return count;
}

/** Summarises a table, whether or not it has observations or enough rows to fit. With a season, only its rows count. */
export function describeTable(whole: ForecastTable, { season }: Pick<Settings, "season"> = {}): TableSummary {
  const table =
    season === undefined ? whole : selectRows(whole, rowsWhere(whole.rows, seasonTest(whole, season)));
  const present = table.obs?.filter((value) => !Number.isNaN(value)) ?? new Float64Array();
  const count = present.length;
  const [min, max] = count > 0 ? rangeOf(present) : [null, null];
  return {
    rows: table.rows,
    members: table.members.length,
    units: table.units ?? null,
    obs: { count, min, max, mean: count > 0 ? present.reduce((sum, value) => sum + value) / count : null },
    dryShare: count > 0 ? countWhere(present, (value) => value === 0) / count : null,
    period: periodOf(table.time ?? []) ?? null,
    stations: table.station?.names.toSorted() ?? [],
    leads: [...new Set(table.lead)].filter(Number.isFinite).sort((a, b) => a - b),
    missing: {
      obs: table.rows - count,
      members: table.members.reduce((sum, member) => sum + countWhere(member, Number.isNaN), 0),
    },
  };
}

/** Summarises a fitted or loaded model. */
export function describeModel(model: Model): ModelSummary {
  return {
    method: model.method.name,
    options: { ...model.settings, ...model.estimators },
    units: model.units ?? null,
    members: model.members,
    period: model.period ?? null,
    groups: model.groups.map(({ key, rows, range, fitted }) => ({
      group: key,
      rows,
      range,
      parts: fitted.parts ?? [],
    })),
    notes: model.notes,
  };
}
