import { pinball, quantileRank } from "@tailcast/core/internal";
import { quickselect } from "simple-statistics";

/** The value of a rank, counted from 1. The values are left in another order. */
export function selectRank(values: Float64Array, rank: number): number {
  quickselect(values as unknown as number[], rank - 1);
  return values[rank - 1];
}

/** The type 1 quantile, which is the constant forecast with the least pinball loss. */
export function bestConstant(observed: Float64Array, level: number): number {
  return selectRank(observed.slice(), quantileRank(observed.length, level));
}

/** The total pinball loss of always forecasting one value. */
export function constantLoss(observed: Float64Array, forecast: number, level: number): number {
  let total = 0;
  for (let i = 0; i < observed.length; i++) total += pinball(observed[i] - forecast, level);
  return total;
}
