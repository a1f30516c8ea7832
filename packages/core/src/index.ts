export type {
  BandwidthChoice,
  BandwidthProblem,
  BandwidthSelector,
  CurveFitter,
  CurveRequest,
  Distributions,
  DryDayEstimator,
  DryDayModel,
  QuantileEstimator,
  QuantileModel,
  Tail,
  TailEstimator,
  Threshold,
  ThresholdEstimator,
} from "./contracts";
export type { Columns, Covariates, Json, Noted, Numbers, Sample } from "./data";
export * from "./deprecated";
export { exceedancesOf, quantileModel, quantilesOf } from "./distributions";
export { type ErrorCode, TailcastError } from "./error";
export type { GribReader } from "./grib";
export type {
  Cases,
  EnsembleSummary,
  FittedMethod,
  ForecastMethod,
  MethodContext,
  Nearby,
  Variable,
} from "./method";
export { sortedQuantile } from "./order";
export { createRandom, DEFAULT_SEED, deriveSeed, type Random } from "./random";
export type {
  AreaPart,
  InputRecord,
  Interpolation,
  PeriodRecord,
  Place,
  RememberedOptions,
  Station,
} from "./table/input-record";
export { selectRows } from "./table/select-rows";
export type { ForecastTable, GroupColumn, Labels, TableLike } from "./table/table";
export type { WarningLevel } from "./table/warning-levels";
