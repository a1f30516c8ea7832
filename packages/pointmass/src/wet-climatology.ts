import { type Covariates, type QuantileModel, quantileModel, sortedQuantile } from "@tailcast/core";
import { toColumns } from "@tailcast/core/internal";

/** The most amounts kept, so that a saved model does not grow with the data. */
const MOST_AMOUNTS = 200;

/** The ascending wet-day amounts, thinned to evenly spaced ranks if many; a lone 0 if there are none. */
export function summariseAmounts(amounts: Float64Array): number[] {
  if (amounts.length === 0) return [0];
  const sorted = amounts.toSorted();
  const length = Math.min(sorted.length, MOST_AMOUNTS);
  return Array.from({ length }, (_, i) => sortedQuantile(sorted, (i + 1) / length));
}

/** The wet-day model of last resort: the empirical quantiles of ascending amounts, whatever x is. */
export function wetClimatology(amounts: readonly number[]): QuantileModel {
  return Object.freeze(
    quantileModel((x: Covariates) => ({
      length: toColumns(x)[0].length,
      quantile: (_row, level) => sortedQuantile(amounts, level),
    })),
  );
}
