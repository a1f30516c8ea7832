import type { ForecastTable, Numbers } from "@tailcast/core";
import { distinctValues, HOUR, pick } from "@tailcast/core/internal";

/** A gap that makes under this share of all gaps is a special report between the regular ones. */
const REGULAR_SHARE = 0.1;

/** The shortest regular gap among some, counted by their length; NaN of none. */
function regularGap(gaps: ReadonlyMap<number, number>): number {
  const total = [...gaps.values()].reduce((sum, count) => sum + count, 0);
  const regular = [...gaps].filter(([, count]) => count >= REGULAR_SHARE * total).map(([gap]) => gap);
  return regular.length > 0 ? Math.min(...regular) / HOUR : Number.NaN;
}

/** Each station's distinct times, in order, among all rows or some. */
export function timesByStation(
  { station }: ForecastTable,
  time: Float64Array,
  rows?: Int32Array,
): Float64Array[] {
  const times = rows ? pick(time, rows) : time;
  if (!station) return [sortedOnce(times.slice())];
  const codes = rows ? rows.map((row) => station.codes[row]) : station.codes;
  const sizes = countCodes(codes, station.names.length);
  const series = Array.from(sizes, (size) => new Float64Array(size));
  deal(times, codes, series);
  return series.map(sortedOnce);
}

function countCodes(codes: Int32Array, names: number): Int32Array {
  const counts = new Int32Array(names);
  for (let row = 0; row < codes.length; row++) counts[codes[row]]++;
  return counts;
}

/** Adds each time to the series that its row's code names. */
function deal(times: Float64Array, codes: Int32Array, series: readonly Float64Array[]): void {
  const filled = new Int32Array(series.length);
  for (let row = 0; row < codes.length; row++) series[codes[row]][filled[codes[row]]++] = times[row];
}

/** Sorts times in place, and returns each once. Most files have them in order already. */
function sortedOnce(times: Float64Array): Float64Array {
  let isSorted = true;
  for (let i = 1; i < times.length && isSorted; i++) isSorted = times[i] >= times[i - 1];
  if (!isSorted) times.sort();
  let count = 0;
  for (let i = 0; i < times.length; i++) if (i === 0 || times[i] !== times[i - 1]) times[count++] = times[i];
  return times.subarray(0, count);
}

/** The usual hours from one time to the next in some series; NaN if none has two times. */
export function stepOf(series: readonly Float64Array[]): number {
  const gaps = new Map<number, number>();
  for (const times of series) {
    // Equal gaps come in runs, which are counted at once.
    for (let start = 1, end = 1; start < times.length; start = end) {
      const gap = times[start] - times[start - 1];
      for (end++; end < times.length && times[end] - times[end - 1] === gap; ) end++;
      gaps.set(gap, (gaps.get(gap) ?? 0) + end - start);
    }
  }
  return regularGap(gaps);
}

/** The same for the stations of a table; NaN if it has no times. */
export function timeStep(table: ForecastTable): number {
  return table.time ? stepOf(timesByStation(table, table.time)) : Number.NaN;
}

/** Whether nearly all times of a series follow each other at its step. */
export function isEven(times: Float64Array): boolean {
  const step = Math.round(stepOf([times]) * HOUR);
  return times.filter((at, i) => i > 0 && at - times[i - 1] !== step).length < REGULAR_SHARE * times.length;
}

/** The leads from the issue time on, each once and in order. */
export function distinctLeads(leads: Numbers): number[] {
  return distinctValues(leads)
    .filter((hours) => hours >= 0)
    .sort((a, b) => a - b);
}

/**
 * The hours that lead up to each of several leads of a run. Steps may grow along a run, but a step that is longer
 * than both its neighbours spans a lead that is missing. The first step is no longer than the second.
 */
export function leadSteps(leads: readonly number[]): number[] {
  const steps = leads.map((hours, j) => hours - (leads[j - 1] ?? 0));
  steps[0] = Math.min(steps[0] || steps[1], steps[1]);
  return steps.map((step, j) =>
    j > 0 && j + 1 < steps.length ? Math.min(step, Math.max(steps[j - 1], steps[j + 1])) : step,
  );
}
