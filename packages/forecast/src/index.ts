export {
  type ForecastTable,
  type GroupColumn,
  type Labels,
  matchColumns,
  quantileLevel,
  selectRows,
} from "@tailcast/core";
export { crossValidation, type EvaluateOptions, type EvaluationPart } from "./evaluation/cross-validation";
export { type Evaluation, evaluate, mergeEvaluation } from "./evaluation/evaluate";
export type { EnsembleScores } from "./evaluation/raw-ensemble";
export { type Verification, type VerifyOptions, verify } from "./evaluation/verify";
export { type CurvePoint, modelCurves } from "./inspect/curves";
export { describeModel, describeTable, type ModelSummary, type TableSummary } from "./inspect/describe";
export { type Diagnosis, diagnose, type GroupDiagnosis } from "./inspect/diagnose";
export { blend } from "./methods/blend";
export { ESTIMATOR_NAMES, type MethodOptions } from "./methods/parts/estimators";
export { forecastMethod } from "./methods/registry";
export { type FitOptions, type FitPart, fit, fitting, mergeFit } from "./model/fit";
export type { Model } from "./model/model";
export { type LoadOptions, loadModel, saveModel } from "./model/model-file";
export { type Prediction, type PredictOptions, predict } from "./model/predict";
export type { ModelOptions, Plugins, Settings } from "./options/settings";
export type { MethodCalibration } from "./scores/assessment";
export type { Comparison } from "./scores/comparisons";
export type { HighForecasts } from "./scores/high-forecasts";
export type { LeadSkill } from "./scores/lead-skill";
export type { MethodForecasts, Score } from "./scores/scores";
export { type GroupKey, groupName } from "./table/groups";
export { type SimulationOptions, simulateForecasts } from "./table/simulate";
export { runTask, type Task } from "./tasks/run-task";
export type { Batch, Progress, Work } from "./tasks/work";
