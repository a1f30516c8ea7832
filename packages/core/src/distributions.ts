import { checkLevel } from "./arguments";
import type { Distributions, QuantileModel } from "./contracts";
import type { Covariates } from "./data";
import { TailcastError } from "./error";
import { inverseLogit } from "./logit";

/** Levels are searched on the logit scale out to here: within 2e-15 of 0 and 1, the last that doubles resolve. */
const LOGIT_LIMIT = 34;
/** Enough halvings of that range for a relative error of 1e-12 in the chance. */
const HALVINGS = 46;

/** Every row's quantile at one level. */
export function quantilesOf(distributions: Distributions, level: number): Float64Array {
  checkLevel(level);
  const quantiles = new Float64Array(distributions.length);
  for (let row = 0; row < quantiles.length; row++) quantiles[row] = distributions.quantile(row, level);
  return quantiles;
}

function chanceAbove(distributions: Distributions, row: number, value: number): number {
  const reaches = (logOdds: number): boolean => distributions.quantile(row, inverseLogit(logOdds)) > value;
  let low = -LOGIT_LIMIT;
  let high = LOGIT_LIMIT;
  if (reaches(low)) return 1;
  if (!reaches(high)) return 0;
  for (let step = 0; step < HALVINGS; step++) {
    const middle = (low + high) / 2;
    if (reaches(middle)) high = middle;
    else low = middle;
  }
  return inverseLogit(-high);
}

/**
 * Every row's P(Y > value), by inverting its quantile function: 1 − sup{τ : Q(τ) ≤ value}. Each row may have a value of
 * its own, and one that has NaN gets NaN.
 */
export function exceedancesOf(distributions: Distributions, value: number | Float64Array): Float64Array {
  if (!(value instanceof Float64Array || Number.isFinite(value))) {
    throw new TailcastError("BAD_OPTION", `the value to exceed must be a finite number, not ${value}`);
  }
  return Float64Array.from({ length: distributions.length }, (_, row) => {
    const own = typeof value === "number" ? value : value[row];
    return Number.isFinite(own) ? chanceAbove(distributions, row, own) : Number.NaN;
  });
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
