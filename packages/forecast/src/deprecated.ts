// Plumbing that releases exported from the main entry, where it stays. Our own code takes it from /internal.
export { matchColumns, quantileLevel } from "@tailcast/core";
export { crossValidation, type EvaluationPart } from "./evaluation/cross-validation";
export { mergeEvaluation } from "./evaluation/evaluate";
export { ESTIMATOR_NAMES } from "./methods/parts/estimators";
export { type FitPart, fitting, fittingOn, mergeFit } from "./model/fit";
export { predicting } from "./model/predict";
export { runTask, type Task } from "./run-task";
export { groupName, isTotal } from "./table/groups";
export { MOST_COPIED_ROWS } from "./table/member-rows";
export { sharedColumn } from "./table/shared";
export type { Batch, Work } from "./work";
