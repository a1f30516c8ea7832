import { sumSimple } from "simple-statistics";

/** A spread below this share of the mean is rounding, and the values are constant. */
const CONSTANT = 1e-10;

/** `sumSimple` reads any array, and a copy to the plain one that its type asks for would cost more than the sum. */
function plainMean(values: Float64Array): number {
  return sumSimple(values as unknown as number[]) / values.length;
}

/**
 * The mean and the population standard deviation, for whatever feeds a generalized Pareto fit. That fit turns a
 * change in the last bit of its input into one in the seventh digit of a quantile. So these are plain sums, and must
 * stay so: the compensated sums of simple-statistics' `mean` would change users' results.
 */
export function meanAndSpread(values: Float64Array): { mean: number; spread: number } {
  const mean = plainMean(values);
  const spread = Math.sqrt(plainMean(values.map((value) => (value - mean) ** 2)));
  return { mean, spread: spread > CONSTANT * Math.abs(mean) ? spread : 0 };
}
