import type { Likelihood } from "./maximum-likelihood";

/** The scale is kept above this share of y's spread, since a perfect fit would drive it to zero. */
export const LEAST_SCALE = 1e-3;
/** Far from the location the likelihood is straight, and this much curvature keeps Newton's step finite. */
const LEAST_BEND = 1e-6;

/**
 * The logistic likelihood in z = (y − μ)/σ. The curvature is the Gauss–Newton part, which is never
 * negative, with the scale's own term added where it is positive. `offsets` are added to the linear predictors.
 */
export function logisticLikelihood(
  y: Float64Array,
  censorAt: number,
  offsets?: { readonly location: Float64Array; readonly logScale: Float64Array },
): Likelihood {
  return (row, shift, stretch, into) => {
    const location = offsets ? offsets.location[row] + shift : shift;
    const free = Math.exp(offsets ? offsets.logScale[row] + stretch : stretch);
    const scale = free + LEAST_SCALE;
    const share = free / scale;
    const isSeen = y[row] > censorAt;
    const z = ((isSeen ? y[row] : censorAt) - location) / scale;
    const small = Math.exp(-Math.abs(z));
    const chance = (z > 0 ? 1 : small) / (1 + small);
    const slope = isSeen ? 2 * chance - 1 : chance - 1;
    const bend = ((isSeen ? 2 : 1) * small) / (1 + small) ** 2 + LEAST_BEND;
    into.loss = isSeen
      ? Math.abs(z) + Math.log(scale * (1 + small) ** 2)
      : Math.max(0, -z) + Math.log1p(small);
    into.gradient[0] = -slope / scale;
    into.gradient[1] = (+isSeen - slope * z) * share;
    into.curvature[0] = bend / scale ** 2;
    into.curvature[1] = (bend * z * share) / scale;
    into.curvature[2] =
      (bend * z * z + Math.max(0, slope * z)) * share ** 2 + Math.max(0, into.gradient[1] * (1 - share));
  };
}
