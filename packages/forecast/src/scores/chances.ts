import type { EventName, ForecastTable } from "@tailcast/core";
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
import { spellSizes, toEvents } from "@tailcast/verification/internal";
import { limitAt, nameOf, type TableEvent } from "../options/events";
import { observationsOf } from "../table/columns";
import { daysOf } from "../table/days";
import { type Group, type GroupKey, isTotal, rowsOf } from "../table/groups";
import { type EventForecasts, type LargeEvent, largestEventsOf } from "./largest-events";
import { chancesOf } from "./scores";

/** Round chances at which a service might warn. They are also the cost ratios, as each is the best trigger for its own. */
const TRIGGERS = [
  0.001, 0.002, 0.005, 0.01, 0.02, 0.03, 0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9,
];

/** An event that was scored. */
export interface ScoredEvent extends EventName {
  /** NaN (null in JSON) for a warning level whose amount differs between the stations. */
  readonly amount: number;
}

/** How one method's chances of an event did, on one group of rows. */
export interface ThresholdScore extends ScoredEvent {
  readonly method: string;
  readonly group: GroupKey;
  readonly n: number;
  /** How many observations were beyond the amount, and the sum of the chances, which should be about as much. */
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

/** What would have come of acting on one method's chances of an event, on all rows. */
export interface Decisions extends ScoredEvent {
  readonly method: string;
  /** How many spells of weather the events fell in, each of which starts at least three days after the last. */
  readonly spells: number;
  readonly reliability: readonly ChanceBin[];
  /** By rising trigger. These are points of the ROC curve. */
  readonly triggers: readonly WarningRecord[];
  /** By rising cost ratio. Empty without both events and non-events. */
  readonly value: readonly WarningValue[];
}

/** The scores of chances. The lists are empty if no event is scored. */
export interface ChanceScores {
  /** For each event: all rows together (`group: {}`), and then each group. */
  readonly thresholds: readonly ThresholdScore[];
  readonly decisions: readonly Decisions[];
  /** The most extreme observations on each side that has an event, the most extreme first. */
  readonly largestEvents?: readonly LargeEvent[];
}

/** Several methods' chances of one event, with a value per row of the table. */
interface Contest {
  readonly event: TableEvent;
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
  { event, entries, reference }: Contest,
  { key, rows }: Group,
): ThresholdScore[] {
  const [y, limit] = [pick(observed, rows), limitAt(event, rows)];
  const events = toEvents(y, limit).reduce((count, isEvent) => count + isEvent);
  const usual = reference && pick(reference, rows);
  const hasSkill = usual && !usual.some(Number.isNaN) && events > 0 && events < y.length;
  const base = hasSkill ? brierScore(y, usual, limit) : undefined;
  return entries.map(({ method, values }) => {
    const chances = pick(values, rows);
    const brier = brierScore(y, chances, limit);
    return {
      method,
      ...nameOf(event),
      group: key,
      n: y.length,
      events,
      expectedEvents: chances.reduce((total, chance) => total + chance),
      brier,
      brierSkill: base === undefined ? Number.NaN : skillScore(brier, base),
      rocArea: rocArea(y, chances, limit),
    };
  });
}

function decisionsOf(table: ForecastTable, { event, entries }: Contest, rows: Int32Array): Decisions[] {
  const [y, days, limit] = [
    pick(observationsOf(table), rows),
    pick(daysOf(table), rows),
    limitAt(event, rows),
  ];
  const isEvent = toEvents(y, limit);
  const spells = spellSizes(days.filter((_, i) => isEvent[i] === 1)).length;
  return entries.map(({ method, values }) => {
    const chances = pick(values, rows);
    const triggers = warningRecords(y, chances, limit, TRIGGERS);
    const { bins } = chanceReliability(y, chances, limit, { days });
    return { method, ...nameOf(event), spells, reliability: bins, triggers, value: valueCurve(triggers) };
  });
}

/** Scores the forecasts' chances. For each event, the rows are those of the groups that have its amount, and a chance from every method that gives any. */
export function chanceScoresOf(
  table: ForecastTable,
  groups: readonly Group[],
  given: EventForecasts,
  referenceFor?: (event: TableEvent) => Float64Array,
): ChanceScores {
  const thresholds: ThresholdScore[] = [];
  const decisions: Decisions[] = [];
  for (const event of given.events) {
    const entries = given.forecasts.flatMap((own) => {
      const values = chancesOf(own, event);
      return values ? { method: own.method, values } : [];
    });
    const isCovered = (row: number): boolean =>
      !Number.isNaN(event.amounts?.[row]) && entries.every(({ values }) => !Number.isNaN(values[row]));
    const covered = groups
      .map(({ key, rows }) => ({ key, rows: rows.filter(isCovered) }))
      .filter(({ rows }) => rows.length > 0);
    if (covered.length === 0) continue;
    const contest = { event, entries, reference: referenceFor?.(event) };
    const rows = rowsOf(covered);
    const named = covered.filter(({ key }) => !isTotal({ group: key }));
    for (const group of [{ key: {}, rows }, ...named])
      thresholds.push(...scoreContest(observationsOf(table), contest, group));
    decisions.push(...decisionsOf(table, contest, rows));
  }
  return { thresholds, decisions, largestEvents: largestEventsOf(table, rowsOf(groups), given) };
}
