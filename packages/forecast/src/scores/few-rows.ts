import type { ForecastTable, GroupColumn } from "@tailcast/core";
import { countText, levelLabel, pick, tailChance } from "@tailcast/core/internal";
import { quantileScore } from "@tailcast/verification";
import { FEWEST_DAYS } from "@tailcast/verification/internal";
import { FEWEST_ROWS } from "../cases/usable";
import { observationsOf } from "../table/columns";
import { daysOf, periodOf } from "../table/days";
import { type Group, groupsOf } from "../table/groups";
import type { Assessment } from "./assessment";
import { rolesOf } from "./role";
import { exceedanceCounts, type Score, type Scoring } from "./scores";

/** With fewer observations expected beyond a quantile, one more or less changes the picture. */
const FEWEST_BEYOND = 5;

/** How much was scored. */
export interface Extent {
  readonly rows: number;
  /** The valid days of the group that has most. One run has one for each lead, however far it reaches. */
  readonly days: number;
  readonly isGrouped: boolean;
  readonly hasClimatology: boolean;
}

/** Rows of one day share their weather, so they are no climatology for each other, unless a column of folds says so. */
export function extentOf(table: ForecastTable, groups: readonly Group[], hasOwnFolds: boolean): Extent {
  const validDays = daysOf(table);
  let [rows, days] = [0, 0];
  for (const group of groups) {
    rows += group.rows.length;
    days = Math.max(days, new Set(pick(validDays, group.rows)).size);
  }
  return {
    rows,
    days,
    isGrouped: groups.length > 1,
    hasClimatology: rows >= FEWEST_ROWS && (days > 1 || hasOwnFolds),
  };
}

/** All that can be said without a climatology: the losses, and how often each quantile was exceeded. */
export function assessAlone(
  table: ForecastTable,
  by: readonly GroupColumn[],
  rows: Int32Array,
  { levels, forecasts }: Pick<Scoring, "levels" | "forecasts">,
): Assessment {
  const groups = [{ key: {}, rows }, ...(by.length > 0 ? groupsOf(table, by, rows) : [])];
  const scores = groups.flatMap((group) => {
    const y = pick(observationsOf(table), group.rows);
    return forecasts.flatMap(({ method, quantiles }) =>
      levels.map((level, j): Score => {
        const forecast = pick(quantiles[j], group.rows);
        return {
          method,
          level,
          group: group.key,
          n: y.length,
          score: quantileScore(y, forecast, level),
          skill: Number.NaN,
          skillInterval: [Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY],
          seasonalSkill: Number.NaN,
          exceedanceRatio: Number.NaN,
          tailRatio: Number.NaN,
          ...exceedanceCounts(y, forecast, level),
        };
      }),
    );
  });
  return {
    rows: rows.length,
    period: table.time && periodOf(pick(table.time, rows)),
    members: table.members.length,
    levels,
    methodRoles: rolesOf(forecasts),
    scores,
    comparisons: [],
    miscalibrated: [],
    drifts: [],
    skillByLead: [],
    byStation: [],
    byMonth: [],
    calibration: [],
  };
}

/** The rows that it takes to judge the calibration at a level. */
function rowsNeeded(level: number): number {
  const rows = FEWEST_BEYOND / tailChance(level);
  // Rounding first keeps 5 / (1 − 0.9) at 50.
  return Math.max(FEWEST_ROWS, Math.ceil(Number(rows.toPrecision(9))));
}

function skillCaveats({ rows, days, isGrouped, hasClimatology }: Extent): string[] {
  if (hasClimatology && days >= FEWEST_DAYS) return [];
  const data = `${countText(rows, "row")} and ${countText(days, "day")}${isGrouped ? " per group" : ""}`;
  const problem = hasClimatology
    ? `Significance cannot be judged from ${data}: climatology and skill are rough`
    : `Skill and significance cannot be judged from ${data}: there is no climatology`;
  return [
    `${problem}, and there is no verdict. That takes at least ${FEWEST_ROWS} rows and ${FEWEST_DAYS} days.`,
  ];
}

function calibrationCaveats({ rows, days }: Extent, levels: readonly number[]): string[] {
  const isBrief = days < FEWEST_DAYS;
  const thin = levels.filter((level) => isBrief || rows < rowsNeeded(level));
  if (thin.length === 0) return [];
  const [easiest, ...harder] = thin.toSorted((a, b) => rowsNeeded(a) - rowsNeeded(b));
  const needs = [easiest, ...harder.slice(-1)].map(
    (level) => `${rowsNeeded(level)} rows at level ${levelLabel(level)}`,
  );
  const where =
    thin.length < levels.length ? `at ${thin.length} of the ${levels.length} levels` : "from so little";
  const span = isBrief ? `, over at least ${FEWEST_DAYS} days` : "";
  return [
    `The tail ratio and reliability cannot be judged ${where}. To expect ${FEWEST_BEYOND} observations beyond the quantile takes ${needs.join(" and ")}${span}.`,
  ];
}

/** Sentences on what cannot be judged from so little, and how much it would take. */
export function caveatsOf(extent: Extent, levels: readonly number[]): string[] {
  return [...skillCaveats(extent), ...calibrationCaveats(extent, levels)];
}
