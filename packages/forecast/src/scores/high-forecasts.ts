import { type ForecastTable, type GroupColumn, type Side, sortedQuantile } from "@tailcast/core";
import { pick, sideOfLevels, signOf } from "@tailcast/core/internal";
import { observationsOf } from "../table/columns";
import { daysOf } from "../table/days";
import { rowsOf } from "../table/groups";
import type { Assessment } from "./assessment";
import { skillByLead } from "./lead-skill";
import { climatologyOf, type Holdout, referenceGroups } from "./reference";
import { type Scoring, scoreGroup } from "./scores";

/** The paper's bar: a forecast is high if its top member is above this quantile of its group's top members. The bar of a low one mirrors it. */
const BAR_LEVELS = { above: 0.6, below: 0.4 };
/** With fewer rows than this, their climatology has no tail. */
const FEWEST_ROWS = 20;

/** Skill on the rows whose top member is above its group's quantile at `level`, against the climatology of those rows. */
export interface HighForecasts extends Pick<Assessment, "rows" | "scores" | "skillByLead"> {
  readonly level: number;
  /** If all levels are under 0.5, it is `below`, and the rows are those below that quantile. */
  readonly side?: Side;
}

/** Scores the high forecasts, if there are enough. */
export function highForecastsOf(
  table: ForecastTable,
  top: Float64Array | undefined,
  by: readonly GroupColumn[],
  holdout: Holdout,
  { levels, forecasts, seed }: Pick<Scoring, "levels" | "forecasts" | "seed">,
): HighForecasts | undefined {
  if (!top) return undefined;
  const side = sideOfLevels(levels);
  const groups = referenceGroups(table, by, holdout).map(({ key, rows }) => {
    const tops = pick(top, rows).filter(Number.isFinite);
    const bar = sortedQuantile(tops.sort(), BAR_LEVELS[side]);
    return { key, rows: rows.filter((row) => signOf(side) * (top[row] - bar) > 0) };
  });
  const climate = climatologyOf(table, groups, holdout);
  const reference = climate.quantiles(levels);
  const rows = rowsOf(groups).filter((row) => !Number.isNaN(reference[0][row]));
  if (rows.length < FEWEST_ROWS) return undefined;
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
    level: BAR_LEVELS[side],
    side,
    rows: rows.length,
    scores: scoreGroup(scoring, { key: {}, rows }).scores,
    skillByLead: skillByLead(table, scoring, rows),
  };
}
