import { type ForecastTable, type Remark, type TableLike, TailcastError } from "@tailcast/core";
import {
  blankColumn,
  checkTable,
  ignoredOptions,
  markOf,
  note,
  remarksOf,
  reported,
  say,
} from "@tailcast/core/internal";
import { conditionNotes, conditionTest } from "../cases/condition";
import { type Obstacle, usableRows } from "../cases/usable";
import { checkGauges } from "../gauges/check-gauges";
import { recordsOf } from "../gauges/records";
import { givenYardstick } from "../gauges/yardstick";
import { checkAmounts, checkSeed, defaultLevels, groupColumns } from "../options/settings";
import { assessment, runAssessmentTask } from "../scores/assessment";
import { chanceScoresOf } from "../scores/chances";
import { assessAlone, caveatsOf, extentOf } from "../scores/few-rows";
import { highForecastsOf } from "../scores/high-forecasts";
import { portraitOf } from "../scores/portrait";
import { climatologyOf } from "../scores/reference";
import type { MethodRole } from "../scores/role";
import type { MethodForecasts } from "../scores/scores";
import { findColumn } from "../table/columns";
import { groupsOf } from "../table/groups";
import { lacksAllMembers, topOf } from "../table/members";
import { guessVariable } from "../table/variable";
import { finish } from "../work";
import { amountsToScore, chanceColumns, lackingChanceNotes } from "./chance-columns";
import type { Evaluation } from "./evaluate";
import type { EvaluateOptions } from "./fold-task";
import { foldObstacle, possibleFolds } from "./folds";
import { givenDistributions } from "./given-distributions";
import { forecastsIn } from "./quantile-columns";
import { type EnsembleScores, ensembleForecasts } from "./raw-ensemble";

const VERIFY_KEYS = [
  "by",
  "folds",
  "where",
  "season",
  "variable",
  "seed",
  "highForecasts",
  "exceed",
  "portrait",
] as const;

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
      return markOf("bad-input", `a quantile ${forecasts.length > 1 ? `of ${lacking.method} ` : ""}missing`);
    return lacksAllMembers(table, row) ? markOf("no-members") : undefined;
  };
}

function crossingNotes(forecasts: readonly MethodForecasts[], rows: Int32Array): Remark[] {
  return forecasts.flatMap(({ method, quantiles }) => {
    const { length } = rows.filter((row) =>
      quantiles.some((column, j) => j > 0 && column[row] < quantiles[j - 1][row]),
    );
    if (length === 0) return [];
    const text = `${method}: quantiles cross in ${length} of ${rows.length} rows; they are scored as given`;
    return note("quantiles-cross", text, { method, rows: length });
  });
}

/**
 * Scores a table's `q<level>` and `exceed<amount>` columns, and its members if it has any, against its observations.
 *
 * A `method` column tells several forecasts apart; without one, the forecast is called `forecast`. In it, the names
 * `climatology` and `ensemble` stand for the reference and the raw members, as `evaluate` writes them. All are
 * scored on the cases that all cover, against climatology from the other folds, as `evaluate` makes it.
 * One row is enough. Under 20 rows, or for a single day, there is no climatology, and each skill and exceedance ratio is NaN.
 */
export function verify(given: TableLike, options: VerifyOptions = {}): Verification {
  const table = checkTable(given);
  if (!table.obs)
    throw new TailcastError(
      "BAD_DATA",
      say`there is no column of observations; give one as ${{ option: "obs" }}, or a file of them as ${{ option: "observations" }}`,
    );
  const variable = guessVariable(table, options.variable);
  const chances = chanceColumns(table);
  const { cases, forecasts, ...found } = forecastsIn(table, chances.columns);

  const size = cases.members.length;
  if (forecasts.length === 0 && size === 0)
    throw new TailcastError(
      "BAD_DATA",
      chances.remarks.find(({ severity }) => severity === "warning")?.text ??
        "there are no quantile columns and no members; name each column by its level, such as q0.99, or by its amount, such as exceed20",
    );
  const amounts = amountsToScore(checkAmounts(options.exceed), forecasts, size > 0);
  const levels = found.levels.length > 0 || size === 0 ? found.levels : defaultLevels(size);
  const seed = checkSeed(options.seed);
  const by = groupColumns(cases, options.by);
  const rule = options.folds ?? (findColumn(cases, "fold") || cases.texts.has("fold") ? "fold" : undefined);
  const [noForecast, noFold] = [missingForecast(cases, forecasts), foldObstacle(cases, rule)];
  const usable = usableRows(cases, options.season, (row) => noForecast(row) ?? noFold(row));
  const rows = usable.rows.filter(conditionTest(cases, options.where));
  const notes = conditionNotes(options.where, rows.length, usable.rows.length);
  const folds = possibleFolds(cases, usable.rows, rule, by, options.folds !== undefined);
  const groups = groupsOf(cases, by, rows);
  const extent = extentOf(cases, groups, folds !== undefined && typeof rule === "string" && rule !== "year");
  const foldLabels = blankColumn(cases.rows);
  for (const row of rows) foldLabels[row] = folds?.labels[row] ?? 1;
  const climate = extent.hasClimatology ? climatologyOf(cases, groups, foldLabels) : undefined;
  const reference = climate?.quantiles(levels);

  const has = (wanted: MethodRole): boolean => forecasts.some(({ role }) => role === wanted);
  const climatology =
    climate && reference && !has("climatology")
      ? {
          method: "climatology",
          role: "climatology" as const,
          quantiles: reference,
          exceedances: amounts.map((amount) => ({ amount, values: climate.chances(amount) })),
        }
      : undefined;
  if (size > 0 && has("ensemble"))
    notes.push(
      note(
        "ensemble-by-quantiles",
        "the method ensemble is scored by its quantile columns, and not by the members",
      ),
    );
  const ensemble =
    size > 0 && !has("ensemble")
      ? ensembleForecasts(cases, rows, { variable, levels, seed }, amounts)
      : undefined;
  const all = [climatology ?? [], ensemble ?? [], forecasts].flat();
  const entries = { levels, forecasts: all.filter(({ quantiles }) => quantiles.length > 0), seed };
  const isRanked = reference !== undefined && entries.forecasts.length > 0;
  const scores = isRanked
    ? finish(assessment(cases, by, foldLabels, { ...entries, reference }), runAssessmentTask)
    : assessAlone(cases, by, rows, entries);
  const { placings, ...whole } = givenDistributions(cases, rows, variable, {
    ...entries,
    ensemble,
    climatology,
    climateAt: climate?.quantiles,
  });
  const yardstick = givenYardstick(cases, found.levels, forecasts);
  return {
    ...scores,
    ...chanceScoresOf(cases, groups, all, climate?.chances),
    ...whole,
    days: extent.days,
    caveats: caveatsOf(extent, levels),
    folds: climate && folds ? folds.description : "none",
    foldLabels,
    ...(options.highForecasts &&
      isRanked && { highForecasts: highForecastsOf(cases, topOf(cases), by, foldLabels, entries) }),
    ...(options.portrait &&
      isRanked && {
        portrait: portraitOf({ table: cases, top: topOf(cases), rows, ...entries, placings }, scores),
      }),
    forecasts: all,
    ...reported([
      ...usable.notes,
      ...remarksOf(table),
      ...ignoredOptions("verify", options, VERIFY_KEYS),
      ...(yardstick ? checkGauges(recordsOf(cases, usable.rows, variable, yardstick)) : []),
      ...notes,
      ...(climate?.notes ?? []),
      ...crossingNotes(forecasts, rows),
      ...chances.remarks,
      ...lackingChanceNotes(forecasts, amounts, rows),
    ]),
  };
}
