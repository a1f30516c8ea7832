import { HOUR } from "../../spelling/calendar";
import { RowIndex, seriesKey } from "../cases/row-index";
import { type Draft, filesOf } from "../draft";
import { distinctLeads, stepOf, timesByStation } from "../periods/steps";
import { sampleRows } from "./sample";

/** Packing and rounding let a true total fall a little. A fall of less than this share of the total is none. */
const PACKING_SHARE = 0.02;

/** On a dry day, packing moves totals by less than this share of the greatest forecast. */
export const NOISE_SHARE = 0.002;

/** Amounts per step fall about as often as they rise; totals do so in under this share of their changes. */
const MOST_FALLS = 0.02;

/** Changes and steps needed to call forecasts totals. Fewer may be one front coming in. */
const LEAST_CHANGES = 60;
const LEAST_STEPS = 6;

/** Totals start under this share of their largest value, unlike a temperature that rises all morning. */
const START_SHARE = 0.25;

/** Rows enough to judge by. */
const JUDGED_ROWS = 5000;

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

/** The most that packing or `noise` can move a total. */
export function leastChange(total: number, noise: number): number {
  return Math.max(noise, PACKING_SHARE * Math.abs(total));
}

/** How some columns change from one step of a run to the next. */
export interface Changes {
  readonly steps: number;
  readonly rises: number;
  readonly falls: number;
  readonly startsLow: boolean;
}

/** Counts the changes along the runs. One of up to `noise` is none. */
export function changesOf(draft: Draft, columns: readonly Float64Array[], noise = 0): Changes {
  const { time, lead, rows } = draft.table;
  const leads = distinctLeads(lead ?? []);
  let [rises, falls, steps, largest, lowest] = [0, 0, 0, 0, Number.POSITIVE_INFINITY];
  if (!time || leads.length === 1 || columns.length === 0) return { steps, rises, falls, startsLow: false };
  const earlier = earlierRow(draft, time);
  const gaps = new Map(leads.map((hours, j) => [hours, hours - leads[j - 1]]));
  const step = lead ? Number.NaN : stepOf(timesByStation(draft.table, time));
  for (const row of sampleRows(rows, JUDGED_ROWS)) {
    const gap = lead ? (gaps.get(lead[row]) as number) : step;
    const before = gap > 0 ? earlier(row, gap) : -1;
    if (before < 0) continue;
    steps++;
    for (const values of columns) {
      if (values[row] - values[before] > leastChange(values[before], noise)) rises++;
      if (values[before] - values[row] > leastChange(values[before], noise)) falls++;
      if (values[row] > largest) largest = values[row];
      if (values[before] < lowest) lowest = values[before];
    }
  }
  return { steps, rises, falls, startsLow: Math.abs(lowest) < START_SHARE * largest };
}

/** Whether values fall as seldom as totals do. */
export function mayBeTotals({ rises, falls }: Changes): boolean {
  return falls <= MOST_FALLS * rises;
}

/** Whether columns hold amounts that next to never fall from one step of a run to the next, over many steps. */
export function looksLikeTotals(draft: Draft, columns: readonly Float64Array[]): boolean {
  const changes = changesOf(draft, columns);
  return (
    changes.startsLow &&
    changes.steps >= LEAST_STEPS &&
    changes.rises >= LEAST_CHANGES &&
    mayBeTotals(changes)
  );
}
