const ISO_TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:?\d\d)?)?$/;

/**
 * The milliseconds since 1970 of a date or time in ISO 8601, or NaN. Unlike `Date.parse`, it takes a time
 * without a zone as UTC wherever it runs, and refuses 30 February and every other way to write a date.
 */
export function parseIsoTime(text: string): number {
  const [, date, clock = "00:00", zone = "Z"] = ISO_TIME.exec(text) ?? [];
  const midnight = new Date(`${date}T00:00Z`);
  if (date === undefined || midnight.getUTCDate() !== Number(date.slice(-2))) return Number.NaN;
  return Date.parse(`${date}T${clock}${zone.replace(/(\d\d)(\d\d)/, "$1:$2")}`);
}

/** The milliseconds since 1970 of a Date, a number of them or ISO text; NaN for anything else. */
export function instantOf(time: unknown): number {
  if (typeof time === "string") return parseIsoTime(time);
  return typeof time === "number" || time instanceof Date ? Number(time) : Number.NaN;
}

/** Such as 2024-06-03T12:00Z. */
export function minuteText(time: number): string {
  return new Date(time).toISOString().replace(/:\d\d\.\d+Z$/, "Z");
}
