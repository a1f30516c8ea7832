import { countAtMost, logit } from "@tailcast/core";
import { bestConstant, selectRank } from "./constant-forecast";
import type { SortedPairs } from "./sorted-pairs";

/** One point of a quantile reliability diagram. */
export interface ReliabilityBin {
  readonly n: number;
  /** The mean forecast. */
  readonly forecast: number;
  /** The type 1 quantile of the observations. */
  readonly observed: number;
  /** Where `observed` is consistent with calibrated forecasts. An end is infinite if the bin is too small to tell. */
  readonly band: readonly [number, number];
}

/** Where each bin ends. Tied forecasts stay together, and later bins share the rest, down to half the usual size. */
function binEnds(sorted: Float64Array, bins: number): number[] {
  const count = sorted.length;
  const ends: number[] = [];
  for (let start = 0; start < count; start = ends[ends.length - 1]) {
    const size = Math.max(1, count / bins / 2, (count - start) / (bins - ends.length));
    const end = countAtMost(sorted, sorted[Math.min(count, start + Math.round(size)) - 1]);
    ends.push(count - end < size / 2 ? count : end);
  }
  return ends;
}

/** The least k with P(K ≤ k) ≥ chance, for a binomial K. */
function binomialQuantile(trials: number, success: number, chance: number): number {
  const logOdds = logit(success);
  let logMass = trials * Math.log1p(-success);
  let total = 0;
  for (let k = 0; k < trials; k++) {
    total += Math.exp(logMass);
    if (total >= chance) return k;
    logMass += logOdds + Math.log((trials - k) / (k + 1));
  }
  return trials;
}

/**
 * The points of the diagram. If the forecasts are calibrated, the τ-quantile of observed − forecast is 0, and
 * two order statistics of those errors enclose it with a binomial chance. The band is the bin's quantile less
 * those two, so a point leaves its band exactly when the sign test rejects. Ties only make it cautious.
 */
export function reliabilityBins(
  pairs: SortedPairs,
  level: number,
  bins: number,
  confidence: number,
): ReliabilityBin[] {
  const outside = (1 - confidence) / 2;
  return binEnds(pairs.forecast, bins).map((end, b, ends) => {
    const y = pairs.observed.subarray(ends[b - 1] ?? 0, end);
    const forecast = pairs.forecast.subarray(ends[b - 1] ?? 0, end);
    const n = y.length;
    const errors = new Float64Array(n);
    let sum = 0;
    for (let i = 0; i < n; i++) {
      errors[i] = y[i] - forecast[i];
      sum += forecast[i];
    }
    const observed = bestConstant(y, level);
    const below = binomialQuantile(n, level, outside);
    const above = binomialQuantile(n, 1 - level, outside);
    return {
      n,
      forecast: sum / n,
      observed,
      band: [
        above > 0 ? observed - selectRank(errors, n + 1 - above) : Number.NEGATIVE_INFINITY,
        below > 0 ? observed - selectRank(errors, below) : Number.POSITIVE_INFINITY,
      ],
    };
  });
}
