import { bootstrapSkill, dieboldMariano } from "@tailcast/verification";
import { sum } from "simple-statistics";
import type { DailyLosses, Scoring } from "./scores";

/** Two methods on all rows. Each pair appears once per level, in order of rank: first the best against the next best. */
export interface Comparison {
  readonly method: string;
  readonly against: string;
  /** Null for all levels together, where skill is the mean over the levels. */
  readonly level: number | null;
  /** The skill of `method` less that of `against`; never negative. */
  readonly skillDifference: number;
  /** 95%, from resampling blocks of whole days. */
  readonly interval: readonly [number, number];
  /** Of the two-sided Diebold–Mariano test, with no allowance for the number of comparisons. */
  readonly pValue: number;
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

/** Compares each pair of methods at each level, and then over all levels. */
export function comparisonsOf(
  { forecasts, levels, seed }: Scoring,
  daily: readonly DailyLosses[],
): Comparison[] {
  return [...daily, pooled(daily)].flatMap(({ reference, methods }, j) => {
    const bootstrap = bootstrapSkill(methods, reference, { seed });
    const totals = methods.map((losses) => sum(Array.from(losses)));
    const ranking = methods.map((_, m) => m).sort((a, b) => totals[a] - totals[b]);
    return ranking.flatMap((better, place) =>
      ranking.slice(place + 1).map((worse) => {
        const { value, interval } = bootstrap.difference(better, worse);
        return {
          method: forecasts[better].method,
          against: forecasts[worse].method,
          level: levels[j] ?? null,
          skillDifference: value,
          interval,
          pValue: dieboldMariano(methods[better], methods[worse]).pValue,
        };
      }),
    );
  });
}
