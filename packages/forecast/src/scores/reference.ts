import type { ForecastTable, Remark } from "@tailcast/core";
import { blankColumn, note, pick, scatter } from "@tailcast/core/internal";
import {
  climatologyChances,
  climatologyQuantiles,
  foldSplits,
  seasonalQuantiles,
} from "@tailcast/verification";
import { sum } from "simple-statistics";
import { observationsOf } from "../table/columns";
import type { Group } from "../table/groups";

/** The climatologies of each group, from its other folds. Each column has a value per row of the table. */
export interface Climatology {
  readonly quantiles: (levels: readonly number[]) => Float64Array[];
  /** The same for the climatology that knows the station and the season. */
  readonly seasonal: (levels: readonly number[]) => Float64Array[];
  /** The share of the observations that were above an amount. */
  readonly chances: (amount: number) => Float64Array;
  readonly notes: readonly Remark[];
}

/** A group with one fold learns from itself, and then knows no seasons, which would fit its every day. */
export function climatologyOf(
  table: ForecastTable,
  groups: readonly Group[],
  foldLabels: Float64Array,
): Climatology {
  const { time, station } = table;
  const parts = groups.map(({ rows }) => {
    const folds = foldSplits(pick(foldLabels, rows));
    const isInSample = folds.length < 2;
    const splits = isInSample ? folds.map(({ test }) => ({ train: test, test })) : folds;
    return { rows, splits, isInSample, y: pick(observationsOf(table), rows) };
  });
  function inTable(
    count: number,
    columnsOf: (part: (typeof parts)[number]) => Float64Array[],
  ): Float64Array[] {
    const columns = Array.from({ length: count }, () => blankColumn(table.rows));
    for (const part of parts)
      for (const [j, own] of columnsOf(part).entries()) scatter(own, part.rows, columns[j]);
    return columns;
  }
  const inSample = sum(parts.map(({ rows, isInSample }) => (isInSample ? rows.length : 0)));
  const doubt = note(
    "climatology-in-sample",
    `climatology is in-sample for ${inSample} rows that have no other fold to learn from, so their skill runs low`,
    { rows: inSample },
  );
  return {
    quantiles: (levels) => inTable(levels.length, ({ y, splits }) => climatologyQuantiles(y, splits, levels)),
    seasonal: (levels) =>
      inTable(levels.length, ({ y, splits, rows, isInSample }) => {
        const known = { time: time && pick(time, rows), station: station && pick(station.codes, rows) };
        return seasonalQuantiles(y, splits, levels, isInSample ? {} : known);
      }),
    chances: (amount) => inTable(1, ({ y, splits }) => [climatologyChances(y, splits, amount)])[0],
    notes: inSample > 0 ? [doubt] : [],
  };
}
