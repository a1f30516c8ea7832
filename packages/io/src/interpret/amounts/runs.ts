import { type Changes, countChanges, HOUR, looksLikeTotals } from "@tailcast/core/internal";
import { type KeyColumn, RowIndex, seriesKey } from "../cases/row-index";
import { type Draft, filesOf } from "../draft";
import { distinctLeads, timeStep } from "../periods/steps";
import { JUDGED_ROWS, sampleRows } from "./sample";

/**
 * Finds the row of the same run that is some hours earlier, or -1. Without leads, each file is one run, or with
 * `isAlongTimes` all are. With leads, that finds the row of the same lead.
 */
export function earlierRow(
  draft: Draft,
  time: Float64Array,
  { isAlongTimes = false } = {},
): (row: number, hours: number) => number {
  const { table } = draft;
  const { lead } = table;
  const along = lead && !isAlongTimes ? lead.map((hours) => Math.round(hours * HOUR)) : time;
  const ofRun = (): KeyColumn => (lead ? time.map((valid, row) => valid - along[row]) : filesOf(draft));
  const runs = isAlongTimes ? (lead ? [lead] : []) : [ofRun()];
  const keys = [along, ...runs, ...seriesKey(table, time)];
  const index = new RowIndex(keys, table.rows);
  return (row, hours) => index.find(keys, row, -Math.round(hours * HOUR));
}

/** Counts the changes along the runs, within buckets of so many hours if there are any. One of up to `noise` is none. */
export function changesOf(
  draft: Draft,
  columns: readonly Float64Array[],
  noise = 0,
  bucket = Number.POSITIVE_INFINITY,
): Changes {
  const { time, lead, rows } = draft.table;
  const leads = distinctLeads(lead ?? []);
  const previous = new Int32Array(rows).fill(-1);
  if (!time || leads.length === 1 || columns.length === 0) return countChanges(previous, columns);
  const earlier = earlierRow(draft, time);
  const gaps = new Map(leads.map((hours, j) => [hours, hours - leads[j - 1]]));
  const step = lead ? Number.NaN : timeStep(draft.table);
  for (const row of sampleRows(rows, JUDGED_ROWS)) {
    const gap = lead ? (gaps.get(lead[row]) as number) : step;
    const hasRestarted = lead && Number.isFinite(bucket) && (lead[row] % bucket || bucket) <= gap;
    if (gap > 0 && !hasRestarted) previous[row] = earlier(row, gap);
  }
  return countChanges(previous, columns, noise);
}

/** The hours after which weather models empty their buckets, the longest first. */
const USUAL_BUCKETS = [24, 12, 6, 3];

/** The length of the buckets within which the forecasts look like totals, if any. */
export function likelyBucket(draft: Draft, columns: readonly Float64Array[]): number | undefined {
  const leads = distinctLeads(draft.table.lead ?? []);
  const hasSteps = (bucket: number): boolean =>
    leads.some(
      (lead, j) => leads[j - 1] % bucket > 0 && Math.ceil(lead / bucket) === Math.ceil(leads[j - 1] / bucket),
    );
  return USUAL_BUCKETS.filter(hasSteps).find((bucket) =>
    looksLikeTotals(changesOf(draft, columns, 0, bucket)),
  );
}
