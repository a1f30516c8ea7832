import { checkLevel } from "./arguments";
import type { Distributions, QuantileModel } from "./contracts";
import type { Covariates } from "./data";
import { TailcastError } from "./error";
import { blankOpening, chanceAbove } from "./inversion";
import type { Side } from "./side";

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
  return exceedanceColumns(distributions, [value])[0];
}

/** What {@link exceedancesOf} gives for each of several values, from fewer quantiles. It goes row by row. */
export function exceedanceColumns(
  distributions: Distributions,
  values: readonly (number | Float64Array)[],
): Float64Array[] {
  if (values.length === 0) return [];
  const columns = values.map((value) => {
    if (!(value instanceof Float64Array || Number.isFinite(value))) {
      throw new TailcastError("BAD_OPTION", `the value to exceed must be a finite number, not ${value}`);
    }
    return new Float64Array(distributions.length).fill(Number.NaN);
  });
  const opening = blankOpening();
  for (let row = 0; row < distributions.length; row++) {
    const dry = distributions.dry?.[row] || 0;
    opening.levels.fill(Number.NaN);
    for (let j = 0; j < values.length; j++) {
      const value = values[j];
      const own = typeof value === "number" ? value : value[row];
      if (Number.isFinite(own)) columns[j][row] = chanceAbove(distributions, row, own, dry, opening);
    }
  }
  return columns;
}

/** The distributions of −Y, whose upper tail is the lower tail of Y. */
function mirrored(distributions: Distributions): Distributions {
  return { length: distributions.length, quantile: (row, level) => -distributions.quantile(row, 1 - level) };
}

/** For each limit, every row's P(Y > amount) or P(Y < amount). A point mass at the amount counts for neither. */
export function chanceColumns(
  distributions: Distributions,
  limits: readonly { readonly side: Side; readonly amount: number | Float64Array }[],
): Float64Array[] {
  const amountsOn = (side: Side): (number | Float64Array)[] =>
    limits.filter((limit) => limit.side === side).map(({ amount }) => amount);
  const negated = amountsOn("below").map((amount) =>
    typeof amount === "number" ? -amount : amount.map((own) => -own),
  );
  const columns = {
    above: exceedanceColumns(distributions, amountsOn("above")),
    below: exceedanceColumns(mirrored(distributions), negated),
  };
  return limits.map(({ side }) => columns[side].shift() as Float64Array);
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
