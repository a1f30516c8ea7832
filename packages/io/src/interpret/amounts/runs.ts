import { type Changes, countChanges, HOUR } from "@tailcast/core/internal";
import { RowIndex, seriesKey } from "../cases/row-index";
import { type Draft, filesOf } from "../draft";
import { distinctLeads, timeStep } from "../periods/steps";
import { JUDGED_ROWS, sampleRows } from "./sample";

/**
 * Finds the row of the same run that is some hours earlier, or -1. Without leads, each file is one run, or with
 * `isOneRun` all are.
 */
export function earlierRow(
  draft: Draft,
  time: Float64Array,
  { isOneRun = false } = {},
): (row: number, hours: number) => number {
  const { table } = draft;
  const { lead } = table;
  const along = lead ? lead.map((hours) => Math.round(hours * HOUR)) : time;
  const runs = lead ? [time.map((valid, row) => valid - along[row])] : isOneRun ? [] : [filesOf(draft)];
  const keys = [along, ...runs, ...seriesKey(table, time)];
  const index = new RowIndex(keys, table.rows);
  return (row, hours) => index.find(keys, row, -Math.round(hours * HOUR));
}

/** Counts the changes along the runs. One of up to `noise` is none. */
export function changesOf(draft: Draft, columns: readonly Float64Array[], noise = 0): Changes {
  const { time, lead, rows } = draft.table;
  const leads = distinctLeads(lead ?? []);
  const previous = new Int32Array(rows).fill(-1);
  if (!time || leads.length === 1 || columns.length === 0) return countChanges(previous, columns);
  const earlier = earlierRow(draft, time);
  const gaps = new Map(leads.map((hours, j) => [hours, hours - leads[j - 1]]));
  const step = lead ? Number.NaN : timeStep(draft.table);
  for (const row of sampleRows(rows, JUDGED_ROWS)) {
    const gap = lead ? (gaps.get(lead[row]) as number) : step;
    if (gap > 0) previous[row] = earlier(row, gap);
  }
  return countChanges(previous, columns, noise);
}
