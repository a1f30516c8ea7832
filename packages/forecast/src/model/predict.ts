import {
  checkLevel,
  checkTable,
  exceedancesOf,
  type ForecastTable,
  quantilesOf,
  rowsWhere,
  selectRows,
  type TableLike,
  TailcastError,
  unknownOptions,
} from "@tailcast/core";
import { casesOf } from "../cases/cases";
import { type NearbyFinder, nearbyFinder } from "../cases/nearby/nearby";
import { memberCounts } from "../cases/resize-ensemble";
import { forecastObstacle } from "../cases/usable";
import { type Bounds, intervalsOf } from "../intervals/intervals";
import { finalForecast } from "../methods/checked-method";
import { checkLevels } from "../options/settings";
import { blankColumn, scatter } from "../table/extract";
import { groupName, groupsOf } from "../table/groups";
import { seasonTest } from "../table/season";
import { floorOf } from "../table/variable";
import { checkCompatible } from "./compatibility";
import { type Assignment, areFewMembers, memberRemarks, withExpectedMembers } from "./ensemble-size";
import { groupFinder } from "./group-finder";
import type { GroupModel, Model } from "./model";
import { readingWarnings } from "./out-of-line/forgotten-reading";
import { outOfLineWarnings } from "./out-of-line/out-of-line";
import { type RowForecasts, rowForecastsOf } from "./seen/row-forecasts";
import { coverageOf } from "./seen/seen";
import { unseenNotes, unseenTests, withKnownStations } from "./seen/unseen";

/** Rows are forecast this many at a time, so that memory does not grow with the table. */
const CHUNK = 4096;
/** More would not fit on a line. */
const MOST_CAUSES = 3;

/** What to forecast. */
export interface PredictOptions {
  /** Defaults to the levels that the model was fitted for. */
  readonly levels?: readonly number[];
  /** Amounts whose chance of being exceeded is wanted. */
  readonly exceed?: readonly number[];
  /** A confidence such as 0.9, for an interval on each quantile. */
  readonly interval?: number;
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

/** What it takes to forecast the rows of one group. */
interface Job {
  readonly model: Model;
  readonly group: GroupModel;
  readonly table: ForecastTable;
  /** The members that are present in each row of the table. */
  readonly counts: Int32Array;
  readonly finder?: NearbyFinder;
  readonly confidence?: number;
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
    ...unknownOptions("predict", options, ["levels", "exceed", "interval"]),
    ...checkCompatible(model, table),
  ];
  markObstacles(draft, model, table);

  const assignments = assignRows(draft, model, table);
  const counts = memberCounts(table.members, table.rows);
  const finder = model.groups.some(({ nearbyLeads }) => nearbyLeads)
    ? nearbyFinder({ ...table, obs: given.obs }, model.settings)
    : undefined;
  for (const { group, rows } of assignments) {
    const job = { model, group, table, counts, finder, confidence: options.interval };
    for (let start = 0; start < rows.length; start += CHUNK)
      forecastRows(draft, rows.subarray(start, start + CHUNK), job);
  }
  checkAnyForecast(draft, model, table);

  const { forecasts: asFitted, ...prediction } = draft;
  const forecast = rowsWhere(table.rows, (row) => !Number.isNaN(asFitted.top[row]));
  const onMembers = memberRemarks(model, table.members.length, counts, assignments);
  return {
    ...prediction,
    notes: [
      ...notes,
      ...onMembers.notes,
      ...(coverage ? unseenNotes(model, coverage, table, forecast) : []),
      ...countNotes(draft.rowNotes),
    ],
    warnings: [
      ...readingWarnings(model, table),
      ...outOfLineWarnings({ model, table, assignments, forecasts: asFitted }),
      ...onMembers.warnings,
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

function mark({ rowNotes }: Draft, row: number, note: string | undefined): void {
  if (note && !rowNotes[row].includes(note)) rowNotes[row] += rowNotes[row] ? `; ${note}` : note;
}

function markObstacles(draft: Draft, { settings }: Model, table: ForecastTable): void {
  const obstacle = forecastObstacle(table, settings);
  for (let row = 0; row < table.rows; row++) mark(draft, row, obstacle(row));
}

/** Finds the fit for each row that has no obstacle, and marks those that have none of their own. */
function assignRows(draft: Draft, model: Model, table: ForecastTable): Assignment[] {
  const find = groupFinder(model);
  const usable = rowsWhere(table.rows, (row) => !draft.rowNotes[row]);
  return groupsOf(table, model.settings.by, usable).flatMap(({ key, rows }) => {
    const { group, note } = find(key);
    if (note) for (const row of rows) mark(draft, row, note);
    return group ? [{ group, rows }] : [];
  });
}

/** Fills in some rows of one group. */
function forecastRows(
  draft: Draft,
  rows: Int32Array,
  { model, group, table, counts, finder, confidence }: Job,
): void {
  const { settings } = model;
  const { key, range, uncertainty, nearbyLeads } = group;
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

  const isInSeason = seasonTest(table, table.time && settings.season);
  const { isPooled, isUnseenMonth } = unseenTests(table, group);
  const outerLevels = [draft.quantiles[0].level, draft.quantiles[draft.quantiles.length - 1].level];
  for (const [i, row] of rows.entries()) {
    if (confidence && !uncertainty) mark(draft, row, "no interval");
    if (!isInSeason(row)) mark(draft, row, "out of season");
    else if (isUnseenMonth(row)) mark(draft, row, "unseen month");
    if (isPooled(row)) mark(draft, row, "pooled station");
    if (areFewMembers(model, group, counts[row])) mark(draft, row, "few members");
    if (cases.predictor[i] < range[0] || cases.predictor[i] > range[1]) mark(draft, row, "extrapolated");
    for (const level of outerLevels) {
      // A part fitted to wet days alone has a narrower range than the model, which is the one that counts.
      const note = distributions.note?.(i, level);
      if (note !== "extrapolated") mark(draft, row, note);
    }
  }
}

function checkAnyForecast({ quantiles, rowNotes }: Draft, { groups }: Model, { marks }: ForecastTable): void {
  if (rowNotes.length === 0 || !quantiles[0].values.every(Number.isNaN)) return;
  const causes = [...new Set(rowNotes)].slice(0, MOST_CAUSES).join(", ");
  if (marks?.codes.every((code) => marks.names[code])) {
    throw new TailcastError(
      "BAD_DATA",
      `no row can be forecast, as the forecasts of each were left empty when read (${causes}); give the whole run, with all its steps`,
    );
  }
  const [first, last] = [groupName(groups[0].key), groupName(groups[groups.length - 1].key)];
  const covered = first === last ? first : `${first} to ${last}`;
  throw new TailcastError(
    "BAD_DATA",
    `no row can be forecast (${causes}); the model covers ${covered}, so check the file or fit again`,
  );
}

function countNotes(rowNotes: readonly string[]): string[] {
  const counts = new Map<string, number>();
  for (const note of rowNotes) if (note) counts.set(note, (counts.get(note) ?? 0) + 1);
  return [...counts].map(([note, count]) => `${count} of ${rowNotes.length} rows are marked "${note}"`);
}
