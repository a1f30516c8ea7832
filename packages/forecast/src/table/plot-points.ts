import { rangeOf } from "@tailcast/core/internal";

/** The range of a predictor is cut into this many bins, whose means make a curve. */
const BINS = 25;
/** More dots than this only blacken a plot. */
const MOST_DOTS = 1200;
/** Of those, this many are the highest observations, which are what the plot is for. */
const HIGHEST_DOTS = 300;

/** One point of a quantile curve. */
export interface CurvePoint {
  readonly level: number;
  readonly x: number;
  readonly quantile: number;
}

/** One row as a dot. */
export interface SamplePoint {
  readonly x: number;
  readonly observed: number;
}

/** The rows in each of some bins of equal width. */
export function binsOver(x: Float64Array): number[][] {
  const [least, greatest] = rangeOf(x);
  const bins = Array.from({ length: BINS }, (): number[] => []);
  // Halves cannot overflow.
  const span = greatest / 2 - least / 2 || 1;
  for (const [row, value] of x.entries())
    bins[Math.min(BINS - 1, Math.floor(BINS * ((value / 2 - least / 2) / span)))].push(row);
  return bins;
}

/** The rows with the highest observations, and an even sample of the others. */
export function sampleOf(x: Float64Array, observed: Float64Array): SamplePoint[] {
  const descending = [...observed.keys()].sort((a, b) => observed[b] - observed[a]);
  const step = Math.ceil((observed.length - HIGHEST_DOTS) / (MOST_DOTS - HIGHEST_DOTS));
  return descending.flatMap((row, rank) =>
    rank < HIGHEST_DOTS || rank % step === 0 ? { x: x[row], observed: observed[row] } : [],
  );
}
