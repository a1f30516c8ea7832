import type { ForecastTable, Reported, TableLike } from "@tailcast/core";
import {
  blankColumn,
  checkTable,
  distinctFinite,
  pick,
  reported,
  rowsWhere,
  scatter,
} from "@tailcast/core/internal";
import { sum } from "simple-statistics";
import { summarizeNotes } from "../cases/fit-notes";
import { checkTallies } from "../cases/usable";
import { gaugeRemarks } from "../gauges/check-gauges";
import { eventsOf, nameOf } from "../options/events";
import {
  type Assessment,
  assessment,
  type CalibrationTask,
  runAssessmentTask,
  type ScoreTask,
} from "../scores/assessment";
import { type ChanceScores, chanceScoresOf } from "../scores/chances";
import { type HighForecasts, highForecastsOf } from "../scores/high-forecasts";
import { type Portrait, portraitOf } from "../scores/portrait";
import { climatologyOf, referenceGroups } from "../scores/reference";
import type { MethodForecasts } from "../scores/scores";
import { type DistributionScore, distributionScore } from "../scores/whole-distribution";
import { joinLabels, joinNumbers } from "../table/extract";
import { compareKeys, type Group, groupsOf, rowsOf } from "../table/groups";
import { levelRemarks } from "../table/warning-levels";
import { finish, type Progress, type Work } from "../work";
import { type EvaluatedGroup, type EvaluationPart, forecastFolds } from "./cross-validation";
import { planFolds } from "./fold-plan";
import type { EvaluateOptions } from "./fold-task";
import type { HindcastBlock } from "./forward";
import { joinGroups } from "./held-out";
import { holdoutOf } from "./holdout";
import { runFoldTask } from "./run-fold";
import { wholeGroups } from "./split-groups";

/** The out-of-fold forecasts of several methods, and their scores. */
export interface Evaluation extends Assessment, ChanceScores, Reported {
  /** The CRPS and the PIT histogram of each method whose whole distribution is known. */
  readonly distributions: readonly DistributionScore[];
  /** How rows were held out, in words. */
  readonly folds: string;
  /** Present with `folds: "forward"`: the blocks that were scored. */
  readonly hindcast?: readonly HindcastBlock[];
  /** The fold of each row of the table; NaN for one that was not scored. */
  readonly foldLabels: Float64Array;
  readonly forecasts: readonly MethodForecasts[];
  /** Present if it was asked for, and the table has enough rows with members or a `fcst` column. */
  readonly highForecasts?: HighForecasts;
  /** Present if it was asked for, and there is a climatology. */
  readonly portrait?: Portrait;
}

/** Cross-validates methods on a table. Nothing about a held-out row reaches its model or its reference. */
export function evaluate(given: TableLike, options: EvaluateOptions = {}, progress?: Progress): Evaluation {
  const table = checkTable(given);
  const heldOut = finish(
    forecastFolds(planFolds(table, options, false)),
    (task) => runFoldTask(task, options),
    progress,
  );
  const { evaluation } = finish(mergeEvaluation([heldOut], options), runAssessmentTask);
  return inTableOrder(evaluation, table.rows, wholeGroups(table, heldOut.shared.settings));
}

/**
 * Scores the parts of a cross-validation. The result is for the table that comes with it, whose rows are in the
 * order of their groups, so that no sum depends on how the groups were shared out.
 */
export function* mergeEvaluation(
  parts: readonly EvaluationPart[],
  options: Pick<EvaluateOptions, "highForecasts" | "portrait"> = {},
): Work<{ table: ForecastTable; evaluation: Evaluation }, ScoreTask | CalibrationTask> {
  const { usable, notes: leftOut } = checkTallies(parts.map(({ tally }) => tally));
  const { shared } = parts[0];
  const { levels, by, seed } = shared.settings;
  const groups = parts.flatMap((part) => part.groups).sort((a, b) => compareKeys(a.key, b.key));
  const table = joinTables(groups, shared);
  const { asked } = shared;
  const periods = distinctFinite(parts.flatMap((part) => part.periods));
  const heldOut = joinGroups(groups);
  const compared = shared.methods.findIndex(({ role }) => role === "climatology");
  const referencePlace = compared < 0 ? shared.methods.length : compared;
  const reference = heldOut.methods[referencePlace].quantiles;
  const {
    holdout,
    description,
    hindcast,
    notes: unscored,
  } = holdoutOf(table, groups, reference[0], shared, usable);
  const foldLabels = holdout.labels;
  const rows = rowsWhere(table.rows, (row) => !Number.isNaN(foldLabels[row]));
  const climate = climatologyOf(table, referenceGroups(table, by, holdout), holdout);
  const remarks = [
    ...leftOut,
    ...shared.remarks,
    ...gaugeRemarks(parts.map(({ gauges }) => gauges)),
    ...unscored,
    ...(asked.thresholds ? levelRemarks(asked.thresholds, table, periods) : []),
    ...climate.beyondRecord(levels),
    ...summarizeNotes(heldOut.notes),
  ];
  const events = eventsOf(asked, table);
  const forecasts = shared.methods.map(({ method, role }, m): MethodForecasts => {
    const { quantiles, chances } = heldOut.methods[m];
    // A fitted climatology keeps only some of its observations, so its chances are rougher than the reference's.
    const exceedances = events.map((event, j) => ({
      ...nameOf(event),
      values: role === "climatology" ? climate.chances(event) : chances[j],
    }));
    return { method, role, quantiles, exceedances };
  });
  const placings = heldOut.methods.map(({ placing }) =>
    rows.length === table.rows
      ? placing
      : { ...placing, from: pick(placing.from, rows), to: pick(placing.to, rows) },
  );
  const scores = yield* assessment(table, by, holdout, { levels, forecasts, reference, seed });
  const top = joinColumn(groups, "top");
  const high = options.highForecasts && {
    highForecasts: highForecastsOf(table, top, by, holdout, { levels, forecasts, seed }),
  };
  const portrait = options.portrait && {
    portrait: portraitOf({ table, top, rows, forecasts, placings }, scores),
  };

  return {
    table,
    evaluation: {
      ...scores,
      ...chanceScoresOf(table, groupsOf(table, by, rows), { events, levels, forecasts }, climate.chances),
      distributions: shared.methods.map(({ method }, m) =>
        distributionScore(method, placings[m], placings[referencePlace]),
      ),
      members: shared.members,
      folds: description,
      ...(hindcast && { hindcast }),
      foldLabels,
      ...high,
      ...portrait,
      forecasts,
      ...reported(remarks),
    },
  };
}

function joinColumn(
  groups: readonly EvaluatedGroup[],
  name: "obs" | "time" | "lead" | "top",
): Float64Array | undefined {
  return groups[0][name] && joinNumbers(groups.flatMap((group) => group[name] ?? []));
}

function joinTables(
  groups: readonly EvaluatedGroup[],
  { keyNames, units, period }: EvaluationPart["shared"],
): ForecastTable {
  const rows = sum(groups.map(({ folds }) => folds.labels.length));
  return {
    rows,
    period: period ? new Float64Array(rows).fill(period) : undefined,
    obs: joinColumn(groups, "obs"),
    time: joinColumn(groups, "time"),
    lead: joinColumn(groups, "lead"),
    station: groups[0].station && joinLabels(groups.flatMap((group) => group.station ?? [])),
    members: [],
    numbers: new Map(),
    texts: new Map(),
    keyNames,
    units,
  };
}

/** Puts the columns of an evaluation, which run group by group, back in the order of the table's rows. */
function inTableOrder(evaluation: Evaluation, count: number, groups: readonly Group[]): Evaluation {
  const rows = rowsOf(groups);
  const reorder = (values: Float64Array): Float64Array => scatter(values, rows, blankColumn(count));
  return {
    ...evaluation,
    foldLabels: reorder(evaluation.foldLabels),
    forecasts: evaluation.forecasts.map(({ quantiles, exceedances = [], ...own }) => ({
      ...own,
      quantiles: quantiles.map(reorder),
      exceedances: exceedances.map(({ values, ...event }) => ({ ...event, values: reorder(values) })),
    })),
  };
}
