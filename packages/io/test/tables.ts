// Small tables for the tests of what values mean.
import { createRandom } from "@tailcast/core";
import { readTable } from "../src/read-table";

export const HOUR = 3_600_000;
export const START = Date.UTC(2021, 5, 1);
export const NA = Number.NaN;

/** The time so many hours after START, as text with a time of day. */
export const at = (hours) => new Date(START + hours * HOUR).toISOString().slice(0, 16);
/** The date so many days after START. */
export const day = (days) => at(24 * days).slice(0, 10);
export const hoursOf = (times) => Array.from(times, (time) => (time - START) / HOUR);
export const lists = (columns) => columns.map((column) => [...column]);
export const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
export const spelled = ({ names, codes }) => Array.from(codes, (code) => names[code]);

export function csv(header, rows) {
  return [header, ...rows].join("\n");
}

/** Simulated rain: half the values are zero, and the rest whole tenths. */
export function showers(count, seed = 1) {
  const random = createRandom(seed);
  return times(count, () => Math.max(0, Math.round(80 * (-Math.log(random()) - 0.7))) / 10);
}

/** Reads one text or several as forecasts; `observations` is a text too. */
export function read(texts, { observations, ...options } = {}) {
  const source = (name, text) => ({ name, bytes: new TextEncoder().encode(text) });
  return readTable(
    [texts].flat().map((text, i) => source(`${"fg"[i]}.csv`, text)),
    { ...options, observations: observations && [source("o.csv", observations)] },
  );
}
