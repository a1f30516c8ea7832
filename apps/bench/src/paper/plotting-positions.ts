import { linearQuantiles } from "@tailcast/quantreg-local";
import { mean, sum } from "simple-statistics";

/** As in the paper's text, the three most extreme levels are left out. */
const TRIM = 3;

/**
 * Another reading of the paper's `linear`. The fits are at the levels j/(n + 1) and not j/n, for j from n − k to n − 3,
 * and Hill's sum is divided by k and not by its number of terms. Weissman's factor stays k/n.
 */
export function linearAtPlottingPositions(
  x: Float64Array,
  y: Float64Array,
): (level: number, at: Float64Array) => Float64Array {
  const n = y.length;
  const k = Math.floor(4.5 * Math.cbrt(n));
  const levels = Array.from({ length: k - TRIM + 1 }, (_, j) => (n - k + j) / (n + 1));
  const [first, ...higher] = linearQuantiles({ x, y, levels }).coefficients.map(
    ([intercept, slope]) =>
      (at: number): number =>
        intercept + slope * at,
  );
  const indices = Array.from(x, (at) => sum(higher.map((line) => Math.log(line(at) / first(at)))) / k);
  // A line that dips below zero has no logarithm there.
  const index = mean(indices.filter(Number.isFinite));
  return (level, at) => at.map((value) => first(value) * (k / (n * (1 - level))) ** index);
}
