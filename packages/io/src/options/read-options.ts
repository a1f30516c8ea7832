import type {
  GribReader,
  GroupColumn,
  InputRecord,
  RememberedOptions,
  Statistic,
  Variable,
} from "@tailcast/core";
import type { Source } from "../raw/source";

/** What settles a file whose form is ambiguous. Each is found from the file itself when not given. */
export type FormatOptions = Pick<RememberedOptions, "sheet" | "decimal" | "encoding">;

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
  readonly members?: number;
  readonly input?: InputRecord;
  readonly settings: {
    readonly variable: Variable;
    readonly predictor: string;
    readonly spread?: string;
    readonly covariates: readonly string[];
    readonly addedEnsembles?: readonly string[];
  };
  readonly groups: readonly { readonly range: readonly [number, number]; readonly seen?: unknown }[];
}

/** A further weather model in files of its own. */
export interface EnsembleFiles {
  readonly name: string;
  readonly sources: readonly Source[];
}

/** How to understand the files. A role that is not given goes by the usual names; `"none"` leaves it empty. */
export interface ReadOptions extends RememberedOptions {
  /** Names or globs of further columns that must exist and hold numbers. A bare `*` demands nothing. */
  readonly numeric?: readonly string[];
  /** A column that stands for the forecast where there are no members, and is converted as members are. */
  readonly predictor?: string;
  /** Files of observations, joined to the forecasts on valid time and station. */
  readonly observations?: readonly Source[];
  /** Each is read as it describes itself, and joined to the forecasts on valid time, station and run. */
  readonly ensembleFiles?: readonly EnsembleFiles[];
  /**
   * SOUTH:NORTH,WEST:EAST in degrees. Every grid point within it is taken as a station without a gauge, at the height of any
   * orography in the files. It takes the place of `stations` and `observations`.
   */
  readonly region?: string;
  /** What is forecast. Where nothing states a statistic, rain is summed over time, and anything else is averaged. */
  readonly variable?: Variable;
  /** How a forecast sums up its period, whatever the file says. Windows and joins combine values by it. */
  readonly statistic?: Statistic;
  /** The hours that a forecast covers, or 0 for an instant, whatever the file says. */
  readonly forecastPeriod?: number;
  /**
   * The model that will forecast from the table. The files are read as its training data were, unless an option or a
   * file says otherwise. It also sets `toUnits`, `variable`, `predictor`, `numeric` and `keepRepeats`.
   */
  readonly model?: ModelLike;
  /**
   * The model that made the quantiles and chances in the files, which are to be verified. Observations and raw members
   * are read as its training data were: their columns, unit, shift, period and areas.
   */
  readonly issuedBy?: ModelLike;
  /** Keep only the rows that are valid from this time on: a Date, milliseconds since 1970 or ISO text. */
  readonly from?: Date | number | string;
  /** The same, up to and including this time. A date alone includes its whole day, in UTC. */
  readonly to?: Date | number | string;
  /** The unit of the forecasts, whatever the file says. Beside files that state theirs, that of the others. */
  readonly units?: string;
  /** The unit of the observations, whatever the file says. */
  readonly obsUnits?: string;
  /** The unit to convert both to, such as a model's. Defaults to mm for rain, or else the observations' unit. */
  readonly toUnits?: string;
  /** The forecasts are totals since the start of each run; take their differences. */
  readonly runningTotals?: boolean;
  /** Keep rows that share station, time and lead, instead of dropping repeats and refusing conflicts. */
  readonly keepRepeats?: boolean;
  /** Reads the numbers of a large text file into memory that threads share, which spares a copy for them. */
  readonly sharedMemory?: boolean;
  /** The decoder of GRIB files: `gribReader()` of `@tailcast/grib`. */
  readonly grib?: GribReader;
  /** Keep only one share of the groups. A share may have no rows, and then no roles. Its neighbours are in `surroundings`. */
  readonly shard?: Shard;
}
