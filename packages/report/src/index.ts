export {
  type AddedEnsemble,
  type AreaPart,
  type Columns,
  type ErrorCode,
  type ForecastTable,
  type GroupColumn,
  type InputRecord,
  type Interpolation,
  type Json,
  type Labels,
  type LabelsLike,
  type Noted,
  type Numbers,
  type NumbersOrNull,
  type OptionMention,
  type Origin,
  type PeriodRecord,
  type Phrase,
  type Place,
  type RegionGrid,
  type Remark,
  type RememberedOptions,
  type Station,
  type Statistic,
  type TableLike,
  TailcastError,
  type Variable,
} from "@tailcast/core";
export type {
  Diagnosis,
  Evaluation,
  Model,
  Prediction,
  ReturnLevels,
  TableSummary,
  Verification,
} from "@tailcast/forecast";
export { evaluationReport } from "./evaluation/evaluation-report";
export { modelReport, tableReport } from "./inspect/inspect-reports";
export { failureReport } from "./morning/failure-page";
export type { Forecasts } from "./morning/gauges";
export { predictionReport } from "./morning/morning-page";
export type { ReportOptions } from "./page/page";
export { returnLevelReport } from "./return-levels/return-level-report";
