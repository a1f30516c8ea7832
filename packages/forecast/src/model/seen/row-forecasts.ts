import type { ForecastTable, Variable } from "@tailcast/core";
import { summarize } from "../../cases/ensemble-summary";
import type { Settings } from "../../options/settings";
import { requireColumn } from "../../table/columns";
import { daysOf } from "../../table/days";
import { blankColumn } from "../../table/extract";
import { groupsOf } from "../../table/groups";

/** Each row's forecast in three numbers. Without members, the predictor is the top and the mean. */
export interface RowForecasts {
  readonly top: Float64Array;
  readonly mean: Float64Array;
  /** The standard deviation of the members; NaN without members. */
  readonly spread: Float64Array;
}

export function rowForecastsOf(table: ForecastTable, { predictor }: Settings): RowForecasts {
  if (table.members.length === 0) {
    const top = requireColumn(table, predictor, "predictor");
    return { top, mean: top, spread: blankColumn(table.rows) };
  }
  const { max, mean, spread } = summarize(table.members, undefined);
  return { top: max, mean, spread };
}

/** What the forecasts are of. A predictor other than the single forecast may be anything, such as pressure for rain. */
export function forecastVariable(
  { members }: ForecastTable,
  { predictor, spread, variable }: Settings,
): Variable {
  return members.length > 0 || spread || predictor.toLowerCase() === "fcst" ? variable : "other";
}

/** For each station, the mean of `values` over the given rows of each valid day, in the order of the days. */
export function dailySeries(table: ForecastTable, values: Float64Array, rows: Int32Array): number[][] {
  const days = daysOf(table);
  return groupsOf(table, ["station"], rows).map((group) => {
    const sums = new Map<number, { total: number; count: number }>();
    for (const row of group.rows) {
      const { total, count } = sums.get(days[row]) ?? { total: 0, count: 0 };
      sums.set(days[row], { total: total + values[row], count: count + 1 });
    }
    return [...sums].sort(([a], [b]) => a - b).map(([, { total, count }]) => total / count);
  });
}
