import type { Noted, Numbers } from "@tailcast/core";
import { checkCount, checkLevel, ignoredOptions, withRemarks } from "@tailcast/core/internal";
import { type BinnedDecomposition, binnedDecomposition } from "./binned-decomposition";
import { bestConstant, constantLoss } from "./constant-forecast";
import { type CorpDecomposition, corpDecomposition } from "./corp";
import type { BandOptions } from "./count-bands";
import { type ReliabilityBin, reliabilityBins } from "./reliability";
import { sortedPairs } from "./sorted-pairs";

/** More points than this crowd a diagram. */
const MOST_BINS = 10;
/** A bin should expect this many observations beyond its quantile, or that quantile is just its extreme. */
const EXPECTED_BEYOND = 5;

/** How to bin the forecasts. */
export interface CalibrationOptions extends BandOptions {
  /** The most bins; ties may leave fewer. Defaults to 10, or fewer so that each expects five exceedances. */
  readonly bins?: number;
}

/** Why quantile forecasts score as they do. */
export interface Calibration extends Noted {
  readonly corp: CorpDecomposition;
  readonly binned: BinnedDecomposition;
  /** The reliability diagram, in equal-count bins of ascending forecasts. */
  readonly reliability: readonly ReliabilityBin[];
}

/**
 * Both decompositions of the quantile score, and the reliability diagram. Equal forecasts are never told
 * apart, so the order of the rows does not matter. All sample quantiles are of type 1.
 */
export function quantileCalibration(
  observed: Numbers,
  forecast: Numbers,
  level: number,
  options: CalibrationOptions = {},
): Calibration {
  checkLevel(level);
  const pairs = sortedPairs(observed, forecast);
  const y = pairs.observed;
  const affordable = Math.floor((y.length * Math.min(level, 1 - level)) / EXPECTED_BEYOND);
  const bins = checkCount(options.bins ?? Math.max(1, Math.min(MOST_BINS, affordable)), "bins");
  const reliability = reliabilityBins(pairs, level, bins, options);
  const uncertainty = constantLoss(y, bestConstant(y, level), level) / y.length;
  const calibration: Calibration = {
    corp: corpDecomposition(pairs, level, uncertainty),
    binned: binnedDecomposition(y, reliability, level, uncertainty),
    reliability,
  };
  return withRemarks(
    calibration,
    ignoredOptions("quantileCalibration", options, ["bins", "confidence", "days"]),
  );
}
