import type { AreaPart, Interpolation, Station } from "./places";
import { STATISTICS, type Statistic } from "./statistic";

/** The options of the reader that a model remembers. A role that is not given goes by the usual names; `"none"` leaves it empty. */
export interface RememberedOptions {
  /** Names or globs, separated by commas. In a long table, the one column of values. */
  readonly members?: string;
  /** Further weather models in the same table, each as NAME=COLUMNS, such as `gefs=gefs*`. */
  readonly addEnsemble?: readonly string[];
  /** The valid time. */
  readonly time?: string;
  /** When the forecast started. With the lead it gives the valid time. */
  readonly issueTime?: string;
  readonly station?: string;
  readonly lead?: string;
  /** With `observations`, this names a column of those files. */
  readonly obs?: string;
  /** Their column of valid times. Defaults to the one that `time` names, if they have it. */
  readonly obsTime?: string;
  /** Their column of stations. Defaults to the one that `station` names, if they have it. */
  readonly obsStation?: string;
  /** What marks a missing number, besides an empty cell, NA, NaN, -999 and -9999. */
  readonly missing?: readonly string[];
  /** Whether 01/02/2012 has the day or the month first, where the column does not show it. */
  readonly dateOrder?: "dmy" | "mdy";
  /** The decimal mark, which decides whether 1,234 is a little over one or over a thousand. */
  readonly decimal?: "point" | "comma";
  /** The encoding of text with no byte order mark, such as `windows-1250` or `shift_jis`. */
  readonly encoding?: string;
  /** The name of a workbook's sheet. */
  readonly sheet?: string;
  /** Hours to add to the time of each observation. If given, times are joined as they stand, whatever periods the files state. */
  readonly shiftObs?: number;
  /** The hours that an observation in `observations` covers. */
  readonly obsPeriod?: number;
  /** How an observation sums up its period, whatever the file says. Windows and joins combine them by it. */
  readonly obsStatistic?: Statistic;
  /** The forecasts are running totals that restart at every multiple of these hours of lead. */
  readonly bucket?: number;
  /** What to read from `observations` that hold several quantities: a word in one of their columns, or a field. */
  readonly obsParameter?: string;
  /** The points to take from GRIB or from gridded NetCDF. */
  readonly stations?: readonly Station[];
  /**
   * The field to read from GRIB or NetCDF, such as `tp`, or two components of wind, such as `10u,10v`. In GRIB, `t:850`
   * also names a level. In a table, it picks rows as `obsParameter` does.
   */
  readonly parameter?: string;
  /** Defaults to `nearest`. */
  readonly interpolation?: Interpolation;
  /** The hours over which to gather each member of each run, by its statistic. A window ends at each step. */
  readonly period?: number;
  /** The areas over which to average members and observations. They take the place of their stations. */
  readonly areas?: readonly AreaPart[];
}

/** What an option holds: one of some words, or a kind. `entries` are texts that may hold commas. In hours, a `shift` has any sign, a `period` is 0 or more, and a `window` is above 0. */
export type OptionValue =
  readonly string[] | "text" | "texts" | "entries" | "shift" | "period" | "window" | "stations" | "areas";

/** What the reader, the model file and the command need to know of an option. */
export interface OptionFacts {
  readonly value: OptionValue;
  /** The files whose columns it names. It is not recalled for files that lack them. */
  readonly columnOf?: readonly ("forecasts" | "observations")[];
  /** Set if it has no effect unless the observations have files of their own. */
  readonly needsObservations?: boolean;
}

/** The checks of these options, what a model records and recalls of them, and their schema all follow from this table. */
export const REMEMBERED: Readonly<Record<keyof RememberedOptions, OptionFacts>> = {
  members: { value: "text", columnOf: ["forecasts"] },
  addEnsemble: { value: "entries" },
  time: { value: "text", columnOf: ["forecasts"] },
  issueTime: { value: "text", columnOf: ["forecasts"] },
  station: { value: "text", columnOf: ["forecasts"] },
  lead: { value: "text", columnOf: ["forecasts"] },
  obs: { value: "text", columnOf: ["forecasts", "observations"] },
  obsTime: { value: "text", columnOf: ["observations"], needsObservations: true },
  obsStation: { value: "text", columnOf: ["observations"], needsObservations: true },
  missing: { value: "texts" },
  dateOrder: { value: ["dmy", "mdy"] },
  decimal: { value: ["point", "comma"] },
  encoding: { value: "text" },
  sheet: { value: "text" },
  shiftObs: { value: "shift" },
  obsPeriod: { value: "period", needsObservations: true },
  obsStatistic: { value: STATISTICS },
  bucket: { value: "window" },
  obsParameter: { value: "text", needsObservations: true },
  stations: { value: "stations" },
  parameter: { value: "text" },
  interpolation: { value: ["nearest", "bilinear"] },
  period: { value: "window" },
  areas: { value: "areas" },
};

/** The remembered options of which something holds, or all of them. */
export function rememberedKeys(
  holds: (facts: OptionFacts) => unknown = () => true,
): (keyof RememberedOptions)[] {
  return (Object.keys(REMEMBERED) as (keyof RememberedOptions)[]).filter((key) => holds(REMEMBERED[key]));
}
