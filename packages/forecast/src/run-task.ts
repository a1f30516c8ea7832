import { TailcastError } from "@tailcast/core";
import type { EvaluateOptions, FoldTask } from "./evaluation/fold-task";
import { runFoldTask } from "./evaluation/run-fold";
import { type FitOptions, type GroupTask, runGroupTask } from "./model/fit-group";
import { type PieceTask, runPieceTask } from "./model/fit-pieces";
import { type ForecastTask, runForecastTask } from "./model/forecast-task";
import type { Model } from "./model/model";
import { type CalibrationTask, runAssessmentTask, type ScoreTask } from "./scores/assessment";

/** A piece of `crossValidation`, `mergeEvaluation`, `fitting` or `predicting`, as plain data that can be sent to a thread. */
export type Task = FoldTask | GroupTask | PieceTask | ForecastTask | ScoreTask | CalibrationTask;

/** Runs a task, with the options or the model that its work was given. The result is plain data too. */
export function runTask(
  task: Task,
  options: EvaluateOptions & FitOptions & { readonly model?: Model },
): unknown {
  switch (task.kind) {
    case "fold":
      return runFoldTask(task, options);
    case "group":
      return runGroupTask(task, options);
    case "score":
    case "calibration":
      return runAssessmentTask(task);
    case "forecast":
      if (options.model) return runForecastTask(task, options.model);
      throw new TailcastError("BAD_OPTION", "a task of predicting needs the model; pass it in the options");
    default:
      return runPieceTask(task, options);
  }
}
