import type { Numbers } from "@tailcast/core";
import { checkLengths, checkLevel, toNumbers } from "@tailcast/core/internal";

/** Keeps the beta-binomial distribution proper in a bin whose rows all stand or fall together. */
const HIGHEST_CORRELATION = 0.9;

/** How to draw the consistency bands of a reliability diagram. */
export interface BandOptions {
  /** Defaults to 0.9. */
  readonly confidence?: number;
  /** A number for each row's day. With it, bands widen by as much as events come together. Without it, rows are independent. */
  readonly days?: Numbers;
}

/** The sorted rows before `end` and after the bin before, each of which should be an event with about this chance. */
interface Bin {
  readonly end: number;
  readonly chance: number;
}

/** For each row, its block of successive days. Blocks of ∛T of the T days hold a spell of weather, and are still many. */
function blocksOf(given: Numbers, rows: number): { blocks: Int32Array; count: number } {
  const days = toNumbers(given, "days");
  checkLengths({ observed: { length: rows }, days });
  const distinct = Float64Array.from(new Set(days)).sort();
  const length = Math.round(Math.cbrt(distinct.length));
  const blockOf = new Map(Array.from(distinct, (day, i) => [day, Math.floor(i / length)]));
  const blocks = new Int32Array(rows).map((_, row) => blockOf.get(days[row]) as number);
  return { blocks, count: Math.ceil(distinct.length / length) };
}

/**
 * How many times the variance of a count of events exceeds that of independent rows, from the spread of the counts
 * between blocks of days. Each bin is held against its own share of events, so that a bias does not pass for spread.
 */
function dispersionOf(
  bins: readonly Bin[],
  rows: Int32Array,
  isEvent: (i: number) => boolean,
  days: Numbers,
): number {
  const { blocks, count } = blocksOf(days, rows.length);
  let [found, independent] = [0, 0];
  for (const [b, { end }] of bins.entries()) {
    const start = bins[b - 1]?.end ?? 0;
    const [sizes, events] = [new Float64Array(count), new Float64Array(count)];
    for (let i = start; i < end; i++) {
      sizes[blocks[rows[i]]]++;
      events[blocks[rows[i]]] += +isEvent(i);
    }
    const n = end - start;
    const share = events.reduce((total, own) => total + own) / n;
    for (let block = 0; block < count; block++) {
      found += (events[block] - sizes[block] * share) ** 2;
      independent += sizes[block] * share * (1 - share) * (1 - sizes[block] / n);
    }
  }
  return independent > 0 ? Math.max(1, found / independent) : 1;
}

/** The chance of each count from 0 to `trials`, for a beta-binomial count. At a dispersion of 1 it is binomial. */
function countChances(trials: number, chance: number, dispersion: number): Float64Array {
  const correlation = Math.min(HIGHEST_CORRELATION, (dispersion - 1) / Math.max(1, trials - 1));
  const step = correlation / (1 - correlation);
  const masses = new Float64Array(trials + 1);
  let logMass = 0;
  for (let i = 0; i < trials; i++) logMass += Math.log1p(-chance / (1 + i * step));
  for (let k = 0; k <= trials; k++) {
    masses[k] = Math.exp(logMass);
    logMass += Math.log(
      ((trials - k) / (k + 1)) * ((chance + k * step) / (1 - chance + (trials - k - 1) * step)),
    );
  }
  return masses;
}

/**
 * The central counts. Whole numbers cannot leave out exactly `outside`, so the more extreme end is dropped, by its
 * mid-p value, for as long as that brings the chance of what is left out nearer to it.
 */
function centralCounts(masses: Float64Array, outside: number): [number, number] {
  let [fewest, most, below, above] = [0, masses.length - 1, 0, 0];
  while (fewest < most) {
    const isLowEnd = below + masses[fewest] / 2 < above + masses[most] / 2;
    if (below + above + masses[isLowEnd ? fewest : most] / 2 > outside) break;
    if (isLowEnd) below += masses[fewest++];
    else above += masses[most--];
  }
  return [fewest, most];
}

/**
 * Each bin's count of events, and the counts that are consistent with its chance. `isEvent` takes a place among the
 * sorted rows, and `rows` tells where that row stands in `days`.
 */
export function countBands(
  bins: readonly Bin[],
  rows: Int32Array,
  isEvent: (i: number) => boolean,
  { confidence = 0.9, days }: BandOptions,
): { events: number; band: [number, number] }[] {
  const outside = 1 - checkLevel(confidence, "confidence");
  const dispersion = days ? dispersionOf(bins, rows, isEvent, days) : 1;
  return bins.map(({ end, chance }, b) => {
    const start = bins[b - 1]?.end ?? 0;
    let events = 0;
    for (let i = start; i < end; i++) events += +isEvent(i);
    const n = end - start;
    if (chance === 0 || chance === 1) return { events, band: [n * chance, n * chance] };
    return { events, band: centralCounts(countChances(n, chance, dispersion), outside) };
  });
}
