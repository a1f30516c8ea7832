import { type BandwidthChoice, type Columns, type Json, TailcastError, type Threshold } from "@tailcast/core";
import { interpolate, noted, remarksOf, savedFields } from "@tailcast/core/internal";

/** The one covariate of a local fit. */
export function onlyCovariate(x: Columns): Float64Array {
  if (x.length === 1) return x[0];
  throw new TailcastError(
    "BAD_DATA",
    `a local linear fit takes one covariate, not ${x.length}; use it within cst, scaled or singleIndex, which reduce several to one`,
  );
}

/**
 * A curve that is linear between knots. Past either end it goes on along its trend over that half of the
 * range, because the slope at the very edge rests on few points. A falling trend goes on flat instead, so
 * that a forecast above all that were seen never gets a lower quantile than the highest one seen.
 */
export function knotCurve(knots: Float64Array, values: Float64Array, bandwidth: BandwidthChoice): Threshold {
  const last = knots.length - 1;
  const half = (knots[last] - knots[0]) / 2;
  const middle = interpolate(knots, values, knots[0] + half);
  const slopeBelow = half > 0 ? Math.max(0, (middle - values[0]) / half) : 0;
  const slopeAbove = half > 0 ? Math.max(0, (values[last] - middle) / half) : 0;

  return Object.freeze({
    bandwidth,
    ...noted(remarksOf(bandwidth)),
    predict(columns: Columns): Float64Array {
      const x = onlyCovariate(columns);
      const curve = new Float64Array(x.length);
      for (let i = 0; i < x.length; i++) {
        if (x[i] > knots[last]) curve[i] = values[last] + slopeAbove * (x[i] - knots[last]);
        else if (x[i] < knots[0]) curve[i] = values[0] + slopeBelow * (x[i] - knots[0]);
        else curve[i] = interpolate(knots, values, x[i]);
      }
      return curve;
    },
    toJSON: (): Json => ({ bandwidth: bandwidth.value, knots: [...knots], values: [...values] }),
  });
}

export function restoreKnotCurve(saved: Json): Threshold {
  const fields = savedFields(saved, "local linear curve");
  const knots = fields.ascending("knots");
  return knotCurve(knots, fields.numbers("values", knots.length), { value: fields.number("bandwidth", 0) });
}
