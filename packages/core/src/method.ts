import type { Distributions } from "./contracts";
import type { Columns, Json } from "./data";
import type { Noted } from "./remark";
import type { Place } from "./table/places";
import type { Variable } from "./variables";

/** Row by row, summaries of the members that are present. */
export interface EnsembleSummary {
  /** The number of members in a full row. */
  readonly size: number;
  readonly max: Float64Array;
  readonly mean: Float64Array;
  /** The standard deviation. */
  readonly spread: Float64Array;
  /** The mean of the square roots, with negative members taken as zero. */
  readonly rootMean: Float64Array;
  /** The standard deviation of those square roots. */
  readonly rootSpread: Float64Array;
  /** The means of the highest and of the lowest quarter of the members. Tailcast always gives them. */
  readonly upperMean?: Float64Array;
  readonly lowerMean?: Float64Array;
  /** The mean of the members between those quarters, or of all if there are none between. Tailcast always gives it. */
  readonly middleMean?: Float64Array;
  /** The number of members at zero, scaled up where some are missing. */
  readonly zeros: Float64Array;
  /** One row's members, ascending. */
  sorted(row: number): Float64Array;
}

/**
 * What else was known at a case's station when its forecast was issued. A forecast here is the mean of the members, or
 * else the predictor. Any value may be NaN, also in a row to be forecast when no training row lacked it.
 */
export interface Nearby {
  /** The same run's forecasts for the lead times before and after. */
  readonly before: Float64Array;
  readonly after: Float64Array;
  /** An earlier run's forecast for the same valid time. */
  readonly previousRun: Float64Array;
  /** The latest observation, and what had been forecast for it at the same lead time. */
  readonly lastObserved: Float64Array;
  readonly lastForecast: Float64Array;
}

/** What a forecast method may know of the cases that it learns from or forecasts. It is finite unless a field says otherwise. */
export interface Cases {
  readonly length: number;
  /** The single covariate: by default the top member. */
  readonly predictor: Float64Array;
  /** The further covariates that the user asked for; often none. */
  readonly covariates: Columns;
  readonly ensemble?: EnsembleSummary;
  /** The ensemble's standard deviation, where the table has only that and the mean, which is then the predictor. */
  readonly spread?: Float64Array;
  /** The valid time, in milliseconds since 1970 UTC; NaN for a row with none. */
  readonly time?: Float64Array;
  /** The share of the year that has passed at the valid time, from 0 to 1; NaN for a row with no time. */
  readonly timeOfYear?: Float64Array;
  readonly station?: readonly string[];
  /** Where the stations lie, by their names, as far as that is known. */
  readonly places?: ReadonlyMap<string, Place>;
  /** Present for a method with `usesNearby`, where the cases have valid times, and are all of one lead time. */
  readonly nearby?: Nearby;
}

/** What a forecast method is told beside its data. */
export interface MethodContext {
  readonly variable: Variable;
  readonly seed: number;
  /** The levels that matter most to the user. The fit must still answer any other. */
  readonly levels: readonly number[];
  /** The names of `Cases.covariates`. */
  readonly covariateNames: readonly string[];
  /** Set if the predictor is known to be a forecast of the variable itself, or a summary of its members. */
  readonly isPredictorForecast?: boolean;
  /** Set on the many refits that give a model its standard errors, where tuning may be rougher. */
  readonly isRefit?: boolean;
  /** On a refit, the share of the days that it is given. A method that samples a large table should take that share of its sample. */
  readonly refitShare?: number;
  /** Set if the user vouches for every observation, however far it lies from its forecast. */
  readonly keepOutliers?: boolean;
}

/** A whole way to forecast, such as `climatology` or `cst`. */
export interface ForecastMethod {
  readonly name: string;
  /**
   * Set for a method that describes the climate, as `climatology` does. It also learns from observations that look
   * like gross errors, and under a `where` condition it learns only from the rows that meet it.
   */
  readonly isReference?: boolean;
  /** The variables for which the method limits the influence of gross errors itself, and so gets every row. */
  readonly limitsOutliersOf?: readonly Variable[];
  /** Set for a method that reads `Cases.nearby`, which is otherwise not looked up. */
  readonly usesNearby?: boolean;
  fit(cases: Cases, observed: Float64Array, context: MethodContext): FittedMethod;
  restore?(saved: Json, context: MethodContext): FittedMethod;
}

/** A forecast method, fitted to one group of rows. */
export interface FittedMethod extends Noted {
  predict(cases: Cases): Distributions;
  /** What the fit is made of, a line for each part. */
  readonly parts?: readonly string[];
  /** The stations that have terms of their own, if any do. A forecast for another is marked `pooled station`. */
  readonly stations?: readonly string[];
  toJSON?(): Json;
}
