export {
  checkChoice,
  checkCount,
  checkLengths,
  checkLevel,
  checkPositive,
  toColumns,
  toNumbers,
  toSample,
  toWeights,
} from "./arguments";
export { assemblyFactory } from "./assembly";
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
export { csvCell, unguardFormula } from "./csv-text";
export type { Columns, Covariates, Json, Noted, Numbers, Sample } from "./data";
export { exceedanceColumns, exceedancesOf, quantileModel, quantilesOf } from "./distributions";
export { type ErrorCode, messageOf, TailcastError } from "./error";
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
export { inverseLogit, logit } from "./logit";
export type {
  Cases,
  EnsembleSummary,
  FittedMethod,
  ForecastMethod,
  MethodContext,
  Nearby,
  Variable,
} from "./method";
export { minimiseByNewton, type NewtonProblem, type NewtonStep } from "./newton";
export {
  chanceText,
  columnDecimals,
  countText,
  decimalsText,
  digitsText,
  levelLabel,
  listText,
  skillText,
} from "./number-text";
export {
  countAtMost,
  distinctFinite,
  distinctValues,
  interpolate,
  pick,
  quantileRank,
  rangeOf,
  rowsWhere,
  sortedQuantile,
} from "./order";
export { pinball } from "./pinball";
export { guardPlugin, type PluginGuard } from "./plugin";
export { createRandom, DEFAULT_SEED, deriveSeed, type Random } from "./random";
export { type SavedFields, savedFields } from "./saved";
export { checkTable, typedTable } from "./table/check-table";
export {
  exceedanceAmount,
  isFromMembers,
  levelText,
  matchColumns,
  momentColumns,
  quantileLevel,
} from "./table/column-names";
export type {
  AreaPart,
  InputRecord,
  Interpolation,
  PeriodRecord,
  Place,
  RememberedOptions,
  Station,
} from "./table/input-record";
export { neighbouringLeads } from "./table/neighbouring-leads";
export { selectRows } from "./table/select-rows";
export { stationFinder, stationKey } from "./table/station-ids";
export type { ForecastTable, GroupColumn, Labels, TableLike } from "./table/table";
export { convertUnit, parseUnit, UNIT_NAMES, type Unit } from "./table/units";
export { checkWarningLevels, type WarningLevel } from "./table/warning-levels";
export { nearestName, unknownOptions, withNotes } from "./unknown-options";
export { writeWeightedSum } from "./weighted-sum";
