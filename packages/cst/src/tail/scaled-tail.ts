import type { Columns, Json, TailEstimator } from "@tailcast/core";
import { savedFields } from "@tailcast/core/internal";
import {
  fitResidualDistribution,
  type ResidualDistribution,
  restoreResidualDistribution,
} from "./residual-distribution";
import { CONSTANT_SCALE, fitScale, restoreScale, type Scale, type ScaleForm } from "./scale";

/** A residual this small against its observation is rounding: the curve passes through that point. */
const ON_CURVE = 1e-11;

/** All that lies beyond a threshold: s(x) · Qε(τ). A lower tail is the upper tail of −y. */
export interface ScaledTail {
  readonly scale: Scale;
  readonly distribution: ResidualDistribution;
}

export function residualsOf(y: Float64Array, threshold: Float64Array): Float64Array {
  return y.map((value, i) =>
    Math.abs(value - threshold[i]) > ON_CURVE * Math.abs(value) ? value - threshold[i] : 0,
  );
}

export function scaledResiduals(
  scale: Scale,
  x: Columns,
  threshold: Float64Array,
  residuals: Float64Array,
): Float64Array {
  return scale.at(x, threshold).map((size, i) => residuals[i] / size);
}

/** Fits the scale, or leaves it constant without a `form`, and then the tail of the scaled residuals. */
export function fitScaledTail(
  tail: TailEstimator,
  form: ScaleForm | undefined,
  level: number,
  x: Columns,
  threshold: Float64Array,
  residuals: Float64Array,
): ScaledTail {
  const scale = form ? fitScale(form, x, threshold, residuals) : CONSTANT_SCALE;
  return {
    scale,
    distribution: fitResidualDistribution(tail, scaledResiduals(scale, x, threshold, residuals), level),
  };
}

export function saveScaledTail({ scale, distribution }: ScaledTail): Json {
  return { scale: scale.save(), errors: distribution.save() };
}

export function restoreScaledTail(tail: TailEstimator, level: number, saved: Json): ScaledTail {
  const fields = savedFields(saved, "tail model");
  return {
    scale: restoreScale(fields.value("scale")),
    distribution: restoreResidualDistribution(tail, fields.value("errors"), level),
  };
}
