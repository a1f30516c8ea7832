import { TailcastError } from "@tailcast/core";
import { HOUR, hourOf, rangeOf, rowsWhere, say } from "@tailcast/core/internal";
import { earlierRow } from "../amounts/runs";
import type { Settled } from "../columns/settle-columns";
import { fileOf } from "../draft";
import { SLACK_HOURS } from "../periods/coverage";
import { LEAST_RUN_STEP } from "../periods/forecast-period";
import { distinctLeads, leadSteps, timeStep } from "../periods/steps";

/** What windows are wanted. */
export interface WindowPlan {
  /** For each row, the hours that it covers; 0 or NaN for a level, which stands for the step up to it. */
  readonly hours: Float64Array;
  /** For each row, the length of the window that ends with it. */
  readonly lengths: Float64Array;
  /** The hours of the day at which windows are of use, if that is known. */
  readonly endHours?: ReadonlySet<number>;
  /** Whether a window is wanted even if it starts before the table's first lead, so that the gap is marked. */
  readonly isFromRunStart: boolean;
  /** Set where a window must not take its steps from several runs. */
  readonly isWithinRuns: boolean;
}

/** The windows of a table. Each is a chain of rows, which is followed backwards from its end. */
export interface Windows {
  /** The last row of each. */
  readonly ends: Int32Array;
  /** How many rows each has, or 0 if they leave a gap. */
  readonly counts: Int32Array;
  /** For each row, the one that ends where it starts, or -1. */
  readonly before: Int32Array;
  /** For each row, the hours that it stands for. */
  readonly steps: Float64Array;
  /** How many windows were left out because of the hour at which they end. */
  readonly offHours: number;
  /** Whether they run along the times, and not within runs. */
  readonly isAlongTimes: boolean;
}

/**
 * Whether leads are only the ages of forecasts, as in an archive of previous runs: they are whole days, and each has a
 * series in steps that are shorter than any between two runs.
 */
function hasAgesAsLeads({ table }: Settled, hours: Float64Array): boolean {
  if (!distinctLeads(table.lead ?? []).every((lead) => lead % 24 === 0)) return false;
  const step = timeStep(table);
  return step < LEAST_RUN_STEP && hours.every((length) => !(length > step));
}

function stepsOf({ table }: Settled, lead: Float64Array | undefined, hours: Float64Array): Float64Array {
  const leads = distinctLeads(lead ?? []);
  const byLead = new Map(leadSteps(leads).map((step, j) => [leads[j], step]));
  const byTime = lead || hours.every((length) => length > 0) ? Number.NaN : timeStep(table);
  return hours.map((length, row) =>
    length > 0 ? length : lead ? (byLead.get(lead[row]) as number) : byTime,
  );
}

/**
 * Finds a window that ends with each row, within its run and station. Without leads, the rows of a station are one
 * run. A window that would start before the run, or before the first step that any run has, is none.
 */
export function findWindows(
  cases: Settled,
  { hours, lengths, endHours, isFromRunStart, isWithinRuns }: WindowPlan,
): Windows {
  const { time, rows } = cases.table;
  if (!time)
    throw new TailcastError(
      "BAD_DATA",
      say`${fileOf(cases)} has no times for ${{ option: "period" }}; name them with ${{ option: "time" }}`,
    );
  const isAlongTimes = !cases.table.lead || (!isWithinRuns && hasAgesAsLeads(cases, hours));
  const lead = isAlongTimes ? undefined : cases.table.lead;
  const steps = stepsOf(cases, lead, hours);
  const earlier = earlierRow(cases, time, { isAlongTimes });
  const before = new Int32Array(rows).map((_, row) => (steps[row] > 0 ? earlier(row, steps[row]) : -1));
  const along = lead ?? time.map((at) => at / HOUR);
  const [first] = rangeOf(along.map((end, row) => end - steps[row]));
  const start = !lead ? first : isFromRunStart ? 0 : Math.max(0, first);
  const inside = rowsWhere(rows, (row) => along[row] - lengths[row] >= start - SLACK_HOURS);
  const useful = inside.filter((row) => endHours?.has(hourOf(time[row])));
  const isWhole = inside.every((row) => steps[row] === lengths[row]);
  const ends = useful.length > 0 && !isWhole ? useful : inside;
  const counts = ends.map((end) => {
    let [left, count] = [lengths[end], 0];
    for (let row = end; row >= 0 && left > SLACK_HOURS; row = before[row], count++) left -= steps[row];
    return Math.abs(left) <= SLACK_HOURS ? count : 0;
  });
  return { ends, counts, before, steps, offHours: inside.length - ends.length, isAlongTimes };
}
