import type { Columns, Json, Sample, ThresholdEstimator } from "@tailcast/core";
import { savedFields } from "@tailcast/core/internal";
import { type CheckedThreshold, fitThresholds, restoreThreshold } from "./checked-threshold";

/** Quantile curves at ascending levels. */
export interface CurveSet {
  readonly levels: readonly number[];
  readonly curves: readonly CheckedThreshold[];
}

/** Fits a curve at each level, tuned for the last. */
export function fitCurves(
  estimator: ThresholdEstimator,
  sample: Sample,
  levels: readonly number[],
): CurveSet {
  return { levels, curves: fitThresholds(estimator, sample, levels.toReversed()).reverse() };
}

export function predictCurves({ curves }: CurveSet, x: Columns): Float64Array[] {
  return curves.map((curve) => curve.predict(x));
}

export function saveCurves({ levels, curves }: CurveSet): Json {
  return { levels, curves: curves.map((curve) => curve.save()) };
}

export function restoreCurves(estimator: ThresholdEstimator, saved: Json): CurveSet {
  const fields = savedFields(saved, "set of quantile curves");
  const levels = [...fields.ascending("levels")];
  return {
    levels,
    curves: fields.list("curves", levels.length).map((curve) => restoreThreshold(estimator, curve)),
  };
}
