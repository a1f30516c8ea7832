import type { Numbers } from "@tailcast/core";
import { checkLevel, rowsBeyond, sideOf, tailChance } from "@tailcast/core/internal";
import { toPairs } from "./pairs";

/**
 * Observed over expected exceedances: the count of observed > forecast, divided by n (1 − τ).
 *
 * Calibrated forecasts give about 1; above 1 they are too low. A tie is no exceedance, so where the
 * quantile sits on a point mass (0 mm on a surely dry day) even a perfect forecast gives less than 1.
 *
 * @example
 * exceedanceRatio([1, 2, 3, 4], [2, 2, 2, 2], 0.75); // 2 where 1 was expected: 2
 */
export function exceedanceRatio(observed: Numbers, forecast: Numbers, level: number): number {
  checkLevel(level);
  const [y, quantiles] = toPairs(observed, forecast);
  return rowsBeyond("above", y, quantiles).length / (y.length * (1 - level));
}

/**
 * As {@link exceedanceRatio}, on the level's own side: under 0.5 it counts observed < forecast, and divides by nτ. Above 1,
 * the extreme came more often than was forecast.
 *
 * @example
 * tailRatio([1, 2, 3, 4], [3, 3, 3, 3], 0.25); // 2 below where 1 was expected: 2
 */
export function tailRatio(observed: Numbers, forecast: Numbers, level: number): number {
  const side = sideOf(checkLevel(level));
  const [y, quantiles] = toPairs(observed, forecast);
  return rowsBeyond(side, y, quantiles).length / (y.length * tailChance(level));
}
