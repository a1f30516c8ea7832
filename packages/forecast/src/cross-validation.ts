import { type ForecastMethod, pick, quantilesOf, rowsWhere, TailcastError } from "@tailcast/core";
import { casesOf } from "./cases";
import { fitMethod, forecastWith } from "./checked-method";
import { rowsMeeting } from "./condition";
import { trainingSetOf } from "./fitted-group";
import { type FoldRule, type Folds, foldObstacle, foldsOf } from "./folds";
import { type Group, type GroupKey, groupName, groupsOf } from "./groups";
import { selectLesson } from "./lesson";
import { climatology } from "./methods/climatology";
import { forecastMethod } from "./methods/named";
import type { FitNote } from "./notes";
import { type ModelOptions, type Settings, settle } from "./settings";
import { type ForecastTable, selectRows } from "./table";
import { trainingRows } from "./usable";

/** What to compare, and how. */
export interface EvaluateOptions extends ModelOptions {
  /** Defaults to climatology, ensemble (where there are members), linear, cst and auto. `a+b` is the mean of a and b. */
  readonly methods?: readonly (string | ForecastMethod)[];
  /** `year`, a number of blocks of time, or a column. Defaults to years, or to five blocks under three years. */
  readonly folds?: FoldRule;
  /**
   * Score only rows that meet a condition such as `max>5` or `mean>=1,lead<=48`. Models still learn from all
   * rows, but climatology only from those that meet it.
   */
  readonly where?: string;
}

/** One group with one fold held out. */
export interface Task {
  readonly group: Group;
  readonly fold: number;
}

/** A cross-validation as a list of independent tasks. */
export interface Plan {
  readonly table: ForecastTable;
  readonly settings: Settings;
  readonly methods: readonly ForecastMethod[];
  readonly folds: Folds;
  /** 1 for each row of the table that is usable and meets the condition. */
  readonly wanted: Uint8Array;
  readonly tasks: readonly Task[];
  readonly notes: readonly string[];
}

/** All that a task needs, as plain data. The held-out rows come without their observations. */
export interface TaskInput {
  readonly settings: Settings;
  readonly key: GroupKey;
  readonly fold: number;
  readonly train: ForecastTable;
  /** The rows of `train` that climatology learns from. */
  readonly referenceRows: Int32Array;
  readonly test: ForecastTable;
}

/** Forecasts for a task's held-out rows. */
export interface TaskResult {
  /** By method and then by level. The last method is the climatological reference. */
  readonly quantiles: readonly (readonly Float64Array[])[];
  readonly notes: readonly FitNote[];
}

function methodsOf(table: ForecastTable, options: EvaluateOptions): ForecastMethod[] {
  const wanted = options.methods ?? [
    "climatology",
    ...(table.members.length > 0 ? ["ensemble"] : []),
    "linear",
    "cst",
    "auto",
  ];
  const methods = [...new Set(wanted)].map((method) => forecastMethod(method, options));
  if (methods.length > 0 && new Set(methods.map(({ name }) => name)).size === methods.length) return methods;
  throw new TailcastError("BAD_OPTION", "--methods must list at least one method, and no two of one name");
}

export function planEvaluation(table: ForecastTable, options: EvaluateOptions): Plan {
  const methods = methodsOf(table, options);
  const settings = settle(table, options);
  const { rows, notes } = trainingRows(table, settings, foldObstacle(table, options.folds));
  const folds = foldsOf(table, rows, options.folds);
  const met = rowsMeeting(table, rows, options.where);
  notes.push(...met.notes);
  const wanted = new Uint8Array(table.rows);
  for (const row of met.rows) wanted[row] = 1;
  const tasks = groupsOf(table, settings.by, rows).flatMap((group) => {
    const own = group.rows.filter((row) => wanted[row]);
    if (own.length === 0) return [];
    const labels = [...new Set(pick(folds.labels, own))].sort((a, b) => a - b);
    if (labels.length > 1) return labels.map((fold) => ({ group, fold }));
    notes.push(
      `left out ${own.length} rows of ${groupName(group.key)}: they are all in one fold, so none are left to learn from`,
    );
    return [];
  });
  if (tasks.length === 0) {
    throw new TailcastError(
      "TOO_FEW_ROWS",
      "no group has rows in two folds; give more data, or change --by, --folds or --where",
    );
  }
  return { table, settings, methods, folds, wanted, tasks, notes };
}

export function heldOutRows({ folds, wanted }: Plan, { group, fold }: Task): Int32Array {
  return group.rows.filter((row) => wanted[row] && folds.labels[row] === fold);
}

export function taskInput(plan: Plan, task: Task): TaskInput {
  const { table, settings, folds } = plan;
  const { group, fold } = task;
  const rows = group.rows.filter((row) => folds.labels[row] !== fold);
  return {
    settings,
    key: group.key,
    fold,
    train: selectRows(table, rows),
    referenceRows: rowsWhere(rows.length, (i) => plan.wanted[rows[i]] === 1),
    test: selectRows({ ...table, obs: undefined }, heldOutRows(plan, task)),
  };
}

export function runTask(
  { settings, key, fold, train, referenceRows, test }: TaskInput,
  methods: readonly ForecastMethod[],
): TaskResult {
  const set = trainingSetOf(train, settings, key);
  const cases = casesOf(test, settings, set.training.zeroTolerance);
  const reference = selectLesson(set.all, referenceRows);
  const where = `${groupName(key)}, fold ${fold}`;
  const notes = [...set.notes];
  const quantiles = [...methods, climatology].map((method) => {
    const fitted = fitMethod(method, method === climatology ? reference : set.plausible);
    notes.push(...(fitted.notes ?? []).map((text) => ({ method: method.name, where, text })));
    const distributions = forecastWith(method, fitted, cases);
    return settings.levels.map((level) => quantilesOf(distributions, level));
  });
  return { quantiles, notes };
}
