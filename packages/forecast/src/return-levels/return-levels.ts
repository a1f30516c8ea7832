import {
  type Phrase,
  type Reported,
  type Side,
  type Statistic,
  type TableLike,
  TailcastError,
  type Variable,
  type WarningLevel,
} from "@tailcast/core";
import {
  checkTable,
  ignoredOptions,
  phraseOf,
  remarksOf,
  reported,
  say,
  warning,
} from "@tailcast/core/internal";
import { coverageOf, type Fitted, remarksOn } from "./doubts";
import { fitSeries } from "./fit-series";
import { RETURN_LEVEL_KEYS, type ReturnLevelOptions, settleReturnLevels } from "./options";
import { hoursOf, rowsByStation, seriesOf } from "./series";
import { type StationLevels, stationLevels } from "./station-levels";

/** A warning level should look like one, and no return level is surer than this. */
const LEVEL_DIGITS = 4;

/** The return levels of every station of a record. */
export interface ReturnLevels extends Reported {
  readonly variable: Variable;
  readonly side: Side;
  readonly units?: string;
  /** The hours over which the values were gathered, if they were, and how. */
  readonly period?: number;
  readonly statistic?: Statistic;
  readonly confidence: number;
  /** Those that have levels, in the order of the record. Each of the others has a warning `station-not-fitted`. */
  readonly stations: readonly StationLevels[];
  /** The same levels to four digits, with labels such as `10y`, as `predict` takes them. */
  readonly thresholds: readonly (WarningLevel & { readonly low: number; readonly high: number })[];
}

function rounded(value: number): number {
  return Number(value.toPrecision(LEVEL_DIGITS));
}

/** Why a station has no levels. */
interface Failure {
  readonly station?: string;
  readonly error: TailcastError;
}

function failureText({ station, error }: Failure): Phrase {
  return say`${station === undefined ? "the station" : `station ${station}`} has no return levels: ${phraseOf(error)}`;
}

function allFailed([first, ...others]: readonly Failure[]): TailcastError {
  if (!first) return new TailcastError("TOO_FEW_ROWS", "the record has no rows; give some observations");
  const rest = others.length > 0 ? `none of the ${others.length + 1} stations can be fitted, and ` : "";
  const code = first.error.code === "TOO_FEW_ROWS" ? "TOO_FEW_ROWS" : "BAD_DATA";
  return new TailcastError(code, say`${rest}${failureText(first)}`, { cause: first.error });
}

/**
 * The amounts that each station of a table of observations passes once in so many years. They come from declustered peaks
 * over a threshold, or from a GEV where there is one value a year. A station that cannot be fitted gets a warning, and the
 * others go on. If none can, that is an error.
 *
 * @example
 * returnLevels(record, { years: [10, 100], period: 72 }).thresholds; // [{ amount: 71.2, label: "10y", … }, …]
 */
export function returnLevels(given: TableLike, options: ReturnLevelOptions = {}): ReturnLevels {
  const table = checkTable(given);
  const settings = settleReturnLevels(table, options);
  const isDated = table.time !== undefined;
  const fitted: Fitted[] = [];
  const failures: Failure[] = [];
  for (const [code, rows] of rowsByStation(table).entries()) {
    const station = table.station?.names[code];
    if (rows.length === 0 && station !== undefined) continue;
    try {
      const series = seriesOf(table, rows, settings);
      const own = fitSeries(series, settings, isDated);
      const levels = stationLevels(own, settings, {
        isDated,
        hasPlots: fitted.length < (settings.plots ?? 0),
      });
      fitted.push({
        levels: { station, ...levels },
        ...coverageOf(series, settings),
        hours: hoursOf(series, settings),
        remarks: own.fit.remarks,
      });
    } catch (error) {
      if (!(error instanceof TailcastError)) throw error;
      failures.push({ station, error });
    }
  }
  if (fitted.length === 0) throw allFailed(failures);
  const { variable, side, period, interval: confidence } = settings;
  const stations = fitted.map(({ levels }) => levels);
  return {
    variable,
    side,
    units: table.units,
    period,
    statistic: period === undefined ? undefined : settings.statistic,
    confidence,
    stations,
    thresholds: fitted.flatMap(({ levels: { station, levels }, hours }) =>
      levels.map(({ years, amount, low, high }) => ({
        station,
        amount: rounded(amount),
        label: `${years}y`,
        side,
        ...(hours !== undefined && { period: hours }),
        low: rounded(low),
        high: rounded(high),
      })),
    ),
    ...reported([
      ...remarksOf(table),
      ...ignoredOptions("returnLevels", options, RETURN_LEVEL_KEYS),
      ...remarksOn(fitted, settings, isDated),
      ...failures.map((own) =>
        warning("station-not-fitted", failureText(own), { station: own.station, error: own.error.code }),
      ),
    ]),
  };
}
