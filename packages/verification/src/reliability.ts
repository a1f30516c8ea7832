import { countAtMost, sideOf, signOf, tailChance } from "@tailcast/core/internal";
import { bestConstant, selectRank } from "./constant-forecast";
import { type BandOptions, countBands } from "./count-bands";
import type { SortedPairs } from "./sorted-pairs";

/** One point of a quantile reliability diagram. */
export interface ReliabilityBin {
  readonly n: number;
  /** The mean forecast. */
  readonly forecast: number;
  /** The type 1 quantile of the observations. Where a bin's forecasts differ widely, it is far from their mean even if they are calibrated. */
  readonly observed: number;
  /** Where `observed` is consistent with calibrated forecasts. An end is infinite if the bin is too small to tell. */
  readonly band: readonly [number, number];
  /** How many observations lay beyond their own quantile: above it, or for a level under 0.5 below it. A tie is not beyond. */
  readonly beyond: number;
  readonly expected: number;
  /**
   * Where `beyond` is consistent with calibrated forecasts. A quantile on a point mass, such as 0 on a dry day, is rightly
   * passed less often than `expected`, so each tie lowers the low end by one. It is the same test as that of `band`.
   */
  readonly beyondBand: readonly [number, number];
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

/**
 * The points of the diagram. If the forecasts are calibrated, the τ-quantile of observed − forecast is 0, and
 * two order statistics of those errors enclose it with a known chance. `band` is the bin's quantile less
 * those two, so a point leaves it exactly when the sign test rejects. Ties only make it cautious.
 */
export function reliabilityBins(
  pairs: SortedPairs,
  level: number,
  bins: number,
  options: BandOptions,
): ReliabilityBin[] {
  const [side, chance] = [signOf(sideOf(level)), tailChance(level)];
  const ends = binEnds(pairs.forecast, bins);
  const allErrors = pairs.observed.map((y, i) => y - pairs.forecast[i]);
  const counted = countBands(
    ends.map((end) => ({ end, chance })),
    pairs.rows,
    (i) => side * allErrors[i] > 0,
    options,
  );
  return ends.map((end, b) => {
    const start = ends[b - 1] ?? 0;
    const n = end - start;
    let [sum, ties] = [0, 0];
    for (let i = start; i < end; i++) {
      sum += pairs.forecast[i];
      ties += +(allErrors[i] === 0);
    }
    const errors = allErrors.subarray(start, end);
    const observed = bestConstant(pairs.observed.subarray(start, end), level);
    const { events, band } = counted[b];
    const [fewestAbove, fewestBelow] = side > 0 ? [band[0], n - band[1]] : [n - band[1], band[0]];
    return {
      n,
      forecast: sum / n,
      observed,
      band: [
        fewestAbove > 0 ? observed - selectRank(errors, n + 1 - fewestAbove) : Number.NEGATIVE_INFINITY,
        fewestBelow > 0 ? observed - selectRank(errors, fewestBelow) : Number.POSITIVE_INFINITY,
      ],
      beyond: events,
      expected: n * chance,
      beyondBand: [Math.max(0, band[0] - ties), band[1]],
    };
  });
}
