import { dieboldMariano } from "@tailcast/verification";
import { sum } from "simple-statistics";
import { FEWEST_DAYS, isDecidable } from "./decidable";
import type { DailyLosses, Scoring } from "./scores";

/** Two methods on all rows. Each pair appears once per level, in order of rank: first the best against the next best. */
export interface Comparison {
  readonly method: string;
  readonly against: string;
  /** Null for all levels together, where skill is the mean over the levels. */
  readonly level: number | null;
  /** The skill of `method` less that of `against`; never negative. */
  readonly skillDifference: number;
  /** 95%, from the same test as the p-value: it leaves out 0 exactly when that is under 0.05. Unbounded under ten days. */
  readonly interval: readonly [number, number];
  /** Of the two-sided Diebold–Mariano test, with no allowance for the number of comparisons. It is 1 under ten days. */
  readonly pValue: number;
  /** Whether there are enough independent exceedances, at every level meant. If not, the test favours the lower forecast. */
  readonly decidable: boolean;
}

/** Adds the levels' losses, each as a share of climatology's total, so that the lowest level does not dominate. */
function pooled(daily: readonly DailyLosses[]): DailyLosses {
  const totals = daily.map(({ reference }) => sum(Array.from(reference)) || 1);
  const add = (series: readonly Float64Array[]): Float64Array =>
    series[0].map((_, day) => sum(series.map((losses, j) => losses[day] / totals[j])));
  return {
    reference: add(daily.map(({ reference }) => reference)),
    methods: daily[0].methods.map((_, m) => add(daily.map(({ methods }) => methods[m]))),
  };
}

/** How far the second series of losses lies above the first, as a share of the reference's. */
function leadOf(
  better: Float64Array,
  worse: Float64Array,
  reference: Float64Array,
): Pick<Comparison, "skillDifference" | "interval" | "pValue"> {
  const { difference, interval, pValue } = dieboldMariano(worse, better);
  const usual = sum(Array.from(reference)) / reference.length;
  const asSkill = (loss: number): number => (loss === 0 ? 0 : loss / usual);
  const skillDifference = asSkill(Math.max(0, difference));
  return reference.length < FEWEST_DAYS
    ? { skillDifference, interval: [Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY], pValue: 1 }
    : { skillDifference, interval: [asSkill(interval[0]), asSkill(interval[1])], pValue };
}

/** Compares each pair of methods on the given rows at each level, and then over all levels. */
export function comparisonsOf(
  scoring: Scoring,
  rows: Int32Array,
  daily: readonly DailyLosses[],
): Comparison[] {
  const { forecasts, levels } = scoring;
  const byLevel = levels.map((_, j) => isDecidable(scoring, rows, j));
  return [...daily, pooled(daily)].flatMap(({ reference, methods }, j) => {
    const totals = methods.map((losses) => sum(Array.from(losses)));
    const ranking = methods.map((_, m) => m).sort((a, b) => totals[a] - totals[b]);
    const tests = j < levels.length ? [byLevel[j]] : byLevel;
    return ranking.flatMap((better, place) =>
      ranking.slice(place + 1).map((worse) => ({
        method: forecasts[better].method,
        against: forecasts[worse].method,
        level: levels[j] ?? null,
        ...leadOf(methods[better], methods[worse], reference),
        decidable: tests.every((test) => test(better, worse)),
      })),
    );
  });
}
