import { mean } from "simple-statistics";
import { type ExcessOptions, type ParetoEstimator, type ParetoFit, paretoEstimator } from "./pareto-tail";
import { upperResiduals } from "./upper-residuals";

/** Logarithms of ratios to the anchor are biased while it is close to zero, so k stays a small share of the positives. */
function defaultK(residuals: Float64Array): number {
  const { length } = upperResiduals(residuals);
  return Math.max(1, Math.floor(Math.min(length / 2, 3 * Math.sqrt(length))));
}

const fitMoments: ParetoFit = (excesses, anchor) => {
  const logs = Array.from(excesses, (excess) => Math.log1p(excess / anchor));
  const first = mean(logs);
  const second = mean(logs.map((value) => value ** 2));
  const negative = 1 - 0.5 / (1 - first ** 2 / second);
  return { index: first + negative, scale: anchor * first * (1 - negative) };
};

/**
 * The moment estimator (Dekkers, Einmahl and de Haan 1989), which extends Hill's to a shape of any sign.
 * With Mⱼ the mean of log(e₍ₙ₋ᵢ₊₁₎/e₍ₙ₋ₖ₎)ʲ and γ₋ = 1 − 1/(2(1 − M₁²/M₂)), it gives γ = M₁ + γ₋ and
 * σ = e₍ₙ₋ₖ₎ M₁ (1 − γ₋). By default k is 3√m for m positive residuals, and at most m/2.
 */
export function moment(options: ExcessOptions = {}): ParetoEstimator {
  return paretoEstimator("moment", fitMoments, options, [], defaultK);
}
