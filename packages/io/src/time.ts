import { parseDecimal } from "./cells";

const MINUTE = 60_000;
const DAY = 86_400_000;
const ISO_TIME =
  /^(\d{4})(-?)(\d\d)\2(\d\d)(?:[T ](\d\d)(?::?(\d\d)(?::?(\d\d)(\.\d+)?)?)?)? ?(?:Z|UTC|([+-])([01]\d)(?::?([0-5]\d))?)?$/i;

/** Milliseconds since 1970 of an ISO 8601 time, or NaN. A time with no zone is in UTC. */
export function parseTime(text: string): number {
  const match = ISO_TIME.exec(text);
  if (!match) return Number.NaN;
  const [, year, , month, day, hour = "00", minute = "00", second = "00", fraction = "0"] = match;
  const [sign, zoneHours = "0", zoneMinutes = "0"] = match.slice(9);
  // Date rolls 30 February over into March.
  if (new Date(`${year}-${month}-${day}`).getUTCDate() !== Number(day)) return Number.NaN;
  const clock = Date.parse(`${year}-${month}-${day}T${hour}:${minute}:${second}Z`);
  const zone = (sign === "-" ? -1 : 1) * (60 * Number(zoneHours) + Number(zoneMinutes));
  return clock + Math.round(1000 * Number(fraction)) - zone * MINUTE;
}

/** Hours of a lead time written as `24`, `24h`, `PT24H`, `P1D` or `1 days`, or NaN. */
export function parseLead(text: string): number {
  const hours = /^(?:PT)?([\d.]+) ?(?:h|hours?)$/i.exec(text);
  const days = /^P?([\d.]+) ?(?:d|days?)$/i.exec(text);
  return days ? 24 * parseDecimal(days[1]) : parseDecimal(hours?.[1] ?? text);
}

/** ISO 8601 texts in UTC, with the date alone when all are at midnight. NaN becomes empty. */
export function formatTimes(times: readonly number[]): string[] {
  const datesOnly = times.every((time) => Number.isNaN(time) || time % DAY === 0);
  return times.map((time) =>
    Number.isNaN(time) ? "" : new Date(time).toISOString().replace(datesOnly ? /T.*/ : ".000", ""),
  );
}
