import type { ForecastTable, GroupColumn } from "@tailcast/core";
import { pick, rowsWhere } from "@tailcast/core/internal";
import { type Calibration, quantileCalibration } from "@tailcast/verification";
import { observationsOf } from "../table/columns";
import { daysOf, periodOf } from "../table/days";
import { groupsOf, rowsOf } from "../table/groups";
import type { Work } from "../work";
import { type Breakdown, breakdownOf } from "./breakdown";
import { type Comparison, comparisonsOf } from "./comparisons";
import { type Drift, driftsOf } from "./drift";
import { type LeadSkill, skillByLead } from "./lead-skill";
import { type Miscalibration, miscalibrationsOf } from "./miscalibration";
import { climatologyOf, type Holdout, referenceGroups } from "./reference";
import { type MethodRoles, rolesOf } from "./role";
import { type Score, type Scoring, scoreGroup } from "./scores";

/** Scoring one quantile of a row costs about this share of learning from the row. */
const SCORING_EFFORT = 0.03;

/** Both decompositions and the reliability diagram of one method at one level, on all rows. */
export interface MethodCalibration extends Calibration {
  readonly method: string;
  readonly level: number;
}

/** How several methods did on the same rows. */
export interface Assessment extends Breakdown {
  /** The number of rows scored. */
  readonly rows: number;
  /** The first and last valid time among them, in ISO form. Absent without times. */
  readonly period?: readonly [string, string];
  readonly members: number;
  readonly levels: readonly number[];
  /** Which methods are the built-in climatology and the raw ensemble. */
  readonly methodRoles?: MethodRoles;
  /** For all rows together (`group: {}`), and then for each group. */
  readonly scores: readonly Score[];
  readonly comparisons: readonly Comparison[];
  /** The stations and lead times at which a method is exceeded far too often or too seldom, the worst first. */
  readonly miscalibrated: readonly Miscalibration[];
  /** The methods that have lately been exceeded far more often than before. */
  readonly drifts: readonly Drift[];
  /** Empty if the table has no lead times. */
  readonly skillByLead: readonly LeadSkill[];
  readonly calibration: readonly MethodCalibration[];
}

/** All scores but the calibration. */
export interface ScoreTask {
  readonly kind: "score";
  readonly table: ForecastTable;
  readonly by: readonly GroupColumn[];
  readonly scoring: Omit<Scoring, "seasonal">;
  readonly holdout: Holdout;
  readonly rows: Int32Array;
}

/** The calibration of one method at one level. */
export interface CalibrationTask {
  readonly kind: "calibration";
  readonly method: string;
  readonly level: number;
  readonly observed: Float64Array;
  readonly forecast: Float64Array;
  readonly days: Float64Array;
}

type Scored = Omit<Assessment, "rows" | "period" | "members" | "levels" | "methodRoles" | "calibration">;

export function runAssessmentTask(task: ScoreTask | CalibrationTask): Scored | MethodCalibration {
  if (task.kind === "calibration") {
    const { method, level, observed, forecast, days } = task;
    return { method, level, ...quantileCalibration(observed, forecast, level, { days }) };
  }
  const { table, by, holdout, rows } = task;
  const groups = groupsOf(table, by, rows);
  const scoring = {
    ...task.scoring,
    seasonal: climatologyOf(table, referenceGroups(table, by, holdout), holdout).seasonal(
      task.scoring.levels,
    ),
  };
  const total = scoreGroup(scoring, { key: {}, rows });
  const grouped = by.length > 0 ? groups.flatMap((group) => scoreGroup(scoring, group).scores) : [];
  return {
    scores: [...total.scores, ...grouped],
    comparisons: comparisonsOf(scoring, rows, total.daily),
    miscalibrated: miscalibrationsOf(table, scoring, rows),
    drifts: driftsOf(table, scoring, rows),
    skillByLead: skillByLead(table, scoring, rows, by.join() === "lead" ? grouped : undefined),
    ...breakdownOf(table, scoring, rows),
  };
}

/** Scores forecasts on the rows that have a reference, as tasks. */
export function* assessment(
  table: ForecastTable,
  by: readonly GroupColumn[],
  holdout: Holdout,
  entries: Omit<Scoring, "observed" | "days" | "seasonal">,
): Work<Assessment, ScoreTask | CalibrationTask> {
  const scoring = { ...entries, observed: observationsOf(table), days: daysOf(table) };
  const { levels, forecasts, reference } = scoring;
  const scoredRows = rowsWhere(table.rows, (row) => !Number.isNaN(reference[0][row]));
  // Sums run group by group, so that their last bits do not depend on how the groups' rows are interleaved.
  const rows = rowsOf(groupsOf(table, by, scoredRows));
  const observed = pick(scoring.observed, rows);
  const days = pick(scoring.days, rows);
  const calibrations = forecasts.flatMap(({ method, quantiles }) =>
    levels.map(
      (level, j) => (): CalibrationTask => ({
        kind: "calibration",
        method,
        level,
        observed,
        days,
        forecast: pick(quantiles[j], rows),
      }),
    ),
  );
  const [scored, ...calibration] = (yield {
    what: "scores",
    effort: rows.length * calibrations.length * SCORING_EFFORT,
    tasks: [() => ({ kind: "score", table, by, scoring, holdout, rows }), ...calibrations],
  }) as [Scored, ...MethodCalibration[]];
  return {
    rows: rows.length,
    period: table.time && periodOf(pick(table.time, rows)),
    members: table.members.length,
    levels,
    methodRoles: rolesOf(forecasts),
    ...scored,
    calibration,
  };
}
