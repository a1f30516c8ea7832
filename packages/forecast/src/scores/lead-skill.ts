import type { ForecastTable } from "@tailcast/core";
import { pick, rangeOf } from "@tailcast/core/internal";
import { quantileScore, skillScore } from "@tailcast/verification";
import { groupsOf } from "../table/groups";
import { type Score, type Scoring, scoreGroup } from "./scores";

/** One method's skill at one level and lead time, with stations pooled and apart. */
export interface LeadSkill extends Pick<Score, "method" | "level" | "n" | "skill" | "skillInterval"> {
  readonly lead: number;
  /** Empty if the table has no stations. */
  readonly stations: readonly { readonly station: string; readonly n: number; readonly skill: number }[];
  /** The least and the greatest of the stations' skills; null with fewer than two stations. */
  readonly stationBand: readonly [number, number] | null;
}

/** Skill by lead time. `known` are scores by lead that need not be worked out again. */
export function skillByLead(
  table: ForecastTable,
  scoring: Scoring,
  rows: Int32Array,
  known?: readonly Score[],
): LeadSkill[] {
  const { lead } = table;
  if (!lead) return [];
  const { observed, levels, forecasts, reference } = scoring;
  return groupsOf(
    table,
    ["lead"],
    rows.filter((row) => !Number.isNaN(lead[row])),
  ).flatMap((group) => {
    const stations = (table.station ? groupsOf(table, ["station"], group.rows) : []).map(
      ({ key, rows: own }) => {
        const y = pick(observed, own);
        const scores = (columns: readonly Float64Array[]): number[] =>
          levels.map((level, j) => quantileScore(y, pick(columns[j], own), level));
        const base = scores(reference);
        const skills = forecasts.flatMap(({ quantiles }) =>
          scores(quantiles).map((score, j) => skillScore(score, base[j])),
        );
        return { station: key.station as string, n: own.length, skills };
      },
    );
    const scores =
      known?.filter((score) => score.group.lead === group.key.lead) ?? scoreGroup(scoring, group).scores;
    return scores.map(({ method, level, n, skill, skillInterval }, i) => ({
      method,
      level,
      lead: group.key.lead as number,
      n,
      skill,
      skillInterval,
      stations: stations.map(({ skills, ...station }) => ({ ...station, skill: skills[i] })),
      stationBand: stations.length > 1 ? rangeOf(stations.map(({ skills }) => skills[i])) : null,
    }));
  });
}
