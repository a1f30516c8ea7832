import type { ForecastTable } from "@tailcast/core";
import { DAY, groupedBy, pick } from "@tailcast/core/internal";
import { quantileScore, skillScore } from "@tailcast/verification";
import { groupsOf } from "../table/groups";
import { type Counts, exceedanceCounts, type Score, type Scoring } from "./scores";

/** How one method did at one level on a part of the rows, with lead times pooled. */
export type PartScore = Pick<Score, "method" | "level" | "n" | "score" | "skill" | keyof Counts> & {
  /** The score of climatology on the same rows, so that parts can be added up. */
  readonly referenceScore: number;
};

/** The scores by place and by time. */
export interface Breakdown {
  /** Empty unless there are several stations. */
  readonly byStation: readonly (PartScore & { readonly station: string })[];
  /** By the month of the valid time, such as 2024-06. Empty if the table has no times. */
  readonly byMonth: readonly (PartScore & { readonly month: string })[];
}

/** For each method, its scores at each level. */
export function scorePart(
  { observed, levels, forecasts, reference }: Scoring,
  rows: ArrayLike<number>,
): PartScore[] {
  const y = pick(observed, rows);
  const references = levels.map((level, j) => quantileScore(y, pick(reference[j], rows), level));
  return forecasts.flatMap(({ method, quantiles }) =>
    levels.map((level, j) => {
      const forecast = pick(quantiles[j], rows);
      const score = quantileScore(y, forecast, level);
      const skill = skillScore(score, references[j]);
      return {
        method,
        level,
        n: y.length,
        score,
        referenceScore: references[j],
        skill,
        ...exceedanceCounts(y, forecast, level),
      };
    }),
  );
}

/** The rows of each month, in order of time. */
function monthsOf(time: Float64Array, rows: Int32Array): [month: string, rows: number[]][] {
  const monthOfDay = new Map<number, string>();
  const dated = rows.filter((row) => !Number.isNaN(time[row]));
  const months = groupedBy(dated, (row) => {
    const day = Math.floor(time[row] / DAY);
    if (!monthOfDay.has(day)) monthOfDay.set(day, new Date(time[row]).toISOString().replace(/-\d\dT.*/, ""));
    return monthOfDay.get(day) as string;
  });
  return [...months].sort(([, a], [, b]) => time[a[0]] - time[b[0]]);
}

export function breakdownOf(table: ForecastTable, scoring: Scoring, rows: Int32Array): Breakdown {
  const stations = table.station ? groupsOf(table, ["station"], rows) : [];
  return {
    byStation: (stations.length > 1 ? stations : []).flatMap(({ key, rows: own }) =>
      scorePart(scoring, own).map((part) => ({ station: key.station as string, ...part })),
    ),
    byMonth: (table.time ? monthsOf(table.time, rows) : []).flatMap(([month, own]) =>
      scorePart(scoring, own).map((part) => ({ month, ...part })),
    ),
  };
}
