import { checkLevel } from "./arguments";
import type { Distributions, QuantileModel } from "./contracts";
import type { Covariates } from "./data";
import { TailcastError } from "./error";
import { chanceAbove } from "./inversion";

/** Every row's quantile at one level. */
export function quantilesOf(distributions: Distributions, level: number): Float64Array {
  checkLevel(level);
  const quantiles = new Float64Array(distributions.length);
  for (let row = 0; row < quantiles.length; row++) quantiles[row] = distributions.quantile(row, level);
  return quantiles;
}

/**
 * Every row's P(Y > value), by inverting its quantile function: 1 − sup{τ : Q(τ) ≤ value}. Each row may have a value of
 * its own. A row whose value or quantiles are NaN gets NaN. The error is at most 1e-9 of the chance, plus 2e-15.
 */
export function exceedancesOf(distributions: Distributions, value: number | Float64Array): Float64Array {
  if (!(value instanceof Float64Array || Number.isFinite(value))) {
    throw new TailcastError("BAD_OPTION", `the value to exceed must be a finite number, not ${value}`);
  }
  const chances = new Float64Array(distributions.length).fill(Number.NaN);
  for (let row = 0; row < chances.length; row++) {
    const own = typeof value === "number" ? value : value[row];
    if (Number.isFinite(own))
      chances[row] = chanceAbove(distributions, row, own, distributions.dry?.[row] || 0);
  }
  return chances;
}

/** Makes `quantile` and `exceedance` from `distributions`, so that the three cannot disagree. */
export function quantileModel(
  distributions: (x: Covariates) => Distributions,
): Pick<QuantileModel, "quantile" | "exceedance" | "distributions"> {
  return {
    distributions,
    quantile: (level, x) => quantilesOf(distributions(x), level),
    exceedance: (value, x) => exceedancesOf(distributions(x), value),
  };
}
