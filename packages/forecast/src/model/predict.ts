import {
  checkLevel,
  checkTable,
  exceedancesOf,
  type ForecastTable,
  pick,
  quantilesOf,
  rowsWhere,
  selectRows,
  type TableLike,
  TailcastError,
  unknownOptions,
  type WarningLevel,
} from "@tailcast/core";
import { casesOf } from "../cases/cases";
import { type NearbyFinder, nearbyFinder } from "../cases/nearby/nearby";
import { memberCounts } from "../cases/resize-ensemble";
import { forecastObstacle } from "../cases/usable";
import { type Bounds, intervalsOf } from "../intervals/intervals";
import { finalForecast } from "../methods/checked-method";
import { checkLevels, checkSeed } from "../options/settings";
import { blankColumn, scatter } from "../table/extract";
import { groupsOf } from "../table/groups";
import { floorOf } from "../table/variable";
import { checkCompatible } from "./compatibility";
import { type Assignment, memberRemarks, withExpectedMembers } from "./ensemble-size";
import { groupFinder } from "./group-finder";
import type { Model } from "./model";
import { readingWarnings } from "./out-of-line/forgotten-reading";
import { outOfLineWarnings } from "./out-of-line/out-of-line";
import { blankOutlook, type Outlook } from "./products/outlook";
import { blankScenarios, fillScenarios, type Scenarios } from "./products/scenarios";
import { matchLevels, type ThresholdChances } from "./products/thresholds";
import { checkAnyForecast, countNotes, type Job, mark, markDoubts } from "./row-marks";
import { type RowForecasts, rowForecastsOf } from "./seen/row-forecasts";
import { coverageOf } from "./seen/seen";
import { unseenNotes, withKnownStations } from "./seen/unseen";

/** Rows are forecast this many at a time, so that memory does not grow with the table. */
const CHUNK = 4096;
const PREDICT_KEYS = ["levels", "exceed", "interval", "thresholds", "scenarios", "seed", "outlook"] as const;

/** What to forecast. */
export interface PredictOptions {
  /** Defaults to the levels that the model was fitted for. */
  readonly levels?: readonly number[];
  /** Amounts whose chance of being exceeded is wanted. */
  readonly exceed?: readonly number[];
  /** A confidence such as 0.9, for an interval on each quantile. */
  readonly interval?: number;
  /** Each station's own warning levels, in the model's unit, whose chances of being passed are wanted. */
  readonly thresholds?: readonly WarningLevel[];
  /** Also give calibrated members, in the raw members' rank order. */
  readonly scenarios?: boolean;
  /** Breaks ties between raw members in the scenarios. Defaults to the model's. */
  readonly seed?: number;
  /** Also give what the morning page shows of the distribution and the climate. */
  readonly outlook?: boolean;
}

/** Forecasts with one value per row of the table, in its order. A row that cannot be forecast has NaN and a note. */
export interface Prediction {
  /** The chance of a dry day; NaN if the method has no point mass. */
  readonly dry: Float64Array;
  readonly quantiles: readonly {
    readonly level: number;
    readonly values: Float64Array;
    readonly interval?: Bounds;
  }[];
  readonly exceedances: readonly { readonly amount: number; readonly values: Float64Array }[];
  /** If they were asked for: an entry for each label. */
  readonly thresholds?: readonly ThresholdChances[];
  /** If they were asked for: a column for each raw member, which is NaN where that is. */
  readonly scenarios?: readonly Float64Array[];
  /** Present if it was asked for. */
  readonly outlook?: Outlook;
  /** A word of warning on each row, such as `extrapolated`; mostly empty. */
  readonly rowNotes: readonly string[];
  readonly notes: readonly string[];
  /** Reasons to doubt the forecasts as a whole, such as members that seem to be in another unit. */
  readonly warnings: readonly string[];
}

/** A prediction that is being filled in. */
interface Draft extends Omit<Prediction, "notes" | "warnings"> {
  readonly rowNotes: string[];
  /** What the fits were given, to be held against training. */
  readonly forecasts: RowForecasts;
}

/** What is filled in beside a draft, if it was asked for. */
interface Products {
  readonly thresholds?: readonly ThresholdChances[];
  readonly scenarios?: Scenarios;
  readonly outlook?: Outlook;
}

/**
 * Forecasts every row of a table, which needs no observations. `auto` may also use the table's other rows of the same
 * station: their forecasts and observations, as far as they were known when the row's forecast was issued.
 */
export function predict(model: Model, forecasts: TableLike, options: PredictOptions = {}): Prediction {
  const given = checkTable(forecasts);
  const coverage = coverageOf(model.groups);
  const table = withKnownStations(
    { ...given, obs: undefined, members: model.members > 0 ? given.members : [] },
    coverage,
  );
  const draft = blankDraft(model, table, options);
  const notes = [
    ...(table.notes ?? []),
    ...unknownOptions("predict", options, PREDICT_KEYS),
    ...checkCompatible(model, table),
  ];
  const warningLevels = options.thresholds && matchLevels(options.thresholds, table);
  const obstacle = forecastObstacle(table, model.settings);
  for (let row = 0; row < table.rows; row++) mark(draft.rowNotes, row, obstacle(row));

  const assignments = assignRows(draft, model, table);
  const thresholds = warningLevels?.columns;
  const hasAmounts = thresholds !== undefined || draft.exceedances.length > 0;
  const outlook = options.outlook ? blankOutlook(model, table, assignments, hasAmounts) : undefined;
  const scenarios = options.scenarios
    ? blankScenarios(given, checkSeed(options.seed ?? model.settings.seed))
    : undefined;
  const counts = memberCounts(table.members, table.rows);
  const finder = model.groups.some(({ nearbyLeads }) => nearbyLeads)
    ? nearbyFinder({ ...table, obs: given.obs }, model.settings)
    : undefined;
  for (const { group, rows } of assignments) {
    const job = { model, group, table, counts, finder, confidence: options.interval };
    for (let start = 0; start < rows.length; start += CHUNK)
      forecastRows(draft, { thresholds, scenarios, outlook }, rows.subarray(start, start + CHUNK), job);
  }
  checkAnyForecast(draft.quantiles[0].values, draft.rowNotes, model, table);
  for (let row = 0; thresholds && row < table.rows; row++)
    if (thresholds.every(({ amounts }) => Number.isNaN(amounts[row])))
      mark(draft.rowNotes, row, "no threshold");

  const { forecasts: asFitted, ...prediction } = draft;
  const forecast = rowsWhere(table.rows, (row) => !Number.isNaN(asFitted.top[row]));
  const onMembers = memberRemarks(model, table.members.length, counts, assignments);
  return {
    ...prediction,
    ...(thresholds && { thresholds }),
    ...(scenarios && { scenarios: scenarios.members }),
    ...(outlook && { outlook }),
    notes: [
      ...notes,
      ...onMembers.notes,
      ...(coverage ? unseenNotes(model, coverage, table, forecast) : []),
      ...(warningLevels?.notes ?? []),
      ...countNotes(draft.rowNotes),
    ],
    warnings: [
      ...readingWarnings(model, table),
      ...outOfLineWarnings({ model, table, assignments, forecasts: asFitted }),
      ...onMembers.warnings,
      ...(warningLevels?.warnings ?? []),
    ],
  };
}

function blankDraft(
  model: Model,
  { rows }: ForecastTable,
  { levels, exceed, interval }: PredictOptions,
): Draft {
  const hasInterval = interval !== undefined;
  if (hasInterval) checkLevel(interval, "`interval`");
  if (hasInterval && !model.groups.some((group) => group.uncertainty)) {
    throw new TailcastError(
      "BAD_OPTION",
      "`interval` needs a model with standard errors; fit it again without `refits: 0`",
    );
  }
  return {
    dry: blankColumn(rows),
    quantiles: checkLevels(levels ?? model.settings.levels).map((level) => ({
      level,
      values: blankColumn(rows),
      interval: hasInterval ? { low: blankColumn(rows), high: blankColumn(rows) } : undefined,
    })),
    exceedances: [...new Set(exceed)].map((amount) => ({ amount, values: blankColumn(rows) })),
    rowNotes: new Array<string>(rows).fill(""),
    forecasts: { top: blankColumn(rows), mean: blankColumn(rows), spread: blankColumn(rows) },
  };
}

/** Finds the fit for each row that has no obstacle, and marks those that have none of their own. */
function assignRows(draft: Draft, model: Model, table: ForecastTable): Assignment[] {
  const find = groupFinder(model);
  const usable = rowsWhere(table.rows, (row) => !draft.rowNotes[row]);
  return groupsOf(table, model.settings.by, usable).flatMap(({ key, rows }) => {
    const { group, note } = find(key);
    if (note) for (const row of rows) mark(draft.rowNotes, row, note);
    return group ? [{ group, rows }] : [];
  });
}

/** Fills in some rows of one group. */
function forecastRows(
  draft: Draft,
  { thresholds, scenarios, outlook }: Products,
  rows: Int32Array,
  job: Job & { readonly finder?: NearbyFinder },
): void {
  const { model, group, table, counts, finder, confidence } = job;
  const { settings } = model;
  const { key, uncertainty, nearbyLeads } = group;
  const part = withExpectedMembers(model, group, selectRows(table, rows));
  const { top, mean, spread } = rowForecastsOf(part, settings);
  scatter(top, rows, draft.forecasts.top);
  scatter(mean, rows, draft.forecasts.mean);
  // One member has no spread to judge by.
  scatter(
    spread.map((value, i) => (counts[rows[i]] > 1 ? value : Number.NaN)),
    rows,
    draft.forecasts.spread,
  );
  const nearby = nearbyLeads && finder?.find(key.lead as number, nearbyLeads, rows).nearby;
  const cases = casesOf(part, settings, group.zeroTolerance, nearby);
  const distributions = finalForecast(model.method, group.fitted, cases);
  if (distributions.dry) scatter(distributions.dry, rows, draft.dry);
  const boundsAt =
    confidence &&
    uncertainty &&
    intervalsOf(uncertainty, distributions, confidence, floorOf(settings.variable));
  for (const { level, values, interval } of draft.quantiles) {
    const own = quantilesOf(distributions, level);
    scatter(own, rows, values);
    if (!boundsAt || !interval) continue;
    const { low, high } = boundsAt(level, own);
    scatter(low, rows, interval.low);
    scatter(high, rows, interval.high);
  }
  for (const { amount, values } of draft.exceedances)
    scatter(exceedancesOf(distributions, amount), rows, values);

  for (const { amounts, values } of [...(thresholds ?? []), ...(outlook?.rare ? [outlook.rare] : [])])
    scatter(exceedancesOf(distributions, pick(amounts, rows)), rows, values);
  for (const { level, values } of outlook?.quantiles ?? [])
    scatter(quantilesOf(distributions, level), rows, values);
  if (scenarios) fillScenarios(scenarios, rows, distributions);
  const levels = draft.quantiles.map(({ level }) => level);
  markDoubts(draft.rowNotes, rows, job, { cases, distributions, levels });
}
