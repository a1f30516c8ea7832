import type { ForecastTable } from "@tailcast/core";
import { pick } from "@tailcast/core/internal";
import {
  brierScore,
  type ChanceBin,
  chanceReliability,
  costLossValue,
  rocArea,
  skillScore,
  type WarningRecord,
  warningRecords,
} from "@tailcast/verification";
import { spellSizes } from "@tailcast/verification/internal";
import { observationsOf } from "../table/columns";
import { daysOf } from "../table/days";
import { type Group, type GroupKey, isTotal, rowsOf } from "../table/groups";
import type { MethodForecasts } from "./scores";

/** Round chances at which a service might warn. They are also the cost ratios, as each is the best trigger for its own. */
const TRIGGERS = [
  0.001, 0.002, 0.005, 0.01, 0.02, 0.03, 0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9,
];

/** How one method's chances of more than an amount did, on one group of rows. */
export interface ThresholdScore {
  readonly method: string;
  readonly amount: number;
  readonly group: GroupKey;
  readonly n: number;
  /** How many observations were above the amount, and the sum of the chances, which should be about as much. */
  readonly events: number;
  readonly expectedEvents: number;
  readonly brier: number;
  /** 1 − brier / that of climatology. NaN (null in JSON) without a climatology, or without both events and non-events. */
  readonly brierSkill: number;
  /** NaN (null in JSON) without both events and non-events. */
  readonly rocArea: number;
}

/** What warnings are worth to a user for whom one costs `costRatio` times as much as a missed event. */
export interface WarningValue {
  readonly costRatio: number;
  /** Of warning from a chance of `costRatio` up, which is best if the chances are calibrated. */
  readonly value: number;
  /** The trigger that was best with hindsight, and its value. */
  readonly bestTrigger: number;
  readonly bestValue: number;
}

/** What would have come of acting on one method's chances of more than an amount, on all rows. */
export interface Decisions {
  readonly method: string;
  readonly amount: number;
  /** How many spells of weather the events fell in, each of which starts at least three days after the last. */
  readonly spells: number;
  readonly reliability: readonly ChanceBin[];
  /** By rising trigger. These are points of the ROC curve. */
  readonly triggers: readonly WarningRecord[];
  /** By rising cost ratio. Empty without both events and non-events. */
  readonly value: readonly WarningValue[];
}

/** The scores of chances. Both lists are empty if no amount is scored. */
export interface ChanceScores {
  /** For each amount: all rows together (`group: {}`), and then each group. */
  readonly thresholds: readonly ThresholdScore[];
  readonly decisions: readonly Decisions[];
}

/** Several methods' chances of more than one amount, with a value per row of the table. */
interface Contest {
  readonly amount: number;
  readonly entries: readonly { readonly method: string; readonly values: Float64Array }[];
  readonly reference?: Float64Array;
}

function valueCurve(records: readonly WarningRecord[]): WarningValue[] {
  return records.flatMap(({ trigger: costRatio }, own) => {
    const values = records.map((record) => costLossValue(record, costRatio));
    const bestValue = Math.max(...values);
    if (Number.isNaN(bestValue)) return [];
    const best = values[own] === bestValue ? own : values.indexOf(bestValue);
    return [{ costRatio, value: values[own], bestTrigger: records[best].trigger, bestValue }];
  });
}

function scoreContest(
  observed: Float64Array,
  { amount, entries, reference }: Contest,
  { key, rows }: Group,
): ThresholdScore[] {
  const y = pick(observed, rows);
  const events = y.filter((value) => value > amount).length;
  const isMixed = events > 0 && events < y.length;
  const base = reference && isMixed ? brierScore(y, pick(reference, rows), amount) : undefined;
  return entries.map(({ method, values }) => {
    const chances = pick(values, rows);
    const brier = brierScore(y, chances, amount);
    return {
      method,
      amount,
      group: key,
      n: y.length,
      events,
      expectedEvents: chances.reduce((total, chance) => total + chance),
      brier,
      brierSkill: base === undefined ? Number.NaN : skillScore(brier, base),
      rocArea: rocArea(y, chances, amount),
    };
  });
}

function contestsOf(
  forecasts: readonly MethodForecasts[],
  referenceFor?: (amount: number) => Float64Array,
): Contest[] {
  const all = forecasts.flatMap(({ method, exceedances = [] }) =>
    exceedances.map((own) => ({ method, ...own })),
  );
  return [...new Set(all.map(({ amount }) => amount))]
    .sort((a, b) => a - b)
    .map((amount) => ({
      amount,
      entries: all.filter((entry) => entry.amount === amount),
      reference: referenceFor?.(amount),
    }));
}

/** Scores the forecasts' chances. For each amount, the rows are those of the groups for which every method gives one. */
export function chanceScoresOf(
  table: ForecastTable,
  groups: readonly Group[],
  forecasts: readonly MethodForecasts[],
  referenceFor?: (amount: number) => Float64Array,
): ChanceScores {
  const observed = observationsOf(table);
  const thresholds: ThresholdScore[] = [];
  const decisions: Decisions[] = [];
  for (const contest of contestsOf(forecasts, referenceFor)) {
    const { amount, entries } = contest;
    const isCovered = (row: number): boolean => entries.every(({ values }) => !Number.isNaN(values[row]));
    const covered = groups
      .map(({ key, rows }) => ({ key, rows: rows.filter(isCovered) }))
      .filter(({ rows }) => rows.length > 0);
    if (covered.length === 0) continue;
    const rows = rowsOf(covered);
    const named = covered.filter(({ key }) => !isTotal({ group: key }));
    for (const group of [{ key: {}, rows }, ...named])
      thresholds.push(...scoreContest(observed, contest, group));
    const [y, days] = [pick(observed, rows), pick(daysOf(table), rows)];
    const spells = spellSizes(days.filter((_, i) => y[i] > amount)).length;
    for (const { method, values } of entries) {
      const chances = pick(values, rows);
      const triggers = warningRecords(y, chances, amount, TRIGGERS);
      const { bins } = chanceReliability(y, chances, amount, { days });
      decisions.push({ method, amount, spells, reliability: bins, triggers, value: valueCurve(triggers) });
    }
  }
  return { thresholds, decisions };
}
