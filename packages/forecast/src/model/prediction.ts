import type { Mark, Remark, Reported, Side, Variable } from "@tailcast/core";
import type { Bounds } from "../intervals/intervals";
import type { EventOptions } from "../options/events";
import type { ThresholdChances } from "../table/warning-levels";
import type { Outlook } from "./products/outlook";
import type { AbsentForecast } from "./run/absent";

/** What to forecast. */
export interface PredictOptions extends EventOptions {
  /** Defaults to the levels that the model was fitted for. */
  readonly levels?: readonly number[];
  /** A confidence such as 0.9, for an interval on each quantile. */
  readonly interval?: number;
  /** Also give calibrated members, in the raw members' rank order. */
  readonly scenarios?: boolean;
  /** Breaks ties between raw members in the scenarios. Defaults to the model's. */
  readonly seed?: number;
  /** Also give what the morning page shows of the distribution and the climate. */
  readonly outlook?: boolean;
  /** Forecast only the rows of `latestRun(table)`. The others still serve as nearby rows. */
  readonly latest?: boolean;
  /** Refuse a table whose latest run was issued more than this many hours before `now`. */
  readonly maxAge?: number;
  /** A Date, milliseconds since 1970 or ISO text. Defaults to the clock. */
  readonly now?: Date | number | string;
}

/** Forecasts with one value per row of the table, in its order. A row that cannot be forecast has NaN and a note. */
export interface Prediction extends Reported {
  /** What is forecast. */
  readonly variable?: Variable;
  /** The chance of a dry day; NaN if the method has no point mass. */
  readonly dry: Float64Array;
  readonly quantiles: readonly {
    readonly level: number;
    readonly values: Float64Array;
    readonly interval?: Bounds;
  }[];
  /** The chances of more than each amount of `exceed`, and then, with `side: "below"`, of less than each of `below`. */
  readonly exceedances: readonly {
    readonly amount: number;
    readonly side?: Side;
    readonly values: Float64Array;
  }[];
  /** If they were asked for: an entry for each label and side. */
  readonly thresholds?: readonly ThresholdChances[];
  /** If they were asked for: a column for each raw member, which is NaN where that is. */
  readonly scenarios?: readonly Float64Array[];
  /** Present if it was asked for. */
  readonly outlook?: Outlook;
  /** The forecasts that the latest run should hold and lacks, if there are any. */
  readonly absent?: readonly AbsentForecast[];
  /** The warnings of the model's fit, if it had any. */
  readonly fitWarnings?: readonly Remark[];
  /** What is said of each row, such as `extrapolated`; mostly nothing. */
  readonly marks: readonly (readonly Mark[])[];
  /** The texts of each row's marks, joined as in the column `note`. */
  readonly rowNotes: readonly string[];
}
