import type { ForecastTable } from "@tailcast/core";
import { HOUR } from "../../spelling/calendar";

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
  rows: Iterable<number> = time.keys(),
): Float64Array[] {
  const sets = Array.from({ length: station?.names.length ?? 1 }, () => new Set<number>());
  for (const row of rows) sets[station?.codes[row] ?? 0].add(time[row]);
  return sets.map((times) => Float64Array.from(times).sort());
}

/** The usual hours from one time to the next in some series; NaN if none has two times. */
export function stepOf(series: readonly Float64Array[]): number {
  const gaps = new Map<number, number>();
  for (const times of series)
    for (let i = 1; i < times.length; i++)
      gaps.set(times[i] - times[i - 1], (gaps.get(times[i] - times[i - 1]) ?? 0) + 1);
  return regularGap(gaps);
}

/** Whether nearly all times of a series follow each other at its step. */
export function isEven(times: Float64Array): boolean {
  const step = Math.round(stepOf([times]) * HOUR);
  return times.filter((at, i) => i > 0 && at - times[i - 1] !== step).length < REGULAR_SHARE * times.length;
}

/** The leads from the issue time on, each once and in order. */
export function distinctLeads(leads: Iterable<number>): number[] {
  return [...new Set(leads)].filter((hours) => hours >= 0).sort((a, b) => a - b);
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
