import { pick } from "@tailcast/core/internal";
import { decidability, type SkillLead, skillLead } from "@tailcast/verification";
import { sum } from "simple-statistics";
import type { DailyLosses, Scoring } from "./scores";

/** Two methods on all rows. Each pair appears once per level, in order of rank: first the best against the next best. */
export interface Comparison extends SkillLead {
  readonly method: string;
  readonly against: string;
  /** Null for all levels together, where skill is the mean over the levels. */
  readonly level: number | null;
  /** The skill of `method` less that of `against`; never negative. */
  readonly skillDifference: number;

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

/** Compares each pair of methods on the given rows at each level, and then over all levels. */
export function comparisonsOf(
  scoring: Scoring,
  rows: Int32Array,
  daily: readonly DailyLosses[],
): Comparison[] {
  const { forecasts, levels } = scoring;
  const [y, days] = [pick(scoring.observed, rows), pick(scoring.days, rows)];
  const columnsAt = (j: number): Float64Array[] => forecasts.map(({ quantiles }) => pick(quantiles[j], rows));
  const byLevel = levels.map((level, j) => decidability(y, columnsAt(j), level, { days }));
  return [...daily, pooled(daily)].flatMap(({ reference, methods }, j) => {
    const totals = methods.map((losses) => sum(Array.from(losses)));
    const ranking = methods.map((_, m) => m).sort((a, b) => totals[a] - totals[b]);
    const tests = j < levels.length ? [byLevel[j]] : byLevel;
    return ranking.flatMap((better, place) =>
      ranking.slice(place + 1).map((worse) => {
        const lead = skillLead(methods[better], methods[worse], reference);
        return {
          method: forecasts[better].method,
          against: forecasts[worse].method,
          level: levels[j] ?? null,
          ...lead,
          // The ranking sums in another order, so a tie may come out below 0 by rounding.
          skillDifference: Math.max(0, lead.skillDifference),
          decidable: tests.every((test) => test(better, worse)),
        };
      }),
    );
  });
}
