import { type PeriodRecord, pick } from "@tailcast/core";
import type { Settled } from "../columns/settle-columns";
import type { Basis } from "../facts";

/** What span of time each row of a table covers. */
export interface Coverage {
  /** 0 for an instant, and NaN where it is not known. */
  readonly hours: Float64Array;
  readonly basis: Basis;
  /** The fewest hours from one value to the next, where the table shows that; or NaN. */
  readonly step: number;
  /** What a model keeps of it. */
  readonly record?: PeriodRecord;
}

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
