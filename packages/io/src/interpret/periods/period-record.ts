import type { PeriodRecord } from "@tailcast/core";
import { distinctLeads } from "./steps";

type Lengths = PeriodRecord["lengths"];

/** The length of period at each lead, with only the last lead of each length. */
export function lengthsOf(leads: readonly number[], hours: readonly number[]): Lengths {
  const lengths = leads
    .map((lead, j) => ({ lead, hours: hours[j] }))
    .filter((_, j) => hours[j] !== hours[j + 1]);
  return lengths.length === 1 ? [{ hours: hours[0] }] : lengths;
}

/** The hours that a forecast at this lead covers. */
export function hoursAt(lengths: Lengths, at = 0): number {
  return (lengths.find(({ lead = at }) => lead >= at) ?? lengths[lengths.length - 1]).hours;
}

/** The record of periods that are given row by row. Those of months, say, differ within a lead, and make none. */
export function recordOf(hours: Float64Array, lead: Float64Array | undefined): PeriodRecord | undefined {
  const byLead = new Map(Array.from(hours, (length, row) => [lead?.[row] ?? 0, length]));
  if (hours.some((length, row) => length !== byLead.get(lead?.[row] ?? 0))) return undefined;
  const leads = distinctLeads([...byLead.keys()]);
  return {
    lengths: lengthsOf(
      leads,
      leads.map((at) => byLead.get(at) as number),
    ),
    basis: "stated",
  };
}
