import { constantLoss } from "./constant-forecast";
import type { ReliabilityBin } from "./reliability";

/** Bentzien and Friederichs (2014): score = uncertainty − resolution + reliability. */
export interface BinnedDecomposition {
  /** The score once each forecast is replaced by its bin's mean; not that of the forecasts themselves. */
  readonly score: number;
  /** What is lost because a bin's mean forecast is not its observed quantile. Lower is better. */
  readonly reliability: number;
  /** What the bins' observed quantiles gain on the overall one. Higher is better. */
  readonly resolution: number;
  /** The score of the overall quantile. */
  readonly uncertainty: number;
}

/** `observed` is in the order of the bins. */
export function binnedDecomposition(
  observed: Float64Array,
  bins: readonly ReliabilityBin[],
  level: number,
  uncertainty: number,
): BinnedDecomposition {
  let score = 0;
  let best = 0;
  let start = 0;
  for (const bin of bins) {
    const y = observed.subarray(start, start + bin.n);
    score += constantLoss(y, bin.forecast, level) / observed.length;
    best += constantLoss(y, bin.observed, level) / observed.length;
    start += bin.n;
  }
  return {
    score,
    reliability: Math.max(0, score - best),
    resolution: Math.max(0, uncertainty - best),
    uncertainty,
  };
}
