import {
  checkChoice,
  checkCount,
  DEFAULT_SEED,
  type ForecastTable,
  rangeOf,
  TailcastError,
  type Variable,
} from "@tailcast/core";
import { rowsMeeting } from "../cases/condition";
import { findColumn } from "../cases/predictor";
import { type Obstacle, usableRows } from "../cases/usable";
import { defaultLevels, groupColumns, observationsOf } from "../options/settings";
import { assess } from "../scores/assessment";
import { highForecastsOf, topOf } from "../scores/high-forecasts";
import { possibleFolds, referenceOf } from "../scores/reference";
import type { MethodForecasts } from "../scores/scores";
import { groupsOf } from "../table/groups";
import { checkVariable, VARIABLES } from "../table/variable";
import type { EvaluateOptions } from "./cross-validation";
import type { Evaluation } from "./evaluate";
import { foldObstacle } from "./folds";
import { forecastsIn } from "./quantile-columns";
import { type EnsembleScores, ensembleQuantiles, ensembleScores } from "./raw-ensemble";

/** What to score, and how to make its climatology. `folds` defaults to a column called `fold`, if there is one. */
export type VerifyOptions = Pick<
  EvaluateOptions,
  "by" | "folds" | "where" | "season" | "variable" | "seed" | "highForecasts"
>;

/** The scores of forecasts that were made elsewhere. With a `method` column, arrays have a value per case. */
export interface Verification extends Evaluation {
  /** Present if the table has members. */
  readonly ensemble?: EnsembleScores;
}

/** Precipitation, unless it is named or the data go below zero. */
export function variableOf(table: ForecastTable, given: Variable | undefined): Variable {
  if (given === undefined) return rangeOf(observationsOf(table))[0] < 0 ? "other" : "precipitation";
  checkVariable(table, checkChoice(given, VARIABLES, "--variable"));
  return given;
}

function missingForecast({ members }: ForecastTable, forecasts: readonly MethodForecasts[]): Obstacle {
  return (row) => {
    const lacking = forecasts.find(({ quantiles }) =>
      quantiles.some((column) => !Number.isFinite(column[row])),
    );
    if (lacking)
      return forecasts.length > 1 ? `a quantile of ${lacking.method} missing` : "a quantile missing";
    return members.length > 0 && members.every((member) => Number.isNaN(member[row]))
      ? "no members"
      : undefined;
  };
}

function crossingNotes(forecasts: readonly MethodForecasts[], rows: Int32Array): string[] {
  return forecasts.flatMap(({ method, quantiles }) => {
    const { length } = rows.filter((row) =>
      quantiles.some((column, j) => j > 0 && column[row] < quantiles[j - 1][row]),
    );
    return length > 0
      ? [`${method}: quantiles cross in ${length} of ${rows.length} rows; they are scored as given`]
      : [];
  });
}

/**
 * Scores a table's `q<level>` columns, and its members if it has any, against its observations.
 *
 * A `method` column tells several forecasts apart; without one, the forecast is called `forecast`. All are
 * scored on the cases that all cover, against climatology from the other folds, as `evaluate` makes it.
 */
export function verify(table: ForecastTable, options: VerifyOptions = {}): Verification {
  const variable = variableOf(table, options.variable);
  const { cases, forecasts, ...found } = forecastsIn(table);
  const observed = observationsOf(cases);
  const size = cases.members.length;
  if (forecasts.length === 0 && size === 0)
    throw new TailcastError(
      "BAD_DATA",
      "there are no quantile columns and no members; name each column by its level, such as q0.99",
    );
  const levels = forecasts.length > 0 ? found.levels : defaultLevels(size);
  const seed = checkCount(options.seed ?? DEFAULT_SEED, "--seed", 0);
  const by = groupColumns(cases, options.by);
  const rule = options.folds ?? (findColumn(cases, "fold") || cases.texts.has("fold") ? "fold" : undefined);
  const [noForecast, noFold] = [missingForecast(cases, forecasts), foldObstacle(cases, rule)];
  const usable = usableRows(cases, options.season, (row) => noForecast(row) ?? noFold(row));
  const { rows, notes } = rowsMeeting(cases, usable.rows, options.where);
  const folds = possibleFolds(cases, usable.rows, rule, by, options.folds !== undefined);
  const foldLabels = new Float64Array(cases.rows).fill(Number.NaN);
  for (const row of rows) foldLabels[row] = folds?.labels[row] ?? 1;
  const climatology = referenceOf(observed, groupsOf(cases, by, rows), foldLabels, levels);

  const has = (name: string): boolean => forecasts.some(({ method }) => method === name);
  const all = has("climatology") ? [] : [{ method: "climatology", quantiles: climatology.reference }];
  if (size > 0 && has("ensemble"))
    notes.push("the method ensemble is scored by its quantile columns, and not by the members");
  else if (size > 0)
    all.push({ method: "ensemble", quantiles: ensembleQuantiles(cases, rows, { variable, levels, seed }) });
  const entries = { levels, forecasts: [...all, ...forecasts], reference: climatology.reference, seed };
  return {
    ...assess(cases, by, entries),
    ensemble: size > 0 ? ensembleScores(cases, rows, { variable }) : undefined,
    folds: folds?.description ?? "none",
    foldLabels,
    ...(options.highForecasts && {
      highForecasts: highForecastsOf(cases, topOf(cases), by, foldLabels, entries),
    }),
    forecasts: entries.forecasts,
    notes: [...usable.notes, ...notes, ...climatology.notes, ...crossingNotes(forecasts, rows)],
  };
}
