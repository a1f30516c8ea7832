import type { Remark } from "@tailcast/core";
import {
  countChanges,
  HOUR,
  looksLikeTotals,
  packingNoise,
  rangeOf,
  say,
  traitsOf,
  warning,
} from "@tailcast/core/internal";
import { mean } from "simple-statistics";
import { groupsOf } from "../../table/groups";
import type { Model } from "../model";
import type { Comparison } from "./comparison";

/** If the mean forecast differs this much between leads, training may itself have been of growing periods. */
const MOST_GROWTH = 2;

/** For each row, the one before it within its run at its station, or -1. */
function previousRows({ table, rows }: Comparison, lead: Float64Array): Int32Array {
  const previous = new Int32Array(table.rows).fill(-1);
  const issued = (row: number): number => (table.time ? table.time[row] - lead[row] * HOUR : 0);
  for (const station of groupsOf(table, ["station"], rows)) {
    const ordered = station.rows.toSorted((a, b) => issued(a) - issued(b) || lead[a] - lead[b]);
    for (let i = 1; i < ordered.length; i++) {
      const [before, after] = [ordered[i - 1], ordered[i]];
      if (issued(before) === issued(after) && lead[before] < lead[after]) previous[after] = before;
    }
  }
  return previous;
}

/** The mean forecast in training at each lead, over all stations. */
function meansByLead({ groups }: Model): number[] {
  const byLead = new Map<number | undefined, number[]>();
  for (const { key, seen } of groups)
    if (seen?.forecasts) byLead.set(key.lead, [...(byLead.get(key.lead) ?? []), seen.forecasts.mean]);
  return Array.from(byLead.values(), (means) => mean(means));
}

/** Warns of rain that never falls from one lead to the next, for a model of amounts per step. */
export function totalsWarning(comparison: Comparison): Remark | undefined {
  const { model, table, forecasts, variable } = comparison;
  if (
    (model.input?.statistic ?? traitsOf(variable).statistic) !== "sum" ||
    !table.lead ||
    table.input?.runningTotals
  )
    return undefined;
  const [least, greatest] = rangeOf(meansByLead(model));
  const wasOfAmounts = model.settings.by.includes("lead") && greatest < MOST_GROWTH * least;
  if (!wasOfAmounts && !model.input?.runningTotals) return undefined;
  const columns = table.members.length > 0 ? table.members : [forecasts.top];
  const noise = packingNoise(model.groups.map(({ range }) => range));
  const changes = countChanges(previousRows(comparison, table.lead), columns, noise);
  if (!looksLikeTotals(changes, true)) return undefined;
  const advice = table.input
    ? say`read them with ${{ option: "runningTotals" }}`
    : "give the differences between leads";
  return warning(
    "looks-like-totals",
    say`no forecast ever falls from one lead to the next, so they may be running totals, while the model is of amounts per step; if so, ${advice}`,
  );
}
