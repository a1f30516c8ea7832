import { type EvaluateOptions, type FoldTask, runFoldTask } from "./evaluation/fold-task";
import { type FitOptions, type GroupTask, runGroupTask } from "./model/fit";
import { type CalibrationTask, runAssessmentTask, type ScoreTask } from "./scores/assessment";

/** A piece of `crossValidation`, `mergeEvaluation` or `fitting`, as plain data that can be sent to a thread. */
export type Task = FoldTask | GroupTask | ScoreTask | CalibrationTask;

/** Runs a task, with methods built from the options that its work was given. The result is plain data too. */
export function runTask(task: Task, options: EvaluateOptions & FitOptions): unknown {
  if (task.kind === "fold") return runFoldTask(task, options);
  return task.kind === "group" ? runGroupTask(task, options) : runAssessmentTask(task);
}
