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
