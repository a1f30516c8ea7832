import { TailcastError } from "@tailcast/core";
import { DAY, HOUR, MINUTE } from "../../spelling/calendar";
import { quoted } from "../../spelling/wording";

/** Milliseconds in each unit. Months and years are left out, as they have no fixed length. */
const UNITS: readonly (readonly [RegExp, number])[] = [
  [/^(nanoseconds?|ns)$/i, 1e-6],
  [/^(microseconds?|us)$/i, 1e-3],
  [/^(milliseconds?|msecs?|ms)$/i, 1],
  [/^(seconds?|secs?|s)$/i, 1000],
  [/^(minutes?|mins?)$/i, MINUTE],
  [/^(hours?|hrs?|h)$/i, HOUR],
  [/^(days?|d)$/i, DAY],
  [/^weeks?$/i, 7 * DAY],
];

const ORIGIN =
  /^(\d{1,4})-(\d\d?)-(\d\d?)(?:[T ]+(\d\d?)(?::(\d\d?)(?::(\d\d?(?:\.\d*)?))?)?)? *(?:Z|UTC|GMT)? *(?:([+ -])(\d\d?)(?::?(\d\d))?)?$/i;

/** The standard calendar is Julian before this day. */
const GREGORIAN_START = Date.UTC(1582, 9, 15);

/** Milliseconds in a unit of time such as `hours`, or NaN. */
export function unitLength(unit: string): number {
  return UNITS.find(([spelling]) => spelling.test(unit))?.[1] ?? Number.NaN;
}

function originOf(text: string, isProleptic: boolean): number {
  const match = ORIGIN.exec(text);
  if (!match) return Number.NaN;
  const [year, month, day, hour, minute, second, , zoneHours, zoneMinutes] = match
    .slice(1)
    .map((part) => Number(part ?? 0));
  const date = new Date(0);
  const midnight = date.setUTCFullYear(year, month - 1, day);
  if (date.getUTCMonth() !== month - 1 || hour > 24 || minute > 59 || second > 60) return Number.NaN;
  const century = Math.floor((month > 2 ? year : year - 1) / 100);
  const julianLag = isProleptic || midnight >= GREGORIAN_START ? 0 : century - Math.floor(century / 4) - 2;
  const zone = (match[7] === "-" ? -1 : 1) * (zoneHours + zoneMinutes / 60);
  return midnight + julianLag * DAY + (hour - zone + minute / 60 + second / 3600) * HOUR;
}

/**
 * The function from a CF time, in units such as `hours since 2020-1-1 06:00 +01:00`, to milliseconds
 * since 1970 UTC. Times are rounded to the second, since fractions of a day are seldom exact.
 */
export function timeDecoder(subject: string, units: string, calendar: string): (value: number) => number {
  if (!/^(|standard|gregorian|proleptic_gregorian|utc)$/i.test(calendar)) {
    const problem = `the calendar ${quoted(calendar)} does not give real dates`;
    throw new TailcastError("BAD_DATA", `${subject}: ${problem}; convert the file to the standard calendar`);
  }
  const [, unit = "", since = ""] = /^(\w+) since (.+)$/i.exec(units.replace(/\s+/g, " ")) ?? [];
  const [length, origin] = [unitLength(unit), originOf(since, /^proleptic/i.test(calendar))];
  if (Number.isNaN(length + origin)) {
    const remedy = 'use seconds, minutes, hours or days, as in "hours since 2020-01-31 06:00"';
    throw new TailcastError(
      "BAD_DATA",
      `${subject}: the units ${quoted(units)} give no exact times; ${remedy}`,
    );
  }
  return (value) => 1000 * Math.round((origin + value * length) / 1000);
}
