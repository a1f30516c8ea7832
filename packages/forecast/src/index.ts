export {
  type AddedEnsemble,
  type AreaPart,
  type BandwidthChoice,
  type BandwidthProblem,
  type BandwidthSelector,
  type Cases,
  type Columns,
  type CurveFitter,
  type CurveRequest,
  type Distributions,
  type DryDayEstimator,
  type DryDayModel,
  type EnsembleSummary,
  type ErrorCode,
  type EventName,
  type FittedMethod,
  type ForecastMethod,
  type ForecastTable,
  type GroupColumn,
  type InputRecord,
  type Interpolation,
  type Json,
  type Labels,
  type LabelsLike,
  type Mark,
  type MarkCode,
  type MethodContext,
  type Nearby,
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
  type Sample,
  type Severity,
  type Side,
  type Station,
  type Statistic,
  selectRows,
  type TableLike,
  type Tail,
  TailcastError,
  type TailEstimator,
  type Threshold,
  type ThresholdEstimator,
  type Variable,
  type WarningLevel,
} from "@tailcast/core";
export type { HillPoint, QqPoint } from "@tailcast/evt-tail";
export type { Calibration, ChanceBin, SkillLead, WarningRecord } from "@tailcast/verification";
export type { AddedPart } from "./cases/multi-model/added-part";
export type { NearbyLeads } from "./cases/nearby/nearby";
export type { EnsembleSize } from "./cases/resize-ensemble";
export type { TrainingSummary } from "./cases/training-set";
export * from "./deprecated";
export { type Evaluation, evaluate } from "./evaluation/evaluate";
export type { EvaluateOptions } from "./evaluation/fold-task";
export type { FoldRule } from "./evaluation/folds";
export type { FoldOptions, HindcastBlock } from "./evaluation/forward";
export type { EnsembleScores } from "./evaluation/raw-ensemble";
export { type Verification, type VerifyOptions, verify } from "./evaluation/verify";
export { modelCurves } from "./inspect/curves";
export { describeModel, describeModelFile, type ModelSummary } from "./inspect/describe-model";
export { describeTable, type TableSummary } from "./inspect/describe-table";
export { type Diagnosis, diagnose, type GroupDiagnosis } from "./inspect/diagnose";
export type { Bounds, ByLevel, Uncertainty } from "./intervals/intervals";
export { blend } from "./methods/blend";
export { configurePlugin, type PluginFactory } from "./methods/configure-plugin";
export type { PluginUse } from "./methods/option-use";
export { forecastMethod, METHOD_NAMES } from "./methods/registry";
export { fit } from "./model/fit";
export type { FitOptions } from "./model/fit-group";
export type { GroupModel, Model } from "./model/model";
export { loadModel, saveModel } from "./model/model-file";
export type { LoadOptions, PluginsToLoad } from "./model/passed-plugins";
export { predict } from "./model/predict";
export type { Prediction, PredictOptions } from "./model/prediction";
export type { Column as ProbeColumn, Probe } from "./model/probe";
export type { Column as OutlookColumn, Outlook } from "./model/products/outlook";
export type { AbsentForecast } from "./model/run/absent";
export { latestRun } from "./model/run/runs";
export type { DueStep, Schedule } from "./model/run/schedule";
export type { DaySpan } from "./model/seen/calendar";
export type { Climate, Quantiles as ClimateQuantiles } from "./model/seen/climate";
export type { Drizzle } from "./model/seen/drizzle";
export type { ForecastProfile, Stretch } from "./model/seen/profile";
export type { Seen } from "./model/seen/seen";
export type { TrainingCurves } from "./model/training-curves";
export type { EventOptions } from "./options/events";
export type { MethodOptions, ModelOptions, Plugins } from "./options/options";
export type { PluginOptions } from "./options/plugin-options";
export type { Settings } from "./options/settings";
export type { ReturnLevelOptions } from "./return-levels/options";
export { type ReturnLevels, returnLevels } from "./return-levels/return-levels";
export type { ReturnLevel, ReturnLevelPlots, StationLevels } from "./return-levels/station-levels";
export type { Assessment, MethodCalibration } from "./scores/assessment";
export type { Breakdown, PartScore } from "./scores/breakdown";
export type { ChanceScores, Decisions, ScoredEvent, ThresholdScore, WarningValue } from "./scores/chances";
export type { Comparison } from "./scores/comparisons";
export type { Drift } from "./scores/drift";
export { type Findings, findingsOf, type PartFinding } from "./scores/findings";
export type { HighForecasts } from "./scores/high-forecasts";
export type { EventForecast, LargeEvent } from "./scores/largest-events";
export type { LeadSkill } from "./scores/lead-skill";
export type { Miscalibration } from "./scores/miscalibration";
export type { Portrait, TailPoint } from "./scores/portrait";
export type { MethodRole, MethodRoles } from "./scores/role";
export type { Counts, MethodForecasts, Score } from "./scores/scores";
export { verdictOf } from "./scores/verdict";
export type { WarningAdvice } from "./scores/warning-advice";
export type { DistributionScore } from "./scores/whole-distribution";
export type { Missing } from "./table/from-memory";
export {
  addEnsemble,
  type TableColumns,
  type TableRow,
  tableFromColumns,
  tableFromRows,
} from "./table/from-memory";
export type { GroupKey } from "./table/groups";
export type { CurvePoint, SamplePoint } from "./table/plot-points";
export { type SimulationOptions, simulateForecasts } from "./table/simulate";
export type { ThresholdChances } from "./table/warning-levels";
export type { Progress } from "./work";
