import type {
  AreaPart,
  GribReader,
  GroupColumn,
  InputRecord,
  Interpolation,
  Station,
  Variable,
} from "@tailcast/core";
import type { Source } from "../raw/source";

/** What settles a file whose form is ambiguous. Each is found from the file itself when not given. */
export interface FormatOptions {
  /** The name of a workbook's sheet. */
  readonly sheet?: string;
  /** The decimal mark, which decides whether 1,234 is a little over one or over a thousand. */
  readonly decimal?: "point" | "comma";
  /** The encoding of text with no byte order mark, such as `windows-1250` or `shift_jis`. */
  readonly encoding?: string;
}

/** One of several shares of a table's groups, which are dealt out in turn as they first appear. */
export interface Shard {
  /** From 1 to `count`. */
  readonly index: number;
  readonly count: number;
  /** The columns that make a group. Defaults to the lead time. */
  readonly by?: readonly GroupColumn[];
}

/** What the reader uses of a fitted model. */
export interface ModelLike {
  readonly units?: string;
  readonly input?: InputRecord;
  readonly settings: {
    readonly variable: Variable;
    readonly predictor: string;
    readonly spread?: string;
    readonly covariates: readonly string[];
  };
  readonly groups: readonly { readonly range: readonly [number, number]; readonly seen?: unknown }[];
}

/** How to understand the files. A role that is not given goes by the usual names; `"none"` leaves it empty. */
export interface ReadOptions extends FormatOptions {
  /** With `observations`, this names a column of those files. */
  readonly obs?: string;
  /** Names or globs, separated by commas. In a long table, the one column of values. */
  readonly members?: string;
  /** The valid time. */
  readonly time?: string;
  /** When the forecast started. With the lead it gives the valid time. */
  readonly issueTime?: string;
  readonly station?: string;
  readonly lead?: string;
  /** What marks a missing number, besides an empty cell, NA, NaN, -999 and -9999. */
  readonly missing?: readonly string[];
  /** Names or globs of further columns that must exist and hold numbers. A bare `*` demands nothing. */
  readonly numeric?: readonly string[];
  /** A column that stands for the forecast where there are no members, and is converted as members are. */
  readonly predictor?: string;
  /** Files of observations, joined to the forecasts on valid time and station. */
  readonly observations?: readonly Source[];
  /** Their column of valid times. Defaults to the one that `time` names, if they have it. */
  readonly obsTime?: string;
  /** Their column of stations. Defaults to the one that `station` names, if they have it. */
  readonly obsStation?: string;
  /** What is forecast. Rain is summed over time, and anything else is not. */
  readonly variable?: Variable;
  /** The hours that a forecast covers, or 0 for an instant, whatever the file says. */
  readonly forecastPeriod?: number;
  /** The hours that an observation in `observations` covers. */
  readonly obsPeriod?: number;
  /**
   * The model that will forecast from the table. The files are read as its training data were, unless an option or a
   * file says otherwise. It also sets `toUnits`, `variable`, `predictor`, `numeric` and `keepRepeats`.
   */
  readonly model?: ModelLike;
  /** The unit of the forecasts, whatever the file says. Beside files that state theirs, that of the others. */
  readonly units?: string;
  /** The unit of the observations, whatever the file says. */
  readonly obsUnits?: string;
  /** The unit to convert both to, such as a model's. Defaults to mm for rain, or else the observations' unit. */
  readonly toUnits?: string;
  /** The forecasts are totals since the start of each run; take their differences. */
  readonly runningTotals?: boolean;
  /** Hours to add to the time of each observation. If given, times are joined as they stand, whatever periods the files state. */
  readonly shiftObs?: number;
  /** Whether 01/02/2012 has the day or the month first, where the column does not show it. */
  readonly dateOrder?: "dmy" | "mdy";
  /** Keep rows that share station, time and lead, instead of dropping repeats and refusing conflicts. */
  readonly keepRepeats?: boolean;
  /** Reads the numbers of a large text file into memory that threads share, which spares a copy for them. */
  readonly sharedMemory?: boolean;
  /** The points to take from GRIB or from gridded NetCDF. */
  readonly stations?: readonly Station[];
  /** The short name of the field to read from GRIB or NetCDF, such as `tp`. In GRIB, `t:850` also names a level. */
  readonly parameter?: string;
  /** Defaults to `nearest`. */
  readonly interpolation?: Interpolation;
  /**
   * The hours over which to sum amounts, or average anything else, for each member and run. A window ends at each
   * step.
   */
  readonly period?: number;
  /** The areas over which to average members and observations. They take the place of their stations. */
  readonly areas?: readonly AreaPart[];
  /** The decoder of GRIB files: `gribReader()` of `@tailcast/grib`. */
  readonly grib?: GribReader;
  /** Keep only one share of the groups. A share may have no rows, and then no roles. Its neighbours are in `surroundings`. */
  readonly shard?: Shard;
}
