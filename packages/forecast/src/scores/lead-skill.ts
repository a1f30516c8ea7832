import type { ForecastTable } from "@tailcast/core";
import { rangeOf } from "@tailcast/core/internal";
import { groupsOf } from "../table/groups";
import { scorePart } from "./breakdown";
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
  return groupsOf(
    table,
    ["lead"],
    rows.filter((row) => !Number.isNaN(lead[row])),
  ).flatMap((group) => {
    const stations = (table.station ? groupsOf(table, ["station"], group.rows) : []).map((own) => ({
      station: own.key.station as string,
      parts: scorePart(scoring, own.rows),
    }));
    const scores =
      known?.filter((score) => score.group.lead === group.key.lead) ?? scoreGroup(scoring, group).scores;
    return scores.map(({ method, level, n, skill, skillInterval }, i) => ({
      method,
      level,
      lead: group.key.lead as number,
      n,
      skill,
      skillInterval,
      stations: stations.map(({ station, parts }) => ({ station, n: parts[i].n, skill: parts[i].skill })),
      stationBand: stations.length > 1 ? rangeOf(stations.map(({ parts }) => parts[i].skill)) : null,
    }));
  });
}
