import type { ForecastTable } from "@tailcast/core";
import { rangeOf } from "@tailcast/core/internal";
import { allRows } from "./extract";
import { groupsOf } from "./groups";

/** In milliseconds. */
export const HOUR = 3_600_000;
export const DAY = 24 * HOUR;
/** The mean Gregorian year. Counting in it puts each date within a day of its place in the calendar. */
export const DAYS_PER_YEAR = 365.2425;

/** The share of the year that has passed at a time, from 0 to 1. */
export function timeOfYear(time: number): number {
  const years = time / (DAYS_PER_YEAR * DAY);
  return years - Math.floor(years);
}

/** The hour of the day in UTC, or NaN without a time. */
export function hourOf(time: number): number {
  return Math.floor(time / HOUR) - 24 * Math.floor(time / DAY);
}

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
