import type { EventName } from "@tailcast/core";
import { isSameEvent, pick, rowsBeyond, sideOf, tailChance } from "@tailcast/core/internal";
import {
  bootstrapSkill,
  exceedanceRatio,
  quantileLosses,
  quantileScore,
  skillScore,
  sumByDay,
  tailRatio,
} from "@tailcast/verification";
import { sum } from "simple-statistics";
import type { Group, GroupKey } from "../table/groups";
import type { MethodRole } from "./role";

/** How one method did at one level, on one group of rows. */
export interface Score {
  readonly method: string;
  readonly level: number;
  readonly group: GroupKey;
  readonly n: number;
  /** The mean pinball loss. */
  readonly score: number;
  /** 1 − score / the score of climatology. NaN (null in JSON) where `verify` has too few rows for a climatology. */
  readonly skill: number;
  /** 95%, from resampling blocks of whole days. Unbounded (null in JSON) under ten days. */
  readonly skillInterval: readonly [number, number];
  /** The skill against a climatology that knows the station, the time of year and the hour. NaN where the skill is. */
  readonly seasonalSkill: number;
  /** Observed over expected exceedances. NaN where the skill is. */
  readonly exceedanceRatio: number;
  /** How many observations were above their quantile, and how many a calibrated forecast would have. */
  readonly exceedances: number;
  readonly expectedExceedances: number;
  /** The same three on the level's own side: as they are from 0.5 up, and under it for the observations below their quantile. */
  readonly tailRatio: number;
  readonly beyond: number;
  readonly expectedBeyond: number;
}

/** One method's quantiles: a column per level, with a value per row of the table, NaN where there is none. */
export interface MethodForecasts {
  readonly method: string;
  readonly role?: MethodRole;
  readonly quantiles: readonly Float64Array[];
  /** Its chances of each event that is scored, where it gives them. */
  readonly exceedances?: readonly (EventName & { readonly amount: number; readonly values: Float64Array })[];
}

/** All that scoring needs. Each array has a value per row of the table. */
export interface Scoring {
  readonly observed: Float64Array;
  readonly days: Float64Array;
  readonly levels: readonly number[];
  readonly forecasts: readonly MethodForecasts[];
  /** Climatology, a column per level. */
  readonly reference: readonly Float64Array[];
  /** The same for the climatology of `seasonalSkill`. */
  readonly seasonal: readonly Float64Array[];
  readonly seed: number;
}

/** Losses at one level, summed by day. */
export interface DailyLosses {
  readonly reference: Float64Array;
  readonly methods: readonly Float64Array[];
}

/** What the two ratios are made of, which says something even where they do not. */
export type Counts = Pick<Score, "exceedances" | "expectedExceedances" | "beyond" | "expectedBeyond">;

export function exceedanceCounts(observed: Float64Array, forecast: Float64Array, level: number): Counts {
  return {
    exceedances: rowsBeyond("above", observed, forecast).length,
    expectedExceedances: observed.length * (1 - level),
    beyond: rowsBeyond(sideOf(level), observed, forecast).length,
    expectedBeyond: observed.length * tailChance(level),
  };
}

/** Scores every method at every level on one group, and keeps the daily losses of each level. */
export function scoreGroup(
  scoring: Scoring,
  { key, rows }: Group,
): { scores: Score[]; daily: DailyLosses[] } {
  const { levels, forecasts, seed } = scoring;
  const y = pick(scoring.observed, rows);
  const days = pick(scoring.days, rows);
  const byLevel = levels.map((level, j) => {
    const columns = forecasts.map(({ quantiles }) => pick(quantiles[j], rows));
    const losses = [pick(scoring.reference[j], rows), ...columns].map((column) =>
      quantileLosses(y, column, level),
    );
    const [reference, ...methods] = sumByDay(losses, days);
    const bootstrap = bootstrapSkill(methods, reference, { seed });
    const seasonalScore = quantileScore(y, pick(scoring.seasonal[j], rows), level);
    const scores = forecasts.map(({ method }, m): Score => {
      const { value, interval } = bootstrap.skill(m);
      const score = sum(Array.from(methods[m])) / rows.length;
      return {
        method,
        level,
        group: key,
        n: rows.length,
        score,
        skill: value,
        skillInterval: interval,
        seasonalSkill: skillScore(score, seasonalScore),
        exceedanceRatio: exceedanceRatio(y, columns[m], level),
        tailRatio: tailRatio(y, columns[m], level),
        ...exceedanceCounts(y, columns[m], level),
      };
    });
    return { scores, daily: { reference, methods } };
  });
  return {
    scores: forecasts.flatMap((_, m) => byLevel.map(({ scores }) => scores[m])),
    daily: byLevel.map(({ daily }) => daily),
  };
}

/** A method's chances of an event, if it gives them. */
export function chancesOf({ exceedances }: MethodForecasts, event: EventName): Float64Array | undefined {
  return exceedances?.find((own) => isSameEvent(own, event))?.values;
}
