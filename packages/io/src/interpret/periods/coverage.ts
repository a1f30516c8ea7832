import type { PeriodRecord } from "@tailcast/core";
import { blankColumn, pick } from "@tailcast/core/internal";
import type { Settled } from "../columns/settle-columns";
import type { Basis } from "../facts";
import { hoursAt } from "./period-record";

/** What span of time each row of a table covers. */
export interface Coverage {
  /** 0 for an instant, and NaN where it is not known. */
  readonly hours: Float64Array;
  readonly basis: Basis;
  /** The fewest hours from one value to the next, where the table shows that; or NaN. */
  readonly step: number;
  /** What a model keeps of it. */
  readonly record?: PeriodRecord;
  /** The lengths of the windows that the rows are to be gathered over, and who wants them. */
  readonly windows?: { readonly lengths: Float64Array; readonly basis: Basis };
}

/** Spans that differ by less than this many hours, about a second, are equal. */
export const SLACK_HOURS = 3e-4;

/** A day is the longest period that steps in time are taken to show. Longer ones are mostly gaps between daily values. */
export const LONGEST_STEP = 24;

/** What the files state for each row of the table, if they do so for all. */
export function statedFor(
  { stated, origins }: Settled,
  field: "hours" | "endsAfter",
): Float64Array | undefined {
  const values = stated[field] && origins ? pick(stated[field], origins) : stated[field];
  return values?.some(Number.isNaN) ? undefined : values;
}

/** The hours over which each running total was gathered: since its bucket was emptied, or else since the run began. */
export function spansOf(cases: Settled): Float64Array | undefined {
  const { totals, bucket } = cases.stated;
  const { lead } = cases.table;
  if (bucket) return lead?.map((hours) => hours && (hours % bucket || bucket));
  return totals ? statedFor(cases, "hours") : lead;
}

/** Whether totals restart along the run. */
export function hasBuckets(cases: Settled): boolean {
  const { lead } = cases.table;
  return Boolean(lead && spansOf(cases)?.some((hours, row) => hours < lead[row]));
}

/** The hours that a record gives each row by its lead; NaN without a record. */
export function hoursByRow(
  { table: { rows, lead } }: Settled,
  record: PeriodRecord | undefined,
): Float64Array {
  const hours = blankColumn(rows);
  for (let row = 0; record && row < rows; row++)
    hours[row] =
      row > 0 && lead?.[row] === lead?.[row - 1] ? hours[row - 1] : hoursAt(record.lengths, lead?.[row]);
  return hours;
}
