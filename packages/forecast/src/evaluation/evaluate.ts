import { type ForecastTable, TailcastError } from "@tailcast/core";
import { conditionNotes } from "../cases/condition";
import { summarizeNotes } from "../cases/notes";
import { checkTallies } from "../cases/usable";
import {
  type Assessment,
  assessment,
  type CalibrationTask,
  runAssessmentTask,
  type ScoreTask,
} from "../scores/assessment";
import { type HighForecasts, highForecastsOf } from "../scores/high-forecasts";
import type { MethodForecasts } from "../scores/scores";
import { joinLabels, joinNumbers } from "../table/extract";
import { compareKeys, groupName } from "../table/groups";
import { finish, type Progress, type Work } from "../tasks/work";
import {
  crossValidation,
  type EvaluateOptions,
  type EvaluationPart,
  runFoldTask,
  wholeGroups,
} from "./cross-validation";
import { joinFolds } from "./folds";

/** The out-of-fold forecasts of several methods, and their scores. */
export interface Evaluation extends Assessment {
  /** How rows were held out, in words. */
  readonly folds: string;
  /** The fold of each row of the table; NaN for one that was not scored. */
  readonly foldLabels: Float64Array;
  readonly forecasts: readonly MethodForecasts[];
  /** Present if it was asked for, and the table has enough rows with members or a `fcst` column. */
  readonly highForecasts?: HighForecasts;
  readonly notes: readonly string[];
}

/**
 * Scores the parts of a cross-validation. The result is for the table that comes with it, whose rows are in the
 * order of their groups, so that no sum depends on how the groups were shared out.
 */
export function* mergeEvaluation(
  parts: readonly EvaluationPart[],
  options: Pick<EvaluateOptions, "highForecasts"> = {},
): Work<{ table: ForecastTable; evaluation: Evaluation }, ScoreTask | CalibrationTask> {
  const { usable, notes } = checkTallies(parts.map(({ tally }) => tally));
  const { settings, methods, members, where, keyNames, units } = parts[0].shared;
  const { levels, by, seed } = settings;
  const groups = parts.flatMap((part) => part.groups).sort((a, b) => compareKeys(a.key, b.key));
  const folds = joinFolds(groups.map((group) => group.folds));
  notes.push(
    ...conditionNotes(
      where,
      groups.reduce((sum, { met }) => sum + met, 0),
      usable,
    ),
  );
  const unscored = groups.filter(({ quantiles }) => quantiles[0][0].every(Number.isNaN));
  if (unscored.length === groups.length) {
    throw new TailcastError(
      "TOO_FEW_ROWS",
      "no group has rows in two folds; give more data, or change --by, --folds or --where",
    );
  }
  for (const { key, met } of unscored.filter(({ met }) => met > 0))
    notes.push(
      `left out ${met} rows of ${groupName(key)}: they are all in one fold, so none are left to learn from`,
    );

  const [obs, time, lead, top] = (["obs", "time", "lead", "top"] as const).map(
    (name) => groups[0][name] && joinNumbers(groups.flatMap((group) => group[name] ?? [])),
  );
  const station = groups[0].station && joinLabels(groups.flatMap((group) => group.station ?? []));
  const rows = folds.labels.length;
  const table = {
    rows,
    obs,
    time,
    lead,
    station,
    members: [],
    numbers: new Map(),
    texts: new Map(),
    keyNames,
    units,
  };
  const columnsOf = (m: number): Float64Array[] =>
    levels.map((_, j) => joinNumbers(groups.map(({ quantiles }) => quantiles[m][j])));
  const reference = columnsOf(methods.length);
  const forecasts = methods.map((method, m) => ({ method, quantiles: columnsOf(m) }));
  const foldLabels = folds.labels.map((label, row) => (Number.isNaN(reference[0][row]) ? Number.NaN : label));
  const evaluation = {
    ...(yield* assessment(table, by, { levels, forecasts, reference, seed })),
    members,
    folds: folds.description,
    foldLabels,
    ...(options.highForecasts && {
      highForecasts: highForecastsOf(table, top, by, foldLabels, { levels, forecasts, seed }),
    }),
    forecasts,
    notes: [...notes, ...summarizeNotes(groups.flatMap((group) => group.notes))],
  };
  return { table, evaluation };
}

/** Cross-validates methods on a table. Nothing about a held-out row reaches its model or its reference. */
export function evaluate(
  table: ForecastTable,
  options: EvaluateOptions = {},
  progress?: Progress,
): Evaluation {
  const part = finish(crossValidation(table, options), (task) => runFoldTask(task, options), progress);
  const { evaluation } = finish(mergeEvaluation([part], options), runAssessmentTask);
  const groups = wholeGroups(table, part.shared.settings);
  const inTableOrder = (values: Float64Array): Float64Array => {
    const column = new Float64Array(table.rows).fill(Number.NaN);
    let next = 0;
    for (const { rows } of groups) for (const row of rows) column[row] = values[next++];
    return column;
  };
  return {
    ...evaluation,
    foldLabels: inTableOrder(evaluation.foldLabels),
    forecasts: evaluation.forecasts.map(({ method, quantiles }) => ({
      method,
      quantiles: quantiles.map(inTableOrder),
    })),
  };
}
