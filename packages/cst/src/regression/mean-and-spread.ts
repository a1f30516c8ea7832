import { sumSimple } from "simple-statistics";

/** A spread below this share of the mean is rounding, and the values are constant. */
const CONSTANT = 1e-10;

/**
 * The mean and the population standard deviation, for whatever feeds a generalized Pareto fit. The sums are plain and
 * not compensated, as those of `mean` are: that fit turns a change in the last bit of its input into one in the
 * seventh digit of a quantile, so another way to sum would change the results of past runs.
 */
export function meanAndSpread(given: Float64Array): { mean: number; spread: number } {
  const values = Array.from(given);
  const mean = sumSimple(values) / values.length;
  const spread = Math.sqrt(sumSimple(values.map((value) => (value - mean) ** 2)) / values.length);
  return { mean, spread: spread > CONSTANT * Math.abs(mean) ? spread : 0 };
}
