import type { Numbers } from "@tailcast/core";
import { mean } from "simple-statistics";
import { type EventThreshold, toChancePairs } from "../pairs";

/** Each row's squared error, of which {@link brierScore} is the mean. */
export function brierLosses(observed: Numbers, chance: Numbers, threshold: EventThreshold): Float64Array {
  const [events, chances] = toChancePairs(observed, chance, threshold);
  return chances.map((value, row) => (value - events[row]) ** 2);
}

/**
 * The mean of (chance − 1{observed > threshold})², from 0 (perfect) to 1. A tie is no exceedance.
 *
 * @example
 * brierScore([30, 20], [0.5, 0], 20); // (0.25 + 0) / 2 = 0.125
 * brierScore([-3, 2], [0.5, 0], { amount: 0, side: "below" }); // 0.125
 */
export function brierScore(observed: Numbers, chance: Numbers, threshold: EventThreshold): number {
  return mean(Array.from(brierLosses(observed, chance, threshold)));
}
