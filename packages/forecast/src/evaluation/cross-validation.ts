import {
  type Columns,
  type ForecastMethod,
  type ForecastTable,
  pick,
  quantilesOf,
  rowsWhere,
  TailcastError,
} from "@tailcast/core";
import { casesOf } from "../cases/cases";
import { conditionTest } from "../cases/condition";
import type { FitNote } from "../cases/notes";
import { selectLesson } from "../cases/training-data";
import { trainingSetOf } from "../cases/training-set";
import { checkTallies, type Tally, trainingRows } from "../cases/usable";
import { fitMethod, forecastWith } from "../methods/checked-method";
import { climatology } from "../methods/climatology";
import { forecastMethod } from "../methods/registry";
import { type ModelOptions, type Settings, settle } from "../options/settings";
import { topOf } from "../scores/high-forecasts";
import { extractRows } from "../table/extract";
import { type Group, type GroupKey, groupName, groupsOf } from "../table/groups";
import type { Work } from "../tasks/work";
import { type FoldRule, foldObstacle, type GroupFolds, groupFolds } from "./folds";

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
  /** Also score the high forecasts by themselves, as the paper does. */
  readonly highForecasts?: boolean;
}

/** One group with one fold held out. The held-out rows come without their observations. */
export interface FoldTask {
  readonly kind: "fold";
  readonly settings: Settings;
  readonly key: GroupKey;
  readonly fold: number | string;
  readonly train: ForecastTable;
  /** The rows of `train` that climatology learns from. */
  readonly referenceRows: Int32Array;
  readonly test: ForecastTable;
}

/** Forecasts for held-out rows. */
interface HeldOut {
  /** By method and then by level. The last method is the climatological reference. */
  readonly quantiles: readonly (readonly Float64Array[])[];
  readonly notes: readonly FitNote[];
}

/** All rows of one group, with NaN as the quantiles of those that are not scored. */
export interface EvaluatedGroup extends HeldOut, Pick<ForecastTable, "obs" | "time" | "station" | "lead"> {
  readonly key: GroupKey;
  readonly folds: GroupFolds;
  /** How many usable rows meet the condition. */
  readonly met: number;
  /** The top member, or else the single forecast. */
  readonly top?: Float64Array;
}

/** The out-of-fold forecasts of some groups. Nothing in a group depends on the others. */
export interface EvaluationPart {
  /** What all parts of one run share. */
  readonly shared: Pick<ForecastTable, "keyNames" | "units"> & {
    readonly settings: Settings;
    readonly methods: readonly string[];
    readonly members: number;
    readonly where?: string;
  };
  readonly tally: Tally;
  readonly groups: readonly EvaluatedGroup[];
}

function methodsOf(table: Pick<ForecastTable, "members">, options: EvaluateOptions): ForecastMethod[] {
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

/** The groups of a table, with the rows that cannot be used too. */
export function wholeGroups(table: ForecastTable, { by }: Settings): Group[] {
  const lead = by.includes("lead") ? table.lead : undefined;
  return groupsOf(
    table,
    by,
    rowsWhere(table.rows, (row) => !Number.isNaN(lead?.[row])),
  );
}

/** Forecasts each fold of each group from its other folds. A shard leaves it to the merge to ask for enough rows. */
export function* crossValidation(
  table: ForecastTable,
  options: EvaluateOptions,
  isShard = false,
): Work<EvaluationPart, FoldTask> {
  const methods = methodsOf(table, options).map(({ name }) => name);
  const settings = settle(table, options);
  const { rows: usable, tally } = trainingRows(table, settings, foldObstacle(table, options.folds));
  if (!isShard) checkTallies([tally]);
  const isUsable = new Uint8Array(table.rows);
  for (const row of usable) isUsable[row] = 1;
  const meets = conditionTest(table, options.where, isShard);
  // A group's rows lie scattered over the table, so its members are gathered once for all its folds.
  let last: { rows: Int32Array; members: Columns } | undefined;
  function gathered(rows: Int32Array): { members: Columns } {
    if (rows.length === table.rows) return table;
    if (last?.rows !== rows) last = { rows, members: table.members.map((member) => pick(member, rows)) };
    return last;
  }

  const top = topOf(table);
  const groups = wholeGroups(table, settings).map(({ key, rows }) => {
    const own = extractRows({ ...table, members: [] }, rows);
    const used = rowsWhere(rows.length, (i) => isUsable[rows[i]] === 1);
    const folds = groupFolds(own, used, options.folds);
    const wanted = used.filter((i) => meets(rows[i]));
    const labels = [...new Set(pick(folds.labels, wanted))].sort((a, b) => a - b);
    const splits = (labels.length > 1 ? labels : []).map((label) => {
      const heldOut = wanted.filter((i) => folds.labels[i] === label);
      const task = (): FoldTask => {
        const learned = used.filter((i) => folds.labels[i] !== label);
        const { members } = gathered(rows);
        const numeric = { ...own, members, texts: new Map() };
        return {
          kind: "fold",
          settings,
          key,
          fold: folds.names?.[label] ?? label,
          train: extractRows(numeric, learned),
          referenceRows: rowsWhere(learned.length, (i) => meets(rows[learned[i]])),
          test: extractRows({ ...numeric, obs: undefined }, heldOut),
        };
      };
      return { heldOut, task, effort: used.length - heldOut.length };
    });
    const { obs, time, station, lead } = own;
    return { key, obs, time, station, lead, top: top && pick(top, rows), folds, met: wanted.length, splits };
  });

  const all = groups.flatMap(({ splits }) => splits);
  const results = (yield {
    what: "fits",
    effort: all.reduce((sum, { effort }) => sum + effort, 0),
    tasks: all.map(({ task }) => task),
  }) as HeldOut[];
  let next = 0;
  const { keyNames, units, members } = table;
  return {
    shared: { settings, methods, members: members.length, where: options.where, keyNames, units },
    tally,
    groups: groups.map(({ splits, ...group }) => {
      const own = splits.map(() => results[next++]);
      const quantiles = Array.from({ length: methods.length + 1 }, (_, m) =>
        settings.levels.map((_, j) => {
          const column = new Float64Array(group.folds.labels.length).fill(Number.NaN);
          for (const [s, { heldOut }] of splits.entries())
            for (let i = 0; i < heldOut.length; i++) column[heldOut[i]] = own[s].quantiles[m][j][i];
          return column;
        }),
      );
      return { ...group, quantiles, notes: own.flatMap(({ notes }) => notes) };
    }),
  };
}

export function runFoldTask(
  { settings, key, fold, train, referenceRows, test }: FoldTask,
  options: EvaluateOptions,
): HeldOut {
  const methods = methodsOf(train, options);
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
