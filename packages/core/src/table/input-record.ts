import type { RegionGrid } from "./places";
import type { RememberedOptions } from "./remembered-options";
import type { Statistic } from "./statistic";

/** The weather model that made some forecasts, as GRIB states it. */
export interface Origin {
  /** The centre, as ecCodes abbreviates it, such as `ecmf`. */
  readonly centre: string;
  /** Its number with the WMO. */
  readonly centreCode?: number;
  /** The centre's number for the model, `generatingProcessIdentifier`. ECMWF changes it with each cycle. */
  readonly cycle?: number;
}

/** An origin as a sentence names it, such as "centre ecmf, cycle 161". */
export function originText({ centre, cycle }: Origin): string {
  return `centre ${centre}${cycle === undefined ? "" : `, cycle ${cycle}`}`;
}

/** The periods of a table's forecasts. */
export interface PeriodRecord {
  /** 0 stands for an instant. Each entry holds up to and including its lead, and the last one beyond. */
  readonly lengths: readonly { readonly lead?: number; readonly hours: number }[];
  /** Whether an option or the file stated them, the steps in time showed them, or neither. */
  readonly basis: "stated" | "data" | "assumed";
  /** The fewest hours from one forecast to the next. */
  readonly step?: number;
}

/** How a table was read from its files. A model keeps it, so that later files can be read in the same way. */
export interface InputRecord {
  /** Those that were given, and those that the data settled. */
  readonly options: RememberedOptions;
  /** The unit that the forecasts came in, before they were converted. */
  readonly units?: string;
  /** A unit that the forecasts' files stated, and that an option overruled. */
  readonly wrongUnits?: string;
  /** The units of other columns that a method may use, by their names. These are never converted for training. */
  readonly columnUnits?: readonly (readonly [name: string, unit: string])[];
  /** The unit that the observations came in. */
  readonly obsUnits?: string;
  /** Whether the forecasts came as totals since the start of each run. */
  readonly runningTotals: boolean;
  /** What span of time a forecast covers, where that is known. With the option `period`, it is that before the sums. */
  readonly period?: PeriodRecord;
  /** The statistic of the forecasts as they came. Models of the formats 1 to 3 have none. */
  readonly statistic?: Statistic;
  /** Set where an option or the files stated that. */
  readonly isStatisticStated?: boolean;
  /** Set where the forecasts only passed for sums of rain, and nothing was combined by that. A fit gives them its variable's statistic. */
  readonly isStatisticOpen?: boolean;
  /** A statistic that the files stated, and that an option overruled. */
  readonly wrongStatistic?: Statistic;
  /** That of the observations in the table, where it is another. */
  readonly obsStatistic?: Statistic;
  /** The codes of the parameter that was read from GRIB, which hold for any version of ecCodes. */
  readonly gribCodes?: readonly string[];
  /** The centres and model cycles that the forecasts' files stated. */
  readonly origins?: readonly Origin[];
  /** The column that was read as the valid time, in a table with leads and no issue times. */
  readonly validTime?: string;
  /** Whether stations were named by their latitude and longitude. */
  readonly isByPosition: boolean;
  /** Set where the valid times were more than dates: they had a time of day, or were counted from the start of a run. */
  readonly hasClockTimes?: boolean;
  /** The hours from each valid time to the end of its period, where the files state that. */
  readonly endsAfter?: number;
  /** How separate observations were paired with the forecasts, where their values showed that to be another way than usual. */
  readonly pairing?: string;
  /** The first and the last valid time that were asked for; null for an open end. A model keeps none of the fields from here on. */
  readonly dates?: readonly (number | null)[];
  /** Present if `options.stations` are the grid points of a region. */
  readonly region?: RegionGrid;
  /** Set where the files were read with a model's record at hand. */
  readonly isLikeModel?: boolean;
  /** Set where an option or the file states the forecasts' unit. */
  readonly isUnitStated?: boolean;
  /** Set where the times name calendar days, and not the ends of periods. */
  readonly namesDays?: boolean;
  /** The hours that a join by period has in effect added to the observations' times. */
  readonly joinShift?: number;
}
