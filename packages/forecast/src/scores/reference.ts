import { pick, sortedQuantile } from "@tailcast/core";
import { blankColumn } from "../table/extract";
import type { Group } from "../table/groups";

/** Climatology from each group's other folds, or from the group itself where it has no others. */
export function referenceOf(
  observed: Float64Array,
  groups: readonly Group[],
  foldLabels: Float64Array,
  levels: readonly number[],
): { reference: Float64Array[]; notes: string[] } {
  const reference = levels.map(() => blankColumn(observed.length));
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
