import { type Tail, TailcastError } from "@tailcast/core";
import { checkLevel } from "@tailcast/core/internal";
import { probit } from "simple-statistics";

export const DEFAULT_CONFIDENCE = 0.95;

/** The ends of a confidence interval. */
export interface Interval {
  readonly low: number;
  readonly high: number;
}

/** How many standard errors a two-sided normal interval reaches each way. */
export function normalReach(confidence: number): number {
  return -probit((1 - checkLevel(confidence, "confidence")) / 2);
}

/** z γ̂ / √k, the half-width that both theorems share. */
function halfWidth({ index, k }: Tail, confidence: number): number {
  const z = normalReach(confidence);
  if (k === undefined) {
    throw new TailcastError(
      "BAD_OPTION",
      "this tail has no k, which the interval needs; fit the tail with hill()",
    );
  }
  if (!(k >= 1)) {
    throw new TailcastError(
      "TOO_FEW_ROWS",
      `the tail rests on ${k} residuals, so it has no interval; give more rows`,
    );
  }
  if (!(index > 0)) {
    throw new TailcastError(
      "BAD_DATA",
      `the interval needs a tail index above 0, not ${index}; if the largest residuals are tied, raise k`,
    );
  }
  return (z * index) / Math.sqrt(k);
}

/**
 * The interval for the extreme value index from the paper's Theorem 3.2, with the bias λ taken as zero:
 * γ̂ ± z γ̂ / √k. It is asymptotic and holds for Hill's estimator; where Hill is biased it covers less than it says.
 */
export function indexInterval(tail: Tail, confidence: number = DEFAULT_CONFIDENCE): Interval {
  const half = halfWidth(tail, confidence);
  return Object.freeze({ low: tail.index - half, high: tail.index + half });
}

/**
 * The interval for the residual quantile Qε(τ) from the paper's Theorem 3.3, with the bias λ taken as zero and
 * estimates in place of γ and Qε: Q̂ε(τ) · (1 ± z γ̂ log(k / (n (1 − τ))) / √k). Add r(x) to both ends for Q(τ|x).
 *
 * The theorem counts only the error of extrapolation, not that of r(x) or of e₍ₙ₋ₖ₎. So the interval shrinks to
 * nothing as the level falls to 1 − k/n, the tail's `fromLevel`, and a level at or below that is an error. It is
 * symmetric, so with a small k and a far level `low` can be negative.
 */
export function quantileInterval(
  tail: Tail,
  level: number,
  confidence: number = DEFAULT_CONFIDENCE,
): Interval {
  const half = halfWidth(tail, confidence);
  if (checkLevel(level) <= tail.fromLevel) {
    throw new TailcastError(
      "BAD_LEVEL",
      `the interval holds only beyond level 1 − k/n = ${Number(tail.fromLevel.toPrecision(8))}, not at ${level}; raise the level or k`,
    );
  }
  const quantile = tail.quantile(level);
  const reach = Math.abs(quantile) * half * Math.log((1 - tail.fromLevel) / (1 - level));
  return Object.freeze({ low: quantile - reach, high: quantile + reach });
}
