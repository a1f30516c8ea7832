import { DAY, HOUR } from "@tailcast/core/internal";
import { MINUTE } from "./calendar";

/** Hours ahead of UTC. AST and CST are the American ones, as the USGS writes them; IST has too many meanings. */
const ABBREVIATIONS: readonly (readonly [string, number])[] = [
  ["z ut utc gmt wet", 0],
  ["bst west cet met mez", 1],
  ["cest mest mesz eet sast", 2],
  ["eest msk", 3],
  ["awst hkt sgt", 8],
  ["jst kst", 9],
  ["acst", 9.5],
  ["aest", 10],
  ["acdt", 10.5],
  ["aedt", 11],
  ["nzst", 12],
  ["nzdt", 13],
  ["ndt", -2.5],
  ["adt brt", -3],
  ["nst", -3.5],
  ["ast edt", -4],
  ["est cdt", -5],
  ["cst mdt", -6],
  ["mst pdt", -7],
  ["pst akdt", -8],
  ["akst hdt", -9],
  ["hst", -10],
];

const OFFSET = /^(?:utc|gmt)? ?([+-]?)(0?\d|1[0-4])(?::?([0-5]\d))?$/i;

/** The instants at which a zone's clocks show a time: one, or two in the hour that autumn repeats. */
export type Zone = (local: number) => number[];

function fixedZone(offset: number): Zone {
  return (local) => [local - offset];
}

/** A zone of the IANA database, such as Europe/Amsterdam. */
function namedZone(timeZone: string): Zone {
  const format = new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" });
  const offsetAt = (time: number): number => {
    const [, sign, hours = 0, minutes = 0] = /GMT([+-])(\d\d):(\d\d)/.exec(format.format(time)) ?? [];
    return (sign === "-" ? -1 : 1) * (Number(hours) * HOUR + Number(minutes) * MINUTE);
  };
  // Formatting is slow, and clocks change on few days.
  const nearDay = new Map<number, number[]>();
  return (local) => {
    const day = DAY * Math.floor(local / DAY);
    if (!nearDay.has(day)) nearDay.set(day, [...new Set([day - DAY, day + 2 * DAY].map(offsetAt))]);
    const instants = (nearDay.get(day) as number[]).map((offset) => local - offset);
    const shown = instants.filter((time) => instants.length === 1 || time + offsetAt(time) === local);
    // In the hour that spring skips, the clock has not been put forward yet.
    return shown.length > 0 ? shown : [instants[0]];
  };
}

/** The zone that a text such as EDT, +02:00 or Europe/Amsterdam names, if any. */
export function parseZone(text: string): Zone | undefined {
  const known = ABBREVIATIONS.find(([names]) => names.split(" ").includes(text.toLowerCase()));
  if (known) return fixedZone(known[1] * HOUR);
  const [, sign, hours, minutes = 0] = OFFSET.exec(text) ?? [];
  if (hours !== undefined)
    return fixedZone((sign === "-" ? -1 : 1) * (Number(hours) * HOUR + Number(minutes) * MINUTE));
  try {
    return text.includes("/") ? namedZone(text) : undefined;
  } catch {
    return undefined;
  }
}

/** The zone at the end of a column's name, as in "time (CET)", time_cet or "Date Time, GMT-04:00". */
export function zoneInName(name: string): string | undefined {
  const [, bracketed, last] =
    /(?:[([]([^()[\]]+)[)\]]|(?:^|[_ ,])([a-z]{2,4}|(?:utc|gmt) ?[+-][\d:]{1,5}))$/i.exec(name) ?? [];
  const text = bracketed ?? last;
  return text !== undefined && parseZone(text) ? text : undefined;
}

/** A time of day without the abbreviation after it, as in "2024-03-20 01:00 CET", and the zone of that. */
export function splitZone(word: string): { readonly local: string; readonly zone?: Zone } {
  const [suffix, letters] = /(?<=:\d\d(?: ?[ap]m)?) ([a-z]{3,4})$/i.exec(word) ?? [];
  const zone = letters === undefined ? undefined : parseZone(letters);
  return { local: zone && suffix ? word.slice(0, -suffix.length) : word, zone };
}

/** Whether a time is written with its own zone or offset. */
export function hasZone(word: string): boolean {
  if (splitZone(word).zone) return true;
  return /\d ?(?:z|utc|gmt)$|[:t]\d\d[\d.]* ?(?:utc|gmt)?[+-]\d\d(?::?\d\d)?$/i.test(word);
}
