export {
  type ForecastTable,
  type GroupColumn,
  type Labels,
  selectRows,
  type TableLike,
  type WarningLevel,
} from "@tailcast/core";
export * from "./deprecated";
export { type Evaluation, evaluate } from "./evaluation/evaluate";
export type { EvaluateOptions } from "./evaluation/fold-task";
export type { EnsembleScores } from "./evaluation/raw-ensemble";
export { type Verification, type VerifyOptions, verify } from "./evaluation/verify";
export { modelCurves } from "./inspect/curves";
export { describeModel, describeModelFile, type ModelSummary } from "./inspect/describe-model";
export { describeTable, type TableSummary } from "./inspect/describe-table";
export { type Diagnosis, diagnose, type GroupDiagnosis } from "./inspect/diagnose";
export { blend } from "./methods/blend";
export type { PluginUse } from "./methods/option-use";
export { forecastMethod, METHOD_NAMES } from "./methods/registry";
export { fit } from "./model/fit";
export type { FitOptions } from "./model/fit-group";
export type { Model } from "./model/model";
export { loadModel, saveModel } from "./model/model-file";
export { predict } from "./model/predict";
export type { Prediction, PredictOptions } from "./model/prediction";
export type { Outlook } from "./model/products/outlook";
export type { ThresholdChances } from "./model/products/thresholds";
export type { AbsentForecast } from "./model/run/absent";
export { latestRun } from "./model/run/runs";
export type { LoadOptions } from "./model/saved-method";
export type { MethodOptions, ModelOptions, Plugins } from "./options/options";
export type { Settings } from "./options/settings";
export type { Assessment, MethodCalibration } from "./scores/assessment";
export type { ChanceScores, Decisions, ThresholdScore } from "./scores/chances";
export type { Comparison } from "./scores/comparisons";
export type { Drift } from "./scores/drift";
export { type Findings, findingsOf, type PartFinding } from "./scores/findings";
export type { HighForecasts } from "./scores/high-forecasts";
export type { LeadSkill } from "./scores/lead-skill";
export type { Miscalibration } from "./scores/miscalibration";
export type { Portrait } from "./scores/portrait";
export type { MethodRole, MethodRoles } from "./scores/role";
export type { Counts, MethodForecasts, Score } from "./scores/scores";
export { verdictOf } from "./scores/verdict";
export type { WarningAdvice } from "./scores/warning-advice";
export type { DistributionScore } from "./scores/whole-distribution";
export { type TableColumns, type TableRow, tableFromColumns, tableFromRows } from "./table/from-memory";
export type { GroupKey } from "./table/groups";
export type { CurvePoint, SamplePoint } from "./table/plot-points";
export { type SimulationOptions, simulateForecasts } from "./table/simulate";
export type { Progress } from "./work";
