import { bootstrapBandwidth } from "@tailcast/bandwidth";
import {
  type Covariates,
  checkLevel,
  type Json,
  type Numbers,
  type QuantileEstimator,
  type Sample,
  type TailEstimator,
  type ThresholdEstimator,
  toSample,
} from "@tailcast/core";
import { hill } from "@tailcast/evt-tail";
import { localLinear } from "@tailcast/quantreg-local";
import type { FloorOption } from "./domain";
import { chooseThresholdLevel } from "./threshold-level";
import { type CstModel, fitThresholdModel, restoreThresholdModel } from "./threshold-model";

/** Fewer rows than this cannot support both a curve and a tail. */
export const FEWEST_ROWS = 10;

/** The settings of {@link cst}. */
export interface CstOptions extends FloorOption {
  /** The level of the threshold, τc. Defaults to 0.95. `auto` chooses it by cross-validation within the sample. */
  readonly thresholdLevel?: number | "auto";
  /** The levels whose score `auto` minimises. Defaults to 0.99 and 0.995. */
  readonly levels?: readonly number[];
  /** Defaults to a local linear fit with a bootstrap bandwidth. */
  readonly threshold?: ThresholdEstimator;
  /** Defaults to Hill and Weissman with k = ⌊4n^¼⌋. */
  readonly tail?: TailEstimator;
  /** Seeds the default threshold. */
  readonly seed?: number;
}

/**
 * The Common Shape Tail estimator (Velthoen, Cai, Jongbloed and Schmeits): Q(τ|x) = r(x) + Qε(τ) for τ ≥ τc.
 * r is the threshold's τc-quantile curve, and Qε is estimated from the residuals y − r(x): empirically up
 * to where the tail starts, and by the tail from there. Below τc the threshold is fitted on a ladder of levels.
 */
export function cst(options: CstOptions = {}): Required<QuantileEstimator<CstModel>> {
  const { floor, seed } = options;
  const { thresholdLevel = 0.95 } = options;
  if (thresholdLevel !== "auto") checkLevel(thresholdLevel, "thresholdLevel");
  const targets = (options.levels ?? [0.99, 0.995]).map((level) => checkLevel(level));
  const plugins = {
    threshold: options.threshold ?? localLinear({ bandwidth: bootstrapBandwidth({ seed }) }),
    tail: options.tail ?? hill(),
  };
  const fitAt = (sample: Sample, level: number): CstModel =>
    fitThresholdModel(plugins, sample, level, { floor });
  return Object.freeze({
    name: "cst",
    fit(x: Covariates, y: Numbers): CstModel {
      const sample = toSample(x, y, FEWEST_ROWS);
      if (thresholdLevel !== "auto") return fitAt(sample, thresholdLevel);
      const levelChoice = chooseThresholdLevel(sample, targets, fitAt);
      return Object.freeze({ ...fitAt(sample, levelChoice.level), levelChoice });
    },
    restore: (saved: Json) => restoreThresholdModel(plugins, saved),
  });
}
