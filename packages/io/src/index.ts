export {
  type AddedEnsemble,
  type AreaPart,
  type Columns,
  type ErrorCode,
  type EventName,
  type ForecastTable,
  type GribContent,
  type GribField,
  type GribFile,
  type GribGrid,
  type GribReader,
  type GribRequest,
  type GribSession,
  type GridPoints,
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
  type Reported,
  type Side,
  type Station,
  type Statistic,
  type TableLike,
  TailcastError,
  type Variable,
  type WarningLevel,
} from "@tailcast/core";
export type { Basis, Fact, Facts } from "./interpret/facts";
export type { Roles } from "./interpret/roles/roles";
export type { EnsembleFiles, FormatOptions, ModelLike, ReadOptions, Shard } from "./options/read-options";
export { readThresholds, type ThresholdsOptions, type ThresholdsReading } from "./places/read-thresholds";
export type { Source, Spool } from "./raw/source";
export { type RecordOptions, type RecordReading, readRecord } from "./read-record";
export { readTable } from "./read-table";
export type { Reading } from "./reading";
export { csvChunks } from "./write/csv";
export type { EvaluationLike } from "./write/evaluation-columns";
export { evaluationColumns } from "./write/evaluation-columns";
export { extractColumns } from "./write/extract-columns";
export { jsonChunks } from "./write/json";
export { keyColumns } from "./write/key-columns";
export { predictionNetcdf, tableNetcdf } from "./write/netcdf/netcdf";
export type { OutputColumn } from "./write/output";
export { parquetBytes } from "./write/parquet";
export type { PredictionLike } from "./write/prediction-columns";
export { predictionColumns } from "./write/prediction-columns";
export { type ReturnLevelsLike, returnLevelColumns } from "./write/return-level-columns";
export { scenarioTable } from "./write/scenario-table";
export { tableColumns } from "./write/table-columns";
export { verifChunks } from "./write/verif";
