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
export type { Columns, Covariates, Json, Numbers, Sample } from "./data";
export * from "./deprecated";
export { exceedancesOf, quantileModel, quantilesOf } from "./distributions";
export { type ErrorCode, TailcastError } from "./error";
export type { EventName } from "./event";
export type {
  GribContent,
  GribField,
  GribFile,
  GribGrid,
  GribReader,
  GribRequest,
  GribSession,
  GridPoints,
} from "./grib";
export type { Mark, MarkCode, Severity } from "./marks";
export type {
  Cases,
  EnsembleSummary,
  FittedMethod,
  ForecastMethod,
  MethodContext,
  Nearby,
} from "./method";
export { sortedQuantile } from "./order";
export type { OptionMention, Phrase } from "./phrase";
export { createRandom, DEFAULT_SEED, deriveSeed, type Random } from "./random";
export type { Noted, Remark, Reported } from "./remark";
export type { Side } from "./side";
export type { InputRecord, Origin, PeriodRecord } from "./table/input-record";
export type { AreaPart, Interpolation, Place, RegionGrid, Station } from "./table/places";
export type { RememberedOptions } from "./table/remembered-options";
export { selectRows } from "./table/select-rows";
export type { Statistic } from "./table/statistic";
export type {
  AddedEnsemble,
  ForecastTable,
  GroupColumn,
  Labels,
  LabelsLike,
  NumbersOrNull,
  TableLike,
} from "./table/table";
export type { WarningLevel } from "./table/warning-levels";
export type { Variable } from "./variables";
