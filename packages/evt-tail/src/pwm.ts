import { mean } from "simple-statistics";
import { type ExcessOptions, type ParetoEstimator, type ParetoFit, paretoEstimator } from "./pareto-tail";

const fitWeightedMoments: ParetoFit = (excesses) => {
  const k = excesses.length;
  const a0 = mean(Array.from(excesses));
  const a1 = mean(Array.from(excesses, (excess, above) => (excess * above) / (k - 1)));
  return { index: 2 - a0 / (a0 - 2 * a1), scale: (2 * a0 * a1) / (a0 - 2 * a1) };
};

/**
 * A generalized Pareto tail by probability-weighted moments (Hosking and Wallis 1987). With a₀ the mean excess
 * and a₁ the unbiased estimate of E[e · (1 − F(e))], γ = 2 − a₀/(a₀ − 2a₁) and σ = 2a₀a₁/(a₀ − 2a₁).
 * It is steady in small samples, but cannot reach a shape of 1, and is biased low from about 0.5.
 */
export function pwm(options: ExcessOptions = {}): ParetoEstimator {
  return paretoEstimator("pwm", fitWeightedMoments, options);
}
