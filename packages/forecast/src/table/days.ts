import type { ForecastTable } from "@tailcast/core";
import { allRows, DAY, rangeOf } from "@tailcast/core/internal";
import { groupsOf } from "./groups";

/** Each row's valid day. Without times, the rows of each station and lead are taken to be successive days. */
export function daysOf(table: ForecastTable): Float64Array {
  if (table.time) return table.time.map((time) => Math.floor(time / DAY));
  const days = new Float64Array(table.rows);
  for (const { rows } of groupsOf(table, ["lead", "station"], allRows(table.rows))) {
    for (let i = 0; i < rows.length; i++) days[rows[i]] = i;
  }
  return days;
}

/** The first and last of some times, in ISO form. */
export function periodOf(time: ArrayLike<number>): [string, string] | undefined {
  const [first, last] = rangeOf(time);
  return first <= last ? [new Date(first).toISOString(), new Date(last).toISOString()] : undefined;
}
