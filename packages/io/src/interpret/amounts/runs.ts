import { countChanges, HOUR, looksLikeTotals } from "@tailcast/core/internal";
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

/** For a sample of the rows, the one before each in its run; -1 for all others. */
export function previousRows(draft: Draft): Int32Array {
  const { time, lead, rows } = draft.table;
  const leads = distinctLeads(lead ?? []);
  const previous = new Int32Array(rows).fill(-1);
  if (!time || leads.length === 1) return previous;
  const earlier = earlierRow(draft, time);
  const gaps = new Map(leads.map((hours, j) => [hours, hours - leads[j - 1]]));
  const step = lead ? Number.NaN : timeStep(draft.table);
  for (const row of sampleRows(rows, JUDGED_ROWS)) {
    const gap = lead ? (gaps.get(lead[row]) as number) : step;
    if (gap > 0) previous[row] = earlier(row, gap);
  }
  return previous;
}

/** The same rows without those between which a bucket of so many hours restarts. */
export function withinBuckets(previous: Int32Array, { table: { lead } }: Draft, bucket?: number): Int32Array {
  if (!lead || !bucket) return previous;
  const kept = previous.slice();
  for (let row = 0; row < kept.length; row++)
    if (kept[row] >= 0 && Math.ceil(lead[row] / bucket) > Math.ceil(lead[kept[row]] / bucket)) kept[row] = -1;
  return kept;
}

/** The hours after which weather models empty their buckets, the longest first. */
const USUAL_BUCKETS = [24, 12, 6, 3];

/** The length of the buckets within which the forecasts look like totals, if any. */
export function likelyBucket(
  previous: Int32Array,
  draft: Draft,
  columns: readonly Float64Array[],
): number | undefined {
  const [first] = distinctLeads(draft.table.lead ?? []).filter(Boolean);
  return USUAL_BUCKETS.find(
    (bucket) =>
      first < bucket && looksLikeTotals(countChanges(withinBuckets(previous, draft, bucket), columns)),
  );
}
