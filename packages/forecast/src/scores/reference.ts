import { sortedQuantile } from "@tailcast/core";
import { pick } from "@tailcast/core/internal";
import { blankColumn } from "../table/extract";
import type { Group } from "../table/groups";

/** Climatology from each group's other folds, or from the group itself where it has no others. Each column has a value per row. */
export interface Climatology {
  readonly quantiles: (levels: readonly number[]) => Float64Array[];
  /** The share of the observations that were above an amount. */
  readonly chances: (amount: number) => Float64Array;
  readonly notes: readonly string[];
}

function referenceQuantiles(
  observed: Float64Array,
  groups: readonly Group[],
  foldLabels: Float64Array,
  levels: readonly number[],
): Float64Array[] {
  const reference = levels.map(() => blankColumn(observed.length));
  for (const { rows } of groups) {
    const ascending = rows.toSorted((a, b) => observed[a] - observed[b]);
    for (const fold of new Set(pick(foldLabels, rows))) {
      const others = ascending.filter((row) => foldLabels[row] !== fold);
      const own = rows.filter((row) => foldLabels[row] === fold);
      levels.forEach((level, j) => {
        const quantile = observed[sortedQuantile(others.length > 0 ? others : ascending, level)];
        for (const row of own) reference[j][row] = quantile;
      });
    }
  }
  return reference;
}

function referenceChances(
  observed: Float64Array,
  groups: readonly Group[],
  foldLabels: Float64Array,
  amount: number,
): Float64Array {
  const chances = blankColumn(observed.length);
  for (const { rows } of groups) {
    const all = { rows: rows.length, events: 0 };
    const folds = new Map(
      Array.from(new Set(pick(foldLabels, rows)), (label) => [label, { rows: 0, events: 0 }]),
    );
    const foldOf = (row: number): typeof all => folds.get(foldLabels[row]) as typeof all;
    for (const row of rows) {
      foldOf(row).rows++;
      foldOf(row).events += +(observed[row] > amount);
      all.events += +(observed[row] > amount);
    }
    for (const row of rows) {
      const left = folds.size > 1 ? foldOf(row) : { rows: 0, events: 0 };
      chances[row] = (all.events - left.events) / (all.rows - left.rows);
    }
  }
  return chances;
}

export function climatologyOf(
  observed: Float64Array,
  groups: readonly Group[],
  foldLabels: Float64Array,
): Climatology {
  const inSample = groups
    .filter(({ rows }) => rows.every((row) => foldLabels[row] === foldLabels[rows[0]]))
    .reduce((count, { rows }) => count + rows.length, 0);
  const note = `climatology is in-sample for ${inSample} rows that have no other fold to learn from, so their skill runs low`;
  return {
    quantiles: (levels) => referenceQuantiles(observed, groups, foldLabels, levels),
    chances: (amount) => referenceChances(observed, groups, foldLabels, amount),
    notes: inSample > 0 ? [note] : [],
  };
}
