import { type ForecastTable, type GroupColumn, pick, sortedQuantile, TailcastError } from "@tailcast/core";
import { type FoldRule, type Folds, foldsOf } from "../evaluation/folds";
import type { Group } from "../table/groups";

/** The folds that were asked for; or else the default ones, if the rows make at least two. */
export function possibleFolds(
  table: ForecastTable,
  rows: Int32Array,
  rule: FoldRule | undefined,
  by: readonly GroupColumn[],
  isAsked: boolean,
): Folds | undefined {
  try {
    return foldsOf(table, rows, rule, by);
  } catch (error) {
    if (isAsked || !(error instanceof TailcastError) || error.code !== "TOO_FEW_ROWS") throw error;
    return undefined;
  }
}

/** Climatology from each group's other folds, or from the group itself where it has no others. */
export function referenceOf(
  observed: Float64Array,
  groups: readonly Group[],
  foldLabels: Float64Array,
  levels: readonly number[],
): { reference: Float64Array[]; notes: string[] } {
  const reference = levels.map(() => new Float64Array(observed.length).fill(Number.NaN));
  let inSample = 0;
  for (const { rows } of groups) {
    const ascending = rows.toSorted((a, b) => observed[a] - observed[b]);
    for (const fold of new Set(pick(foldLabels, rows))) {
      const others = ascending.filter((row) => foldLabels[row] !== fold);
      if (others.length === 0) inSample += rows.length;
      const own = rows.filter((row) => foldLabels[row] === fold);
      levels.forEach((level, j) => {
        const quantile = observed[sortedQuantile(others.length > 0 ? others : ascending, level)];
        for (const row of own) reference[j][row] = quantile;
      });
    }
  }
  const note = `climatology is in-sample for ${inSample} rows that have no other fold to learn from, so their skill runs low`;
  return { reference, notes: inSample > 0 ? [note] : [] };
}
