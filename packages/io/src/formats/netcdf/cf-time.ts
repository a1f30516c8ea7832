import { TailcastError } from "@tailcast/core";
import { DAY, HOUR } from "@tailcast/core/internal";
import { MINUTE } from "../../spelling/calendar";
import { quoted } from "../../spelling/wording";
import { textOf, type Variable } from "./dataset";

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

/** The times that ISO 8601 writes with four digits for the year. */
const [EARLIEST, LATEST] = [Date.parse("0001-01-01T00:00Z"), Date.parse("9999-12-31T00:00Z")];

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

/** Refuses times that no date can spell. Missing ones pass. */
export function checkTimes(subject: string, times: Float64Array): Float64Array {
  if (!times.some((time) => time < EARLIEST || time > LATEST)) return times;
  throw new TailcastError("BAD_DATA", `${subject}: a time is out of range; give every record a true one`);
}

/** Milliseconds since 1970 UTC from the values of a time coordinate. */
export function decodeTimes(file: string, variable: Variable, values: Float64Array): Float64Array {
  const subject = `${file}, variable ${quoted(variable.name)}`;
  const decode = timeDecoder(subject, textOf(variable, "units"), textOf(variable, "calendar"));
  return checkTimes(subject, values.map(decode));
}

/** Hours from the values of a lead. */
export function decodeLeads(file: string, lead: Variable, values: Float64Array): Float64Array {
  const units = textOf(lead, "units") || "hours";
  // Some writers count the lead "since" the start of the forecast.
  const length = unitLength(units.split(" ")[0]);
  if (lead.type === "text" || Number.isNaN(length)) {
    const problem = `no lead time can be read in ${quoted(units)}`;
    const remedy = "give it as numbers in seconds, minutes, hours or days";
    throw new TailcastError("BAD_DATA", `${file}, variable ${quoted(lead.name)}: ${problem}; ${remedy}`);
  }
  return values.map((value) => Math.round((value * length) / 1000) / 3600);
}
