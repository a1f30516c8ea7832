import { type Remark, type TableLike, TailcastError } from "@tailcast/core";
import { checkTable, ignoredOptions, note, remarksOf, reported, say } from "@tailcast/core/internal";
import { checkGauges } from "../gauges/check-gauges";
import { recordsOf } from "../gauges/records";
import { givenYardstick } from "../gauges/yardstick";
import { EVENT_KEYS, nameOf, sidesOf } from "../options/events";
import { checkSeed, defaultLevels, groupColumns } from "../options/settings";
import { assessment, runAssessmentTask } from "../scores/assessment";
import { chanceScoresOf } from "../scores/chances";
import { assessAlone, caveatsOf, extentOf } from "../scores/few-rows";
import { highForecastsOf } from "../scores/high-forecasts";
import { portraitOf } from "../scores/portrait";
import { climatologyOf, referenceGroups } from "../scores/reference";
import type { MethodRole } from "../scores/role";
import type { MethodForecasts } from "../scores/scores";
import { groupsOf } from "../table/groups";
import { topOf } from "../table/members";
import { guessVariable } from "../table/variable";
import { levelRemarks } from "../table/warning-levels";
import { finish } from "../work";
import { eventsToScore, givenChances, lackingChanceNotes } from "./chance-columns";
import type { Evaluation } from "./evaluate";
import type { EvaluateOptions } from "./fold-task";
import { FOLD_KEYS } from "./forward";
import { givenDistributions } from "./given-distributions";
import { givenRows } from "./given-rows";
import { forecastsIn } from "./quantile-columns";
import { type EnsembleScores, ensembleForecasts } from "./raw-ensemble";

const VERIFY_KEYS = [
  "by",
  ...FOLD_KEYS,
  "where",
  "season",
  "variable",
  "seed",
  "highForecasts",
  ...EVENT_KEYS,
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
 * Scores a table's `q<level>`, `exceed<amount>` and `below<amount>` columns, and its members if it has any, against its
 * observations. With `thresholds`, it also scores the columns `exceed_<label>` and `below_<label>`.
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
  const chances = givenChances(table, options);
  const { cases, forecasts, ...found } = forecastsIn(table, chances.columns);

  const size = cases.members.length;
  if (forecasts.length === 0 && size === 0)
    throw new TailcastError(
      "BAD_DATA",
      chances.remarks.find(({ severity }) => severity === "warning")?.text ??
        "there are no quantile columns and no members; name each column by its level, such as q0.99, or by its amount, such as exceed20",
    );
  const events = eventsToScore(options, cases, forecasts);
  const ofLevels = options.thresholds ? levelRemarks(options.thresholds, cases) : [];
  const levels = found.levels.length > 0 || size === 0 ? found.levels : defaultLevels(size, sidesOf(events));
  const seed = checkSeed(options.seed);
  const by = groupColumns(cases, options.by);
  const { usable, rows, holdout, folds, hasOwnFolds, hindcast, leftOut, notes } = givenRows(
    cases,
    forecasts,
    by,
    options,
  );
  const groups = groupsOf(cases, by, rows);
  const extent = extentOf(cases, groups, hasOwnFolds);
  const climate = extent.hasClimatology
    ? climatologyOf(cases, referenceGroups(cases, by, holdout), holdout)
    : undefined;
  const reference = climate?.quantiles(levels);

  const has = (wanted: MethodRole): boolean => forecasts.some(({ role }) => role === wanted);
  const climatology =
    climate && reference && !has("climatology")
      ? {
          method: "climatology",
          role: "climatology" as const,
          quantiles: reference,
          exceedances: events.map((event) => ({ ...nameOf(event), values: climate.chances(event) })),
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
      ? ensembleForecasts(cases, rows, { variable, levels, seed }, events)
      : undefined;
  const all = [climatology ?? [], ensemble ?? [], forecasts].flat();
  const entries = { levels, forecasts: all.filter(({ quantiles }) => quantiles.length > 0), seed };
  const isRanked = reference !== undefined && entries.forecasts.length > 0;
  const scores = isRanked
    ? finish(assessment(cases, by, holdout, { ...entries, reference }), runAssessmentTask)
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
    ...chanceScoresOf(cases, groups, { events, levels, forecasts: all }, climate?.chances),
    ...whole,
    days: extent.days,
    caveats: caveatsOf(extent, levels),
    folds: climate && folds ? folds : "none",
    ...(climate && hindcast && { hindcast }),
    foldLabels: holdout.labels,
    ...(options.highForecasts &&
      isRanked && { highForecasts: highForecastsOf(cases, topOf(cases), by, holdout, entries) }),
    ...(options.portrait &&
      isRanked && {
        portrait: portraitOf({ table: cases, top: topOf(cases), rows, ...entries, placings }, scores),
      }),
    forecasts: all,
    ...reported([
      ...leftOut,
      ...remarksOf(table),
      ...ignoredOptions("verify", options, VERIFY_KEYS),
      ...(yardstick ? checkGauges(recordsOf(cases, usable, variable, yardstick)) : []),
      ...notes,
      ...(climate ? [...climate.notes, ...climate.beyondRecord(levels)] : []),
      ...crossingNotes(forecasts, rows),
      ...ofLevels,
      ...chances.remarks,
      ...lackingChanceNotes(forecasts, events, rows),
    ]),
  };
}
