import type { Numbers } from "@tailcast/core";
import { checkLevel } from "@tailcast/core/internal";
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
  let count = 0;
  for (let i = 0; i < y.length; i++) if (y[i] > quantiles[i]) count++;
  return count / (y.length * (1 - level));
}
