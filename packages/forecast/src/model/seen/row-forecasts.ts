import type { ForecastTable, Variable } from "@tailcast/core";
import { blankColumn, UNKNOWN_VARIABLE } from "@tailcast/core/internal";
import { summarize } from "../../cases/ensemble-summary";
import type { Settings } from "../../options/settings";
import { requireColumn } from "../../table/columns";
import { daysOf } from "../../table/days";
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
  const { max, mean, spread } = summarize(table, undefined);
  return { top: max, mean, spread };
}

/** What the forecasts are of. A predictor other than the single forecast may be anything, such as pressure for rain. */
export function forecastVariable(
  { members }: ForecastTable,
  { predictor, spread, variable }: Settings,
): Variable {
  return members.length > 0 || spread || predictor.toLowerCase() === "fcst" ? variable : UNKNOWN_VARIABLE;
}

/** For each station, the mean of `values` over the given rows of each valid day, in the order of the days. */
export function dailySeries(table: ForecastTable, values: Float64Array, rows: Int32Array): number[][] {
  // Rows without a time count as one last day.
  const days = daysOf(table).map((day) => (Number.isNaN(day) ? Number.MAX_VALUE : day));
  return groupsOf(table, ["station"], rows).map((group) => {
    const inOrder = group.rows.every((row, i) => i === 0 || days[row] >= days[group.rows[i - 1]])
      ? group.rows
      : group.rows.sort((a, b) => days[a] - days[b] || a - b);
    return meansByDay(inOrder, days, values);
  });
}

/** The rows of a day are neighbours. */
function meansByDay(rows: Int32Array, days: Float64Array, values: Float64Array): number[] {
  const means: number[] = [];
  for (let first = 0, end = 0; first < rows.length; first = end) {
    let total = 0;
    for (; end < rows.length && days[rows[end]] === days[rows[first]]; end++) total += values[rows[end]];
    means.push(total / (end - first));
  }
  return means;
}
