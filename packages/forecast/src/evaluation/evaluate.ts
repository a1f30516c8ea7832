import { checkTable, type ForecastTable, type TableLike, TailcastError } from "@tailcast/core";
import { sum } from "simple-statistics";
import { conditionNotes } from "../cases/condition";
import { summarizeNotes } from "../cases/fit-notes";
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
import { blankColumn, joinLabels, joinNumbers } from "../table/extract";
import { compareKeys, type Group, groupName } from "../table/groups";
import { finish, type Progress, type Work } from "../work";
import { type EvaluatedGroup, type EvaluationPart, forecastFolds, wholeGroups } from "./cross-validation";
import { type EvaluateOptions, runFoldTask } from "./fold-task";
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
  /** One for each option that none of the methods uses. */
  readonly warnings: readonly string[];
}

/** Cross-validates methods on a table. Nothing about a held-out row reaches its model or its reference. */
export function evaluate(given: TableLike, options: EvaluateOptions = {}, progress?: Progress): Evaluation {
  const table = checkTable(given);
  const heldOut = finish(forecastFolds(table, options), (task) => runFoldTask(task, options), progress);
  const { evaluation } = finish(mergeEvaluation([heldOut], options), runAssessmentTask);
  return inTableOrder(evaluation, table.rows, wholeGroups(table, heldOut.shared.settings));
}

/**
 * Scores the parts of a cross-validation. The result is for the table that comes with it, whose rows are in the
 * order of their groups, so that no sum depends on how the groups were shared out.
 */
export function* mergeEvaluation(
  parts: readonly EvaluationPart[],
  options: Pick<EvaluateOptions, "highForecasts"> = {},
): Work<{ table: ForecastTable; evaluation: Evaluation }, ScoreTask | CalibrationTask> {
  const { usable, notes: leftOut } = checkTallies(parts.map(({ tally }) => tally));
  const { shared } = parts[0];
  const { levels, by, seed } = shared.settings;
  const groups = parts.flatMap((part) => part.groups).sort((a, b) => compareKeys(a.key, b.key));
  const folds = joinFolds(groups.map((group) => group.folds));
  const notes = [
    ...leftOut,
    ...shared.notes,
    ...conditionNotes(shared.where, sum(groups.map(({ met }) => met)), usable),
    ...unscoredNotes(groups),
    ...summarizeNotes(groups.flatMap((group) => group.notes)),
  ];
  const table = joinTables(groups, shared);
  const { forecasts, reference } = joinForecasts(groups, shared);
  const foldLabels = folds.labels.map((label, row) => (Number.isNaN(reference[0][row]) ? Number.NaN : label));
  const scores = yield* assessment(table, by, foldLabels, { levels, forecasts, reference, seed });
  const high = options.highForecasts && {
    highForecasts: highForecastsOf(table, joinColumn(groups, "top"), by, foldLabels, {
      levels,
      forecasts,
      seed,
    }),
  };
  const { members, warnings } = shared;
  return {
    table,
    evaluation: {
      ...scores,
      members,
      folds: folds.description,
      foldLabels,
      ...high,
      forecasts,
      notes,
      warnings,
    },
  };
}

/** A note for each group that could not be cross-validated. Throws if none could. */
function unscoredNotes(groups: readonly EvaluatedGroup[]): string[] {
  const unscored = groups.filter(({ quantiles }) => quantiles[0][0].every(Number.isNaN));
  if (unscored.length === groups.length) {
    throw new TailcastError(
      "TOO_FEW_ROWS",
      "no group has rows in two folds; give more data, or change `by`, `folds` or `where`",
    );
  }
  return unscored
    .filter(({ met }) => met > 0)
    .map(
      ({ key, met }) =>
        `left out ${met} rows of ${groupName(key)}: they are all in one fold, so none are left to learn from`,
    );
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

function joinForecasts(
  groups: readonly EvaluatedGroup[],
  { methods, settings }: EvaluationPart["shared"],
): { forecasts: MethodForecasts[]; reference: Float64Array[] } {
  const columnsOf = (m: number): Float64Array[] =>
    settings.levels.map((_, j) => joinNumbers(groups.map(({ quantiles }) => quantiles[m][j])));
  return {
    forecasts: methods.map((method, m) => ({ method, quantiles: columnsOf(m) })),
    reference: columnsOf(methods.length),
  };
}

/** Puts the columns of an evaluation, which run group by group, back in the order of the table's rows. */
function inTableOrder(evaluation: Evaluation, count: number, groups: readonly Group[]): Evaluation {
  const reorder = (values: Float64Array): Float64Array => {
    const column = blankColumn(count);
    let next = 0;
    for (const { rows } of groups) for (const row of rows) column[row] = values[next++];
    return column;
  };
  return {
    ...evaluation,
    foldLabels: reorder(evaluation.foldLabels),
    forecasts: evaluation.forecasts.map(({ method, quantiles }) => ({
      method,
      quantiles: quantiles.map(reorder),
    })),
  };
}
