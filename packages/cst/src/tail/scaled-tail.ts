import { type Columns, type Json, savedFields, type TailEstimator } from "@tailcast/core";
import { type Errors, fitErrors, restoreErrors } from "./residual-distribution";
import { CONSTANT_SCALE, fitScale, restoreScale, type Scale, type ScaleForm } from "./scale";

/** A residual this small against its observation is rounding: the curve passes through that point. */
const ON_CURVE = 1e-11;

/** All that lies beyond a threshold: s(x) · Qε(τ). A lower side is the upper side of −y. */
export interface Side {
  readonly scale: Scale;
  readonly errors: Errors;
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
export function fitSide(
  tail: TailEstimator,
  form: ScaleForm | undefined,
  level: number,
  x: Columns,
  threshold: Float64Array,
  residuals: Float64Array,
): Side {
  const scale = form ? fitScale(form, x, threshold, residuals) : CONSTANT_SCALE;
  return { scale, errors: fitErrors(tail, scaledResiduals(scale, x, threshold, residuals), level) };
}

export function saveSide({ scale, errors }: Side): Json {
  return { scale: scale.save(), errors: errors.save() };
}

export function restoreSide(tail: TailEstimator, level: number, saved: Json): Side {
  const fields = savedFields(saved, "tail model");
  return {
    scale: restoreScale(fields.value("scale")),
    errors: restoreErrors(tail, fields.value("errors"), level),
  };
}
