import { rangeOf } from "@tailcast/core/internal";
import { mean } from "simple-statistics";
import { HOUR } from "../../table/days";
import { groupsOf } from "../../table/groups";
import type { Model } from "../model";
import type { Comparison } from "./comparison";

/** Packing lets a true total fall by up to this share of itself, and drizzle wavers by this share of usual rain. */
const NOISE_SHARE = 0.02;
/** Steps with a rise, and rises of single members, that tell totals from one front coming in. */
const FEWEST_STEPS = 3;
const FEWEST_RISES = 20;
/** If the mean forecast differs this much between leads, training may itself have been of growing periods. */
const MOST_GROWTH = 2;

/** The pairs of rows that follow each other within a run at one station. */
function* stepsOf({ table, rows }: Comparison, lead: Float64Array): Generator<[number, number]> {
  const issued = (row: number): number => (table.time ? table.time[row] - lead[row] * HOUR : 0);
  for (const station of groupsOf(table, ["station"], rows)) {
    const ordered = station.rows.toSorted((a, b) => issued(a) - issued(b) || lead[a] - lead[b]);
    for (let i = 1; i < ordered.length; i++) {
      const [before, after] = [ordered[i - 1], ordered[i]];
      if (issued(before) === issued(after) && lead[before] < lead[after]) yield [before, after];
    }
  }
}

/** The mean forecast in training at each lead, over all stations. */
function meansByLead({ groups }: Model): number[] {
  const byLead = new Map<number | undefined, number[]>();
  for (const { key, seen } of groups)
    if (seen?.forecasts) byLead.set(key.lead, [...(byLead.get(key.lead) ?? []), seen.forecasts.mean]);
  return Array.from(byLead.values(), (means) => mean(means));
}

/** Warns of rain that never falls from one lead to the next, for a model of amounts per step. */
export function totalsWarning(comparison: Comparison): string | undefined {
  const { model, table, forecasts, variable } = comparison;
  if (variable !== "precipitation" || !table.lead || table.input?.runningTotals) return undefined;
  const [least, greatest] = rangeOf(meansByLead(model));
  const wasOfAmounts = model.settings.by.includes("lead") && greatest < MOST_GROWTH * least;
  if (!wasOfAmounts && !model.input?.runningTotals) return undefined;
  const columns = table.members.length > 0 ? table.members : [forecasts.top];
  let [steps, rises] = [0, 0];
  for (const [before, after] of stepsOf(comparison, table.lead)) {
    const earlier = rises;
    for (const values of columns) {
      const noise = NOISE_SHARE * Math.max(values[before], least);
      if (values[after] < values[before] - noise) return undefined;
      if (values[after] > values[before] + noise) rises++;
    }
    if (rises > earlier) steps++;
  }
  if (steps < FEWEST_STEPS || rises < FEWEST_RISES) return undefined;
  const advice = table.input ? "read them with `runningTotals`" : "give the differences between leads";
  return `no forecast ever falls from one lead to the next, so they may be running totals, while the model is of amounts per step; if so, ${advice}`;
}
