import {
  checkLevel,
  exceedancesOf,
  type ForecastTable,
  quantilesOf,
  rowsWhere,
  selectRows,
  TailcastError,
} from "@tailcast/core";
import { casesOf } from "../cases/cases";
import { forecastObstacle } from "../cases/usable";
import { type Bounds, intervalsOf } from "../intervals/intervals";
import { forecastWith } from "../methods/checked-method";
import { checkLevels } from "../options/settings";
import { groupName, groupsOf } from "../table/groups";
import { seasonTest } from "../table/season";
import { floorOf } from "../table/variable";
import { checkCompatible, groupFinder } from "./compatibility";
import type { GroupModel, Model } from "./model";

/** Rows are forecast this many at a time, so that memory does not grow with the table. */
const CHUNK = 4096;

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
}

function scatter(values: Float64Array, rows: Int32Array, into: Float64Array): void {
  for (let i = 0; i < rows.length; i++) into[rows[i]] = values[i];
}

function countNotes(rowNotes: readonly string[]): string[] {
  const counts = new Map<string, number>();
  for (const note of rowNotes) if (note) counts.set(note, (counts.get(note) ?? 0) + 1);
  return [...counts].map(([note, count]) => `${count} of ${rowNotes.length} rows are marked "${note}"`);
}

/** Forecasts every row of a table, which needs no observations. */
export function predict(model: Model, forecasts: ForecastTable, options: PredictOptions = {}): Prediction {
  const { settings } = model;
  const table = { ...forecasts, obs: undefined, members: model.members > 0 ? forecasts.members : [] };
  const levels = checkLevels(options.levels ?? settings.levels);
  const notes = checkCompatible(model, table);
  const blank = (): Float64Array => new Float64Array(table.rows).fill(Number.NaN);
  const dry = blank();
  const confidence = options.interval === undefined ? undefined : checkLevel(options.interval, "--interval");
  if (confidence && !model.groups.some((group) => group.uncertainty)) {
    throw new TailcastError(
      "BAD_OPTION",
      "--interval needs a model with standard errors; fit it again without --refits 0",
    );
  }
  const quantiles = levels.map((level) => ({
    level,
    values: blank(),
    interval: confidence ? { low: blank(), high: blank() } : undefined,
  }));
  const exceedances = [...new Set(options.exceed)].map((amount) => ({ amount, values: blank() }));
  const obstacle = forecastObstacle(table, settings);
  const rowNotes = Array.from({ length: table.rows }, (_, row) => obstacle(row) ?? "");
  const mark = (row: number, note: string | undefined): void => {
    if (note && !rowNotes[row].includes(note)) rowNotes[row] += rowNotes[row] ? `; ${note}` : note;
  };

  const isInSeason = seasonTest(table, table.time && settings.season);
  if (settings.season && !table.time)
    notes.push(`the model is for ${settings.season}, but the forecasts have no times to check that by`);

  function forecastChunk({ fitted, range, zeroTolerance, uncertainty }: GroupModel, rows: Int32Array): void {
    const cases = casesOf(selectRows(table, rows), settings, zeroTolerance);
    const distributions = forecastWith(model.method, fitted, cases);
    if (distributions.dry) scatter(distributions.dry, rows, dry);
    const intervals =
      confidence &&
      uncertainty &&
      intervalsOf(uncertainty, distributions, confidence, floorOf(settings.variable));
    for (const { level, values, interval } of quantiles) {
      const own = quantilesOf(distributions, level);
      scatter(own, rows, values);
      if (!intervals || !interval) continue;
      const { low, high } = intervals(level, own);
      scatter(low, rows, interval.low);
      scatter(high, rows, interval.high);
    }
    for (const { amount, values } of exceedances) scatter(exceedancesOf(distributions, amount), rows, values);
    for (let i = 0; i < rows.length; i++) {
      if (confidence && !uncertainty) mark(rows[i], "no interval");
      if (!isInSeason(rows[i])) mark(rows[i], "out of season");
      if (cases.predictor[i] < range[0] || cases.predictor[i] > range[1]) mark(rows[i], "extrapolated");
      for (const level of [levels[0], levels[levels.length - 1]]) {
        // A part fitted to wet days alone has a narrower range than the model, which is the one that counts.
        const note = distributions.note?.(i, level);
        if (note !== "extrapolated") mark(rows[i], note);
      }
    }
  }

  const find = groupFinder(model);
  for (const { key, rows } of groupsOf(
    table,
    settings.by,
    rowsWhere(table.rows, (row) => !rowNotes[row]),
  )) {
    const { group, note } = find(key);
    if (note) for (const row of rows) mark(row, note);
    for (let start = 0; group && start < rows.length; start += CHUNK)
      forecastChunk(group, rows.subarray(start, start + CHUNK));
  }
  if (table.rows > 0 && quantiles[0].values.every(Number.isNaN)) {
    const [first, last] = [model.groups[0], model.groups[model.groups.length - 1]].map(({ key }) =>
      groupName(key),
    );
    const covered = first === last ? first : `${first} to ${last}`;
    throw new TailcastError(
      "BAD_DATA",
      `no row can be forecast (${rowNotes[0]}); the model covers ${covered}, so check the file or fit again`,
    );
  }
  return { dry, quantiles, exceedances, rowNotes, notes: [...notes, ...countNotes(rowNotes)] };
}
