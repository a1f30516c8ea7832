import { pick, rowsWhere } from "@tailcast/core";
import { type Calibration, quantileCalibration } from "@tailcast/verification";
import { type Comparison, comparisonsOf } from "./comparisons";
import { groupsOf } from "./groups";
import { type LeadSkill, skillByLead } from "./lead-skill";
import { type Contest, type Score, scoreGroup } from "./scores";
import type { GroupColumn } from "./settings";
import type { ForecastTable } from "./table";

const DAY = 86_400_000;

/** Both decompositions and the reliability diagram of one method at one level, on all rows. */
export interface MethodCalibration extends Calibration {
  readonly method: string;
  readonly level: number;
}

/** How several methods did on the same rows. */
export interface Assessment {
  /** The number of rows scored. */
  readonly rows: number;
  readonly members: number;
  readonly levels: readonly number[];
  /** For all rows together (`group: {}`), and then for each group. */
  readonly scores: readonly Score[];
  readonly comparisons: readonly Comparison[];
  /** Empty if the table has no lead times. */
  readonly skillByLead: readonly LeadSkill[];
  readonly calibration: readonly MethodCalibration[];
}

/** Each row's valid day. Without times, the rows of each station and lead are taken to be successive days. */
function daysOf(table: ForecastTable): Float64Array {
  if (table.time) return table.time.map((time) => Math.floor(time / DAY));
  const days = new Float64Array(table.rows);
  for (const { rows } of groupsOf(
    table,
    ["lead", "station"],
    rowsWhere(table.rows, () => true),
  )) {
    for (let i = 0; i < rows.length; i++) days[rows[i]] = i;
  }
  return days;
}

/** Scores forecasts on the rows that have a reference. */
export function assess(
  table: ForecastTable,
  by: readonly GroupColumn[],
  entries: Omit<Contest, "observed" | "days">,
): Assessment {
  const contest = { ...entries, observed: table.obs as Float64Array, days: daysOf(table) };
  const { levels, forecasts, reference } = contest;
  const rows = rowsWhere(table.rows, (row) => !Number.isNaN(reference[0][row]));
  const total = scoreGroup(contest, { key: {}, rows });
  const grouped =
    by.length > 0 ? groupsOf(table, by, rows).flatMap((group) => scoreGroup(contest, group).scores) : [];
  const y = pick(contest.observed, rows);
  return {
    rows: rows.length,
    members: table.members.length,
    levels,
    scores: [...total.scores, ...grouped],
    comparisons: comparisonsOf(contest, total.daily),
    skillByLead: skillByLead(table, contest, rows, by.join() === "lead" ? grouped : undefined),
    calibration: forecasts.flatMap(({ method, quantiles }) =>
      levels.map((level, j) => ({
        method,
        level,
        ...quantileCalibration(y, pick(quantiles[j], rows), level),
      })),
    ),
  };
}
