import { DAY } from "@tailcast/core/internal";

/** Dates are placed in this year, whose 29 February gives every day of any year a place. */
const LEAP_YEAR = 2000;
export const DAYS_IN_LEAP_YEAR = 366;
/** Seasons change little in three weeks, and one date a month leaves no day further off than that. */
const NEAR_DAYS = 21;

/** The first and last of some days of the year, with 1 January as 1 and 31 December as 366. */
export type DaySpan = readonly [first: number, last: number];

function dayOfYear(time: number): number {
  const date = new Date(time);
  return (Date.UTC(LEAP_YEAR, date.getUTCMonth(), date.getUTCDate()) - Date.UTC(LEAP_YEAR, 0, 0)) / DAY;
}

/** The parts of the year that the times cover. Short gaps are closed, so there are never many. */
export function daySpansOf(times: Iterable<number>): DaySpan[] {
  const days = [...new Set(times)].filter(Number.isFinite).map(dayOfYear);
  const spans: [number, number][] = [];
  for (const day of days.sort((a, b) => a - b)) {
    const last = spans.at(-1);
    if (last && day - last[1] <= NEAR_DAYS) last[1] = day;
    else spans.push([day, day]);
  }
  return spans;
}

/** Whether a time's date lies near any of the spans, also across New Year. */
export function isNear(spans: readonly DaySpan[], time: number): boolean {
  const day = dayOfYear(time);
  return [day, day - DAYS_IN_LEAP_YEAR, day + DAYS_IN_LEAP_YEAR].some((same) =>
    spans.some(([first, last]) => same >= first - NEAR_DAYS && same <= last + NEAR_DAYS),
  );
}

/** The months that a span touches, from 1 to 12. */
export function monthsOf(span: DaySpan): number[] {
  const [first, last] = span.map((day) => new Date(Date.UTC(LEAP_YEAR, 0, day)).getUTCMonth() + 1);
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
}
