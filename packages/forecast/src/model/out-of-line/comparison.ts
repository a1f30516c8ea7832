import type { ForecastTable, Variable } from "@tailcast/core";
import { rangeOf } from "@tailcast/core/internal";
import type { Assignment } from "../ensemble-size";
import type { Model } from "../model";
import type { ForecastProfile, Stretch } from "../seen/profile";
import { dailySeries, type RowForecasts } from "../seen/row-forecasts";

/** A table's forecasts beside those that the model was fitted to. */
export interface Comparison {
  readonly model: Model;
  readonly table: ForecastTable;
  readonly variable: Variable;
  readonly assignments: readonly Assignment[];
  /** Of the members as the fits got them. */
  readonly forecasts: RowForecasts;
  /** The rows that were forecast. */
  readonly rows: Int32Array;
  /** Of all leads, as they share a unit, and for a model by station of the table's stations. At least one. */
  readonly profiles: readonly ForecastProfile[];
}

/** How far any of the profiles strayed, over the longest stretch within `days` that each has seen. */
export function stretchWithin(profiles: readonly ForecastProfile[], days: number): Stretch {
  return profiles
    .map(({ stretches }) => stretches.findLast(([length]) => length <= days) ?? stretches[0])
    .reduce((a, b) => [Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[2], b[2])]);
}

/** The most valid days that any one station has among the given rows. */
export function daysAmong({ table, forecasts }: Comparison, rows: Int32Array): number {
  return rangeOf(dailySeries(table, forecasts.top, rows).map(({ length }) => length))[1];
}

/** A number in a message. */
export function brief(value: number): string {
  return String(Number(value.toPrecision(3)));
}
