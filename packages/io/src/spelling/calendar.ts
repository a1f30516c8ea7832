import { DAY, HOUR } from "@tailcast/core/internal";

/** The order of the three fields of a date. */
export type FieldOrder = "ymd" | "dmy" | "mdy";

/** A time as it is written, before the order of its fields is known. */
export interface WrittenTime {
  readonly fields: readonly [string, string, string];
  /** The orders that its spelling allows. */
  readonly orders: readonly FieldOrder[];
  /** Milliseconds from midnight UTC. */
  readonly clock: number;
  /** Whether no time of day and no zone follow the date. */
  readonly isDateAlone: boolean;
}

/** Spans of time in milliseconds. */
export const MINUTE = 60_000;

/** An earlier year is a slip of the pen, or no year. */
export const FIRST_YEAR = 1000;
/** Two-digit years below this are in the 2000s, as in POSIX. */
const CENTURY_PIVOT = 69;
/** No time is written longer, and the patterns below stay quick. */
const MOST_TIME_CHARACTERS = 64;

/** How month names start in English, German, Dutch and French. */
const MONTHS = [
  /^j[aä]n/,
  /^f[eé][bv]/,
  /^(m[aä]r|mrt|mrz|maar)/,
  /^a[pv]r/,
  /^(ma[yi]|mei)/,
  /^(jun|juin)/,
  /^(jul|juil)/,
  /^(aug|ao[uû])/,
  /^sep/,
  /^o[ck]t/,
  /^nov/,
  /^d[eé][cz]/,
];
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? +/;
const DATE =
  /^(\d{1,4}|\p{L}{3,9})(?:st|nd|rd|th)?([-/., ]{1,2})(\d{1,2}|\p{L}{3,9})(?:st|nd|rd|th)?[-/., ]{1,2}(\d{1,4})(?!\d)(.*)$/u;
const PACKED = /^(?:(\d{4})(\d\d)(\d\d)|(\d{1,2})([a-z]{3})(\d{4}|\d\d)(?!\d))(.*)$/;
const CLOCK =
  /^(?:[t _,:]{0,2}(\d{1,2})(?::?(\d\d)(?::?(\d\d)([.,]\d+)?)?)? ?([ap]m)?)? ?(?:z|utc|gmt)? ?(?:([+-])([01]\d)(?::?([0-5]\d))?)?$/;

/** Milliseconds from midnight UTC of what follows a date: a time of day and a zone, both optional. */
function clockOf(text: string): number {
  const match = CLOCK.exec(text);
  if (!match) return Number.NaN;
  const [
    ,
    hours = "0",
    minutes = "0",
    seconds = "0",
    fraction = "0",
    half,
    sign,
    zoneHours = "0",
    zoneMinutes = "0",
  ] = match;
  if (Number(minutes) > 59 || Number(seconds) > 59 || (half && Number(hours) > 12)) return Number.NaN;
  const hour = half ? (Number(hours) % 12) + (half === "pm" ? 12 : 0) : Number(hours);
  const local =
    (60 * hour + Number(minutes)) * MINUTE +
    Math.round(1000 * (Number(seconds) + Number(fraction.replace(",", "."))));
  // 24:00 is the end of the day, and nothing is later.
  if (local > DAY) return Number.NaN;
  return local - (sign === "-" ? -1 : 1) * (60 * Number(zoneHours) + Number(zoneMinutes)) * MINUTE;
}

function ordersOf([first, second, third]: WrittenTime["fields"], separator: string): FieldOrder[] {
  const isName = (field: string): boolean => Number.isNaN(Number(field));
  if (isName(first)) return ["mdy"];
  if (first.length === 4) return ["ymd"];
  // Nobody writes the month first with points.
  const dayFirst: FieldOrder[] = isName(second) || separator === "." ? ["dmy"] : ["dmy", "mdy"];
  return third.length === 4 || isName(second) ? dayFirst : [...dayFirst, "ymd"];
}

/** Splits a date, with or without a time of day and a zone, into its fields. */
export function writtenTime(word: string): WrittenTime | undefined {
  if (word.length > MOST_TIME_CHARACTERS) return undefined;
  const text = word.trim().toLowerCase().replace(/\s+/g, " ").replace(WEEKDAY, "");
  const spaced = DATE.exec(text);
  const packed = spaced ? null : PACKED.exec(text);
  const parts = spaced
    ? [spaced[1], spaced[3], spaced[4], spaced[5]]
    : packed?.slice(1).filter((part) => part !== undefined);
  if (!parts) return undefined;
  const fields = [parts[0], parts[1], parts[2]] as const;
  return {
    fields,
    orders: ordersOf(fields, spaced?.[2] ?? ""),
    clock: clockOf(parts[3]),
    isDateAlone: parts[3] === "",
  };
}

/** Milliseconds since 1970 UTC, or NaN if there is no such date. */
export function instantOf({ fields, clock }: WrittenTime, order: FieldOrder): number {
  const [yearText, monthText, dayText] = ["y", "m", "d"].map((letter) => fields[order.indexOf(letter)]);
  const year = Number(yearText) + (yearText.length > 2 ? 0 : Number(yearText) < CENTURY_PIVOT ? 2000 : 1900);
  const month = /^\d/.test(monthText)
    ? Number(monthText) - 1
    : MONTHS.findIndex((start) => start.test(monthText));
  const date = new Date(Date.UTC(year, month, Number(dayText)));
  // Date rolls 30 February over into March.
  const isReal =
    yearText.length % 2 === 0 &&
    year >= FIRST_YEAR &&
    date.getUTCMonth() === month &&
    date.getUTCDate() === Number(dayText);
  return isReal ? date.getTime() + clock : Number.NaN;
}

/** The remainder of a division, which is never negative: for a time and a day, the time of day. */
export function remainder(time: number, span: number): number {
  return ((time % span) + span) % span;
}

/** Hours since midnight of a cell of its own, such as 6, 06:00, 0600, 06Z or 6:00 PM, or NaN. The day may end at 24. */
export function parseClock(text: string): number {
  const [, hour, minute = "0", second = "0", half] =
    /^(\d\d?)(?::?([0-5]\d)(?::([0-5]\d))?)? ?(?:([ap])m|z|h|utc)?$/i.exec(text) ?? [];
  const whole = half ? (Number(hour) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hour);
  const hours = whole + Number(minute) / 60 + Number(second) / 3600;
  return hours <= 24 ? hours : Number.NaN;
}

/** Valid times from issue times and leads in hours, or with the sign −1 the other way round. */
export function movedByLead(time: Float64Array, lead: Float64Array, sign: 1 | -1): Float64Array {
  const moved = new Float64Array(time.length);
  for (let row = 0; row < moved.length; row++) moved[row] = time[row] + sign * Math.round(lead[row] * HOUR);
  return moved;
}

/** A `Date` reaches this far from 1970, each way. */
export const FURTHEST_TIME = 100_000_000 * DAY;
