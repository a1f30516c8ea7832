import type { Distributions } from "@tailcast/core";

/** A column of quantiles for each level. It goes row by row, as a method may have to sort a row's members or curves first. */
export function quantilesAt(distributions: Distributions, levels: readonly number[]): Float64Array[] {
  const columns = levels.map(() => new Float64Array(distributions.length));
  for (let row = 0; row < distributions.length; row++)
    for (let j = 0; j < levels.length; j++) columns[j][row] = distributions.quantile(row, levels[j]);
  return columns;
}
