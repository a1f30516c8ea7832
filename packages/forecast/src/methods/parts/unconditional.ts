import { type FittedMethod, sortedQuantile } from "@tailcast/core";
import { interpolate, savedFields, traitsOf } from "@tailcast/core/internal";
import { mean } from "simple-statistics";
import type { RestorableMethod } from "./built-in";

/** Of a handful of values, only the middle quantiles can be read off. */
const LEVELS = Float64Array.of(0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8);
const OUTER = LEVELS[0];

function fittedUnconditional(
  values: Float64Array,
  lower: number,
  upper: number,
  floor: number,
): FittedMethod {
  function quantile(_row: number, level: number): number {
    const below = lower * Math.max(0, Math.log(OUTER / level));
    const above = upper * Math.max(0, Math.log(OUTER / (1 - level)));
    return Math.max(floor, interpolate(LEVELS, values, level) - below + above);
  }
  return Object.freeze<FittedMethod>({
    parts: ["a simpler model: empirical quantiles with exponential tails, whatever the forecast"],
    predict: ({ length }) => ({ length, quantile }),
    toJSON: () => ({ values: [...values], lower, upper }),
  });
}

/** The mean distance beyond `edge`, on the side of `sign`, of the values that lie there. */
function meanExcess(values: Float64Array, edge: number, sign: number): number {
  const excesses = values.map((value) => sign * (value - edge)).filter((excess) => excess > 0);
  return excesses.length > 0 ? mean(Array.from(excesses)) : 0;
}

/** The model for a handful of rows, or none: empirical in the middle, with exponential tails. */
export const unconditional: RestorableMethod = {
  name: "unconditional",
  fit(_cases, observed, { variable }) {
    const sorted = observed.length > 0 ? Float64Array.from(observed).sort() : Float64Array.of(0);
    const values = LEVELS.map((level) => sortedQuantile(sorted, level));
    // The outer fifth of a handful may be a single value, so the excesses over the median set a least scale.
    const median = sortedQuantile(sorted, 0.5);
    const scale = (edge: number, sign: number): number =>
      Math.max(meanExcess(sorted, edge, sign), meanExcess(sorted, median, sign));
    return fittedUnconditional(
      values,
      scale(values[0], -1),
      scale(values[values.length - 1], 1),
      traitsOf(variable).floor,
    );
  },
  restore(saved, { variable }) {
    const fields = savedFields(saved, "fallback model");
    return fittedUnconditional(
      fields.ascending("values", LEVELS.length),
      fields.number("lower", 0),
      fields.number("upper", 0),
      traitsOf(variable).floor,
    );
  },
};
