import { bootstrapBandwidth } from "@tailcast/bandwidth";
import { checkLevel, type Sample, type TailEstimator, type ThresholdEstimator } from "@tailcast/core";
import { localLinear } from "@tailcast/quantreg-local";
import type { FloorOption } from "../domain";
import { singleIndex } from "../threshold/single-index";
import { chooseThresholdLevel } from "./threshold-level";
import { type CstModel, fitThresholdModel, type Recipe } from "./threshold-model";

/** The settings that `cst` and `scaled` share. */
export interface CstOptions extends FloorOption {
  /** The level of the threshold, τc. `auto` chooses it by cross-validation within the sample. */
  readonly thresholdLevel?: number | "auto";
  /** The levels whose score `auto` minimises. Defaults to 0.99 and 0.995. */
  readonly levels?: readonly number[];
  /** Defaults to a local linear fit with a bootstrap bandwidth, on a single index if there are several covariates. */
  readonly threshold?: ThresholdEstimator;
  readonly tail?: TailEstimator;
  /** Seeds the default threshold. */
  readonly seed?: number;
}

export function thresholdOf({ threshold, seed }: CstOptions): ThresholdEstimator {
  return threshold ?? singleIndex(localLinear({ bandwidth: bootstrapBandwidth({ seed }) }));
}

/** Checks a threshold level, and returns the fit that goes with it. */
export function fitterAt(
  level: number | "auto",
  { levels = [0.99, 0.995] }: CstOptions,
): (recipe: Recipe, sample: Sample) => CstModel {
  if (level !== "auto") {
    checkLevel(level, "thresholdLevel");
    return (recipe, sample) => fitThresholdModel(recipe, sample, level);
  }
  const targets = levels.map((target) => checkLevel(target));
  return (recipe, sample) => {
    const levelChoice = chooseThresholdLevel(sample, targets, (part, candidate) =>
      fitThresholdModel(recipe, part, candidate),
    );
    return Object.freeze({ ...fitThresholdModel(recipe, sample, levelChoice.level), levelChoice });
  };
}
