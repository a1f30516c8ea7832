import { type Statistic, TailcastError } from "@tailcast/core";
import { gatheredAs, isExtreme, rangeOf, say } from "@tailcast/core/internal";
import type { Quantity } from "../arrays/quantity";
import type { FetchOptions } from "../options";

/** One row of a station: the steps that it gathers, by their places among the leads, and the hours of each. */
export interface Window {
  readonly lead: number;
  readonly steps: readonly number[];
  readonly hours: readonly number[];
  /** The hours that it covers: 0 for an instant, and NaN where nothing states them. */
  readonly period: number;
}

/** How stored values become rows. */
export interface Recipe {
  readonly windows: readonly Window[];
  /** That of the rows, if it is known. */
  readonly statistic?: Statistic;
  readonly units: string;
  /** For a rate, the millimetres in an hour for which a value of 1 stands. */
  readonly perHour?: number;
}

const DAY_HOURS = 24;

function windowsOver(period: number, steps: readonly Window[]): Window[] {
  // Windows of several days overlap, as do the sums of a daily gauge.
  const spacing = period % DAY_HOURS === 0 ? DAY_HOURS : period;
  return steps
    .filter(({ lead }) => lead % spacing === 0)
    .flatMap(({ lead }) => {
      const parts = steps.filter((step) => step.lead > lead - period && step.lead <= lead);
      const hours = parts.flatMap((step) => step.hours);
      const isFilled = hours.reduce((sum, length) => sum + length, 0) === period;
      return isFilled ? { lead, steps: parts.flatMap((step) => step.steps), hours, period } : [];
    });
}

export function recipeOf(
  { fields, unit, statistic: stored }: Quantity,
  leads: Float64Array,
  { period, maxLead = Number.POSITIVE_INFINITY, statistic: asked }: FetchOptions,
): Recipe {
  const { subject } = fields[0];
  const stated = asked ?? stored;
  // A depth per day mostly labels a day's amount, and is a rate only if it is stated to be a mean.
  const rate = !isExtreme(stated) && (unit.kind === "rate" || stated === "mean") ? unit.per : undefined;
  const statistic = rate ? "sum" : stated;
  if (period !== undefined && statistic === undefined)
    throw new TailcastError(
      "BAD_OPTION",
      say`${subject} does not say what a value is of its step, which ${{ option: "period" }} must know; state it, as in ${{ option: "statistic", value: "sum" }} for the amount of each step`,
    );
  const isInstant = statistic === "instant";
  const steps = Array.from(leads, (lead, i): Window => {
    // A store may start later than the run does. Its first step is then as long as its second.
    const hours = i > 0 ? lead - leads[i - 1] : Math.min(lead, (leads[1] ?? 2 * lead) - lead);
    return { lead, steps: [i], hours: [hours], period: isInstant ? 0 : statistic ? hours : Number.NaN };
    // At lead 0 no time has passed, so only an instant has a value there.
  }).filter(({ lead }) => lead <= maxLead && (lead > 0 || (isInstant && period === undefined)));
  const windows = period === undefined ? steps : windowsOver(period, steps);
  if (windows.length === 0) {
    const [first, last] = rangeOf(leads.filter((lead) => lead > 0));
    throw new TailcastError(
      "BAD_OPTION",
      say`${subject} has leads from ${first} to ${last} h, which fill no period that was asked for; change ${{ option: "period" }} or ${{ option: "maxLead" }}`,
    );
  }
  return {
    windows,
    statistic: statistic && period !== undefined ? gatheredAs(statistic) : statistic,
    units: rate ? "mm" : unit.name,
    perHour: rate && rate.depth.scale / rate.hours,
  };
}
