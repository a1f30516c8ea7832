import { type ForecastTable, type GroupColumn, sortedQuantile } from "@tailcast/core";
import { pick, rowsWhere } from "@tailcast/core/internal";
import { observationsOf } from "../table/columns";
import { daysOf } from "../table/days";
import { groupsOf, rowsOf } from "../table/groups";
import type { Assessment } from "./assessment";
import { skillByLead } from "./lead-skill";
import { climatologyOf } from "./reference";
import { type Scoring, scoreGroup } from "./scores";

/** The paper's bar: a forecast is high if its top member is above this quantile of its group's top members. */
const HIGH_LEVEL = 0.6;
/** With fewer rows than this, their climatology has no tail. */
const FEWEST_ROWS = 20;

/** Skill on the rows whose top member is above its group's quantile at `level`, against the climatology of those rows. */
export interface HighForecasts extends Pick<Assessment, "rows" | "scores" | "skillByLead"> {
  readonly level: number;
}

/** Scores the high forecasts, if there are enough. Rows that are not scored have NaN as their fold. */
export function highForecastsOf(
  table: ForecastTable,
  top: Float64Array | undefined,
  by: readonly GroupColumn[],
  foldLabels: Float64Array,
  { levels, forecasts, seed }: Pick<Scoring, "levels" | "forecasts" | "seed">,
): HighForecasts | undefined {
  if (!top) return undefined;
  const scored = rowsWhere(table.rows, (row) => !Number.isNaN(foldLabels[row] + top[row]));
  const groups = groupsOf(table, by, scored).map(({ key, rows }) => {
    const bar = sortedQuantile(pick(top, rows).sort(), HIGH_LEVEL);
    return { key, rows: rows.filter((row) => top[row] > bar) };
  });
  const rows = rowsOf(groups);
  if (rows.length < FEWEST_ROWS) return undefined;
  const climate = climatologyOf(table, groups, foldLabels);
  const reference = climate.quantiles(levels);
  const scoring = {
    observed: observationsOf(table),
    days: daysOf(table),
    levels,
    reference,
    seasonal: climate.seasonal(levels),
    seed,
    forecasts: forecasts.map((own) => (own.role === "climatology" ? { ...own, quantiles: reference } : own)),
  };
  return {
    level: HIGH_LEVEL,
    rows: rows.length,
    scores: scoreGroup(scoring, { key: {}, rows }).scores,
    skillByLead: skillByLead(table, scoring, rows),
  };
}
