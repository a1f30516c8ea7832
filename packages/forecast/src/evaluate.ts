import { type Assessment, assess } from "./assessment";
import {
  type EvaluateOptions,
  heldOutRows,
  type Plan,
  planEvaluation,
  runTask,
  type TaskResult,
  taskInput,
} from "./cross-validation";
import { summarizeNotes } from "./notes";
import type { MethodForecasts } from "./scores";
import type { ForecastTable } from "./table";

/** Called after each piece of work. */
export type Progress = (done: number, total: number) => void;

/** The out-of-fold forecasts of several methods, and their scores. */
export interface Evaluation extends Assessment {
  /** How rows were held out, in words. */
  readonly folds: string;
  /** The fold of each row of the table; NaN for one that was not scored. */
  readonly foldLabels: Float64Array;
  readonly forecasts: readonly MethodForecasts[];
  readonly notes: readonly string[];
}

function collect(plan: Plan, results: readonly TaskResult[]): Evaluation {
  const { table, methods } = plan;
  const { levels, by, seed } = plan.settings;
  const columns = results[0].quantiles.map(() =>
    levels.map(() => new Float64Array(table.rows).fill(Number.NaN)),
  );
  plan.tasks.forEach((task, t) => {
    const rows = heldOutRows(plan, task);
    results[t].quantiles.forEach((byLevel, m) => {
      byLevel.forEach((values, j) => {
        for (let i = 0; i < rows.length; i++) columns[m][j][rows[i]] = values[i];
      });
    });
  });
  const reference = columns[methods.length];
  const forecasts = methods.map(({ name }, m) => ({ method: name, quantiles: columns[m] }));
  return {
    ...assess(table, by, { levels, forecasts, reference, seed }),
    folds: plan.folds.description,
    foldLabels: plan.folds.labels.map((label, row) => (Number.isNaN(reference[0][row]) ? Number.NaN : label)),
    forecasts,
    notes: [...plan.notes, ...summarizeNotes(results.flatMap(({ notes }) => notes))],
  };
}

/** Cross-validates methods on a table. Nothing about a held-out row reaches its model or its reference. */
export function evaluate(
  table: ForecastTable,
  options: EvaluateOptions = {},
  progress?: Progress,
): Evaluation {
  const plan = planEvaluation(table, options);
  const results = plan.tasks.map((task, t) => {
    const result = runTask(taskInput(plan, task), plan.methods);
    progress?.(t + 1, plan.tasks.length);
    return result;
  });
  return collect(plan, results);
}
