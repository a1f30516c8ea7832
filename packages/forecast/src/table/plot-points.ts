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

/** The rows with the highest observations, and an even sample of the others. */
export function sampleOf(x: Float64Array, observed: Float64Array): SamplePoint[] {
  const descending = [...observed.keys()].sort((a, b) => observed[b] - observed[a]);
  const step = Math.ceil((observed.length - HIGHEST_DOTS) / (MOST_DOTS - HIGHEST_DOTS));
  return descending.flatMap((row, rank) =>
    rank < HIGHEST_DOTS || rank % step === 0 ? { x: x[row], observed: observed[row] } : [],
  );
}
