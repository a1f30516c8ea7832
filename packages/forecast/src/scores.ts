import { pick } from "@tailcast/core";
import { exceedanceRatio, quantileScore, skillScore } from "@tailcast/verification";
import type { Group, GroupKey } from "./groups";

/** How one method did at one level, on one group of rows. */
export interface Score {
  readonly method: string;
  readonly level: number;
  readonly group: GroupKey;
  readonly n: number;
  /** The mean pinball loss. */
  readonly score: number;
  /** 1 − score / the score of climatology. */
  readonly skill: number;
  /** Observed over expected exceedances. */
  readonly exceedanceRatio: number;
}

/** One method's quantiles: a column per level, with a value per row of the table, NaN where there is none. */
export interface MethodForecasts {
  readonly method: string;
  readonly quantiles: readonly Float64Array[];
}

/** Scores every method at every level, on each group. */
export function scoresOf(
  observed: Float64Array,
  levels: readonly number[],
  forecasts: readonly MethodForecasts[],
  reference: readonly Float64Array[],
  groups: readonly Group[],
): Score[] {
  return groups.flatMap(({ key, rows }) => {
    const y = pick(observed, rows);
    const referenceScores = levels.map((level, j) => quantileScore(y, pick(reference[j], rows), level));
    return forecasts.flatMap(({ method, quantiles }) =>
      levels.map((level, j) => {
        const forecast = pick(quantiles[j], rows);
        const score = quantileScore(y, forecast, level);
        const skill = skillScore(score, referenceScores[j]);
        return {
          method,
          level,
          group: key,
          n: rows.length,
          score,
          skill,
          exceedanceRatio: exceedanceRatio(y, forecast, level),
        };
      }),
    );
  });
}
