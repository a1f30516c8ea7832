import type { ForecastTable, GroupColumn, Remark } from "@tailcast/core";
import {
  blankColumn,
  countText,
  isBeyondRecord,
  levelLabel,
  note,
  pick,
  rangeOf,
  rowsWhere,
  scatter,
} from "@tailcast/core/internal";
import {
  climatologyChances,
  climatologyQuantiles,
  foldSplits,
  type Split,
  seasonalQuantiles,
} from "@tailcast/verification";
import { blockSplit, type ForwardBlock } from "@tailcast/verification/internal";
import { sum } from "simple-statistics";
import { limitAt, type TableEvent } from "../options/events";
import { observationsOf } from "../table/columns";
import { type Group, groupsOf } from "../table/groups";

/** Which rows are scored, and what their references may learn from. It is plain data. */
export interface Holdout {
  /** The fold of each row that is scored, and NaN for the others. */
  readonly labels: Float64Array;
  /** In a hindcast: its blocks, and the rows that they learn from and score. Otherwise folds learn from each other. */
  readonly forward?: { readonly blocks: readonly ForwardBlock[]; readonly rows: Int32Array };
}

/** The climatologies of each group, from its other folds or its past. Each column has a value per row of the table. */
export interface Climatology {
  readonly quantiles: (levels: readonly number[]) => Float64Array[];
  /** The same for the climatology that knows the station and the season. */
  readonly seasonal: (levels: readonly number[]) => Float64Array[];
  /** The share of the observations that were events, each by its own station's amount. */
  readonly chances: (event: TableEvent) => Float64Array;
  /** Says which levels are rarer than some record is long. */
  readonly beyondRecord: (levels: readonly number[]) => Remark[];
  readonly notes: readonly Remark[];
}

/** One group's observations, and its splits. */
interface Part {
  readonly rows: Int32Array;
  readonly y: Float64Array;
  readonly splits: readonly Split[];
  readonly isInSample: boolean;
}

/** The groups of the rows that references learn from, or are wanted for. */
export function referenceGroups(
  table: ForecastTable,
  by: readonly GroupColumn[],
  { labels, forward }: Holdout,
): Group[] {
  return groupsOf(table, by, forward?.rows ?? rowsWhere(table.rows, (row) => !Number.isNaN(labels[row])));
}

/** A group with one fold learns from itself, but in a hindcast a row without a past has no reference. */
function partOf(table: ForecastTable, rows: Int32Array, { labels, forward }: Holdout): Part {
  const y = pick(observationsOf(table), rows);
  if (forward) {
    const valid = pick(table.time as Float64Array, rows);
    const scored = valid.map((time, i) => (Number.isNaN(labels[rows[i]]) ? Number.NaN : time));
    const splits = forward.blocks
      .map((block) => blockSplit(valid, block, scored))
      .filter(({ train, test }) => train.length > 0 && test.length > 0);
    return { rows, y, splits, isInSample: false };
  }
  const folds = foldSplits(pick(labels, rows));
  const isInSample = folds.length < 2;
  return {
    rows,
    y,
    isInSample,
    splits: isInSample ? folds.map(({ test }) => ({ train: test, test })) : folds,
  };
}

function beyondRecordNotes(parts: readonly Part[], levels: readonly number[]): Remark[] {
  const [rows] = rangeOf(parts.flatMap(({ splits }) => splits.map(({ train }) => train.length)));
  const beyond = levels.filter((level) => isBeyondRecord(rows, level));
  if (beyond.length === 0) return [];
  const text = `climatology learns from as few as ${countText(rows, "row")}, so it can only give their extreme at level ${beyond.map(levelLabel).join(" and ")}, beyond its record; skill against it is flattered there`;
  return [note("climatology-beyond-record", text, { levels: beyond, rows })];
}

/** A climatology that learns from itself knows no seasons, which would fit its every day. */
export function climatologyOf(table: ForecastTable, groups: readonly Group[], holdout: Holdout): Climatology {
  const { time, station } = table;
  const parts = groups.map(({ rows }) => partOf(table, rows, holdout));
  function inTable(count: number, columnsOf: (part: Part) => Float64Array[], own = parts): Float64Array[] {
    const columns = Array.from({ length: count }, () => blankColumn(table.rows));
    for (const part of own)
      for (const [j, values] of columnsOf(part).entries()) scatter(values, part.rows, columns[j]);
    return columns;
  }
  const partsWith = (amounts: Float64Array): Part[] =>
    groups.map(({ rows }) =>
      partOf(
        table,
        rows.filter((row) => !Number.isNaN(amounts[row])),
        holdout,
      ),
    );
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
    chances: (event) =>
      inTable(
        1,
        ({ y, splits, rows }) => [climatologyChances(y, splits, limitAt(event, rows))],
        event.amounts && partsWith(event.amounts),
      )[0],
    beyondRecord: (levels) => beyondRecordNotes(parts, levels),
    notes: inSample > 0 ? [doubt] : [],
  };
}
