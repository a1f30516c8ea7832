import { bootstrapBandwidth } from "@tailcast/bandwidth";
import type { Remark, Sample, TailEstimator, ThresholdEstimator } from "@tailcast/core";
import { checkLevel, note, say } from "@tailcast/core/internal";
import { localLinear } from "@tailcast/quantreg-local";
import type { FloorOption } from "../domain";
import { singleIndex } from "../threshold/single-index";
import { chooseThresholdLevel } from "./threshold-level";
import { type CstModel, fitThresholdModel, type Ingredients } from "./threshold-model";

/** The settings that `cst` and `scaled` share. */
export interface CstOptions extends FloorOption {
  /** The level of the threshold, τc. `auto` chooses it by cross-validation within the sample. */
  readonly thresholdLevel?: number | "auto";
  /** The levels whose score `auto` minimises. Defaults to 0.99 and 0.995. */
  readonly levels?: readonly number[];
  /** Defaults to a local linear fit with a bootstrap bandwidth. A univariate one gets several covariates as one index. */
  readonly threshold?: ThresholdEstimator;
  readonly tail?: TailEstimator;
  /** Seeds the default threshold. */
  readonly seed?: number;
}

export function thresholdOrDefault({ threshold, seed }: CstOptions): ThresholdEstimator {
  const estimator = threshold ?? localLinear({ bandwidth: bootstrapBandwidth({ seed }) });
  return estimator.isUnivariate ? singleIndex(estimator) : estimator;
}

export const CST_OPTIONS = ["thresholdLevel", "levels", "threshold", "tail", "seed", "floor"] as const;

/** Options of a threshold or a tail, which are easily given to the whole estimator. */
export const HOMES: ReadonlyMap<string, string> = new Map([
  ["k", "tail: hill({ k })"],
  ["bandwidth", "threshold: localLinear({ bandwidth })"],
]);

/** A note for each option that another makes idle. */
export function idleOptions({ levels, thresholdLevel, seed, threshold }: CstOptions): Remark[] {
  const remarks: Remark[] = [];
  if (levels && thresholdLevel !== "auto")
    remarks.push(
      note(
        "idle-option",
        say`${{ option: "levels" }} has no effect without ${{ option: "thresholdLevel", value: "auto" }}`,
        { option: "levels" },
      ),
    );
  if (seed !== undefined && threshold)
    remarks.push(
      note("idle-option", say`${{ option: "seed" }} has no effect, as it seeds only the default threshold`, {
        option: "seed",
      }),
    );
  return remarks;
}

/** Checks a threshold level, and returns the fit that goes with it. */
export function fitterAt(
  level: number | "auto",
  { levels = [0.99, 0.995] }: CstOptions,
): (ingredients: Ingredients, sample: Sample) => CstModel {
  if (level !== "auto") {
    checkLevel(level, "thresholdLevel");
    return (ingredients, sample) => fitThresholdModel(ingredients, sample, level);
  }
  const targets = levels.map((target) => checkLevel(target));
  return (ingredients, sample) => {
    const levelChoice = chooseThresholdLevel(sample, targets, (part, candidate) =>
      fitThresholdModel(ingredients, part, candidate),
    );
    return Object.freeze({ ...fitThresholdModel(ingredients, sample, levelChoice.level), levelChoice });
  };
}
