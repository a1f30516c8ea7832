/**
 * The log odds of a level, log(τ / (1 − τ)), which is the quantile function of the standard logistic distribution.
 * Quantiles are nearly straight in it, so it is the scale on which levels are interpolated and searched.
 *
 * @example
 * logit(0.5); // 0
 */
export function logit(level: number): number {
  return Math.log(level / (1 - level));
}

/** The level that has the given log odds: the standard logistic distribution function. */
export function inverseLogit(logOdds: number): number {
  return 1 / (1 + Math.exp(-logOdds));
}
