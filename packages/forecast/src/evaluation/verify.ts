import {
  checkTable,
  type ForecastTable,
  type TableLike,
  TailcastError,
  unknownOptions,
} from "@tailcast/core";
import { rowsMeeting } from "../cases/condition";
import { type Obstacle, usableRows } from "../cases/usable";
import { checkSeed, defaultLevels, groupColumns } from "../options/settings";
import { assess } from "../scores/assessment";
import { assessAlone, caveatsOf, extentOf } from "../scores/few-rows";
import { highForecastsOf } from "../scores/high-forecasts";
import { referenceOf } from "../scores/reference";
import type { MethodForecasts } from "../scores/scores";
import { findColumn, observationsOf } from "../table/columns";
import { blankColumn } from "../table/extract";
import { groupsOf } from "../table/groups";
import { lacksAllMembers, topOf } from "../table/members";
import { guessVariable } from "../table/variable";
import type { Evaluation } from "./evaluate";
import type { EvaluateOptions } from "./fold-task";
import { foldObstacle, possibleFolds } from "./folds";
import { forecastsIn } from "./quantile-columns";
import { type EnsembleScores, ensembleQuantiles, ensembleScores } from "./raw-ensemble";

const VERIFY_KEYS = ["by", "folds", "where", "season", "variable", "seed", "highForecasts"] as const;

/** What to score, and how to make its climatology. `folds` defaults to a column called `fold`, if there is one. */
export type VerifyOptions = Pick<EvaluateOptions, (typeof VERIFY_KEYS)[number]>;

/** The scores of forecasts that were made elsewhere. With a `method` column, arrays have a value per case. */
export interface Verification extends Evaluation {
  /** The valid days that were scored, in the group that has most. */
  readonly days: number;
  /** Sentences on what cannot be judged from so few rows or days, and how many it takes. */
  readonly caveats: readonly string[];
  /** Present if the table has members. */
  readonly ensemble?: EnsembleScores;
}

function missingForecast(table: ForecastTable, forecasts: readonly MethodForecasts[]): Obstacle {
  return (row) => {
    const lacking = forecasts.find(({ quantiles }) =>
      quantiles.some((column) => !Number.isFinite(column[row])),
    );
    if (lacking)
      return forecasts.length > 1 ? `a quantile of ${lacking.method} missing` : "a quantile missing";
    return lacksAllMembers(table, row) ? "no members" : undefined;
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
 * One row is enough. Under 20 rows, or for a single day, there is no climatology, and each skill and exceedance ratio is NaN.
 */
export function verify(given: TableLike, options: VerifyOptions = {}): Verification {
  const table = checkTable(given);
  if (!table.obs)
    throw new TailcastError(
      "BAD_DATA",
      "there is no column of observations; give one as `obs`, or a file of them as `observations`",
    );
  const variable = guessVariable(table, options.variable);
  const { cases, forecasts, ...found } = forecastsIn(table);
  const observed = observationsOf(cases);
  const size = cases.members.length;
  if (forecasts.length === 0 && size === 0)
    throw new TailcastError(
      "BAD_DATA",
      "there are no quantile columns and no members; name each column by its level, such as q0.99",
    );
  const levels = forecasts.length > 0 ? found.levels : defaultLevels(size);
  const seed = checkSeed(options.seed);
  const by = groupColumns(cases, options.by);
  const rule = options.folds ?? (findColumn(cases, "fold") || cases.texts.has("fold") ? "fold" : undefined);
  const [noForecast, noFold] = [missingForecast(cases, forecasts), foldObstacle(cases, rule)];
  const usable = usableRows(cases, options.season, (row) => noForecast(row) ?? noFold(row));
  const { rows, notes } = rowsMeeting(cases, usable.rows, options.where);
  const folds = possibleFolds(cases, usable.rows, rule, by, options.folds !== undefined);
  const groups = groupsOf(cases, by, rows);
  const extent = extentOf(cases, groups, folds !== undefined && typeof rule === "string" && rule !== "year");
  const foldLabels = blankColumn(cases.rows);
  for (const row of rows) foldLabels[row] = folds?.labels[row] ?? 1;
  const climatology = extent.hasClimatology ? referenceOf(observed, groups, foldLabels, levels) : undefined;

  const has = (name: string): boolean => forecasts.some(({ method }) => method === name);
  const all =
    !climatology || has("climatology") ? [] : [{ method: "climatology", quantiles: climatology.reference }];
  if (size > 0 && has("ensemble"))
    notes.push("the method ensemble is scored by its quantile columns, and not by the members");
  else if (size > 0)
    all.push({ method: "ensemble", quantiles: ensembleQuantiles(cases, rows, { variable, levels, seed }) });
  const entries = { levels, forecasts: [...all, ...forecasts], seed };
  return {
    ...(climatology
      ? assess(cases, by, foldLabels, { ...entries, reference: climatology.reference })
      : assessAlone(cases, by, rows, entries)),
    days: extent.days,
    caveats: caveatsOf(extent, levels),
    ensemble: size > 0 ? ensembleScores(cases, rows, { variable }) : undefined,
    folds: climatology && folds ? folds.description : "none",
    foldLabels,
    ...(options.highForecasts &&
      climatology && {
        highForecasts: highForecastsOf(cases, topOf(cases), by, foldLabels, entries),
      }),
    forecasts: entries.forecasts,
    notes: [
      ...usable.notes,
      ...(table.notes ?? []),
      ...unknownOptions("verify", options, VERIFY_KEYS),
      ...notes,
      ...(climatology?.notes ?? []),
      ...crossingNotes(forecasts, rows),
    ],
    warnings: [],
  };
}
