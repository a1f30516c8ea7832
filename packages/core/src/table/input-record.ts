/** The options of the reader that a model remembers, by their names there. */
export interface RememberedOptions {
  readonly members?: string;
  readonly time?: string;
  readonly issueTime?: string;
  readonly station?: string;
  readonly lead?: string;
  readonly obs?: string;
  readonly obsTime?: string;
  readonly obsStation?: string;
  readonly missing?: readonly string[];
  readonly dateOrder?: "dmy" | "mdy";
  readonly decimal?: "point" | "comma";
  readonly encoding?: string;
  readonly sheet?: string;
  readonly shiftObs?: number;
  readonly forecastPeriod?: number;
  readonly obsPeriod?: number;
}

/** How a table was read from its files. A model keeps it, so that later files can be read in the same way. */
export interface InputRecord {
  /** Those that were given, and those that the data settled. */
  readonly options: RememberedOptions;
  /** The unit that the forecasts came in, before they were converted. */
  readonly units?: string;
  /** The unit that the observations came in. */
  readonly obsUnits?: string;
  /** Whether the forecasts came as totals since the start of each run. */
  readonly runningTotals: boolean;
  /** The hours that a forecast covers, or 0 for an instant: at each lead, or without leads once. Empty if unknown. */
  readonly periods: readonly { readonly lead?: number; readonly hours: number }[];
  /** Whether stations were named by their latitude and longitude. */
  readonly isByPosition: boolean;
}
