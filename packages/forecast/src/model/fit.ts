import {
  checkCount,
  type FittedMethod,
  type ForecastMethod,
  type ForecastTable,
  guardPlugin,
  pick,
  rangeOf,
} from "@tailcast/core";
import { type FitNote, summarizeNotes } from "../cases/notes";
import { trainingSetOf } from "../cases/training-set";
import { checkTallies, type Tally, trainingRows } from "../cases/usable";
import { periodOf } from "../inspect/describe";
import { uncertaintyOf } from "../intervals/uncertainty";
import { fitMethod } from "../methods/checked-method";
import { climatology } from "../methods/climatology";
import { forecastMethod } from "../methods/registry";
import { type ModelOptions, type Settings, settle } from "../options/settings";
import { extractRows } from "../table/extract";
import { compareKeys, type GroupKey, groupName, groupsOf } from "../table/groups";
import { finish, type Progress, type Work } from "../tasks/work";
import type { GroupModel, Model } from "./model";
import { modelText } from "./model-file";

/** Enough to know a standard error to about 13%. */
const REFITS = 30;

/** What to fit. */
export interface FitOptions extends ModelOptions {
  /** Defaults to auto. `a+b` is the mean of the quantiles of a and b. */
  readonly method?: string | ForecastMethod;
  /** How many refits to parts of the data give `predict` its intervals. Defaults to 30; 0 leaves them out. */
  readonly refits?: number;
}

/** The fit of one group. */
export interface GroupTask {
  readonly kind: "group";
  readonly settings: Settings;
  readonly key: GroupKey;
  readonly refits: number;
  readonly train: ForecastTable;
}

/** One group's model. To leave its thread, `fitted` is turned into JSON text. */
interface FittedGroup<Fitted> extends Omit<GroupModel, "fitted"> {
  readonly fitted: Fitted;
  readonly notes: readonly FitNote[];
}

/** The models of some groups. Nothing in a group depends on the others. */
export interface FitPart<Fitted = string> {
  /** What all parts of one run share. */
  readonly shared: Pick<Model, "settings" | "estimators" | "units" | "members"> & { readonly method: string };
  readonly tally: Tally;
  /** The first and last valid time, if there are any. */
  readonly times: readonly number[];
  readonly groups: readonly FittedGroup<Fitted>[];
}

function nameOf(estimator: string | { readonly name: string } | undefined): string | undefined {
  return typeof estimator === "object" ? estimator.name : estimator;
}

function methodOf(options: FitOptions): ForecastMethod {
  return forecastMethod(options.method ?? "auto", options);
}

function fitGroup(
  { settings, key, refits, train }: GroupTask,
  method: ForecastMethod,
): FittedGroup<FittedMethod> {
  const set = trainingSetOf(train, settings, key);
  const lesson = method === climatology ? set.all : set.plausible;
  const fitted = fitMethod(method, lesson);
  const uncertainty = uncertaintyOf(method, fitted, lesson, refits);
  const own = (fitted.notes ?? []).map((text) => ({ method: method.name, where: groupName(key), text }));
  return { key, ...set.training, fitted, uncertainty, notes: [...set.notes, ...own] };
}

export function runGroupTask(task: GroupTask, options: FitOptions): FittedGroup<string> {
  const method = methodOf(options);
  const group = fitGroup(task, method);
  return { ...group, fitted: JSON.stringify(guardPlugin("method", method).save(group.fitted)) };
}

/** Fits each group. A shard leaves it to the merge to ask for enough rows. */
export function* fitting<Fitted = string>(
  table: ForecastTable,
  options: FitOptions,
  isShard = false,
): Work<FitPart<Fitted>, GroupTask> {
  const method = methodOf(options).name;
  const settings = settle(table, options);
  const refits = options.refits === 0 ? 0 : checkCount(options.refits ?? REFITS, "--refits (or 0)", 10);
  const { rows, tally } = trainingRows(table, settings);
  if (!isShard) checkTallies([tally]);
  const groups = (yield {
    what: "groups",
    // A refit takes half the rows.
    effort: rows.length * (1 + refits / 2),
    tasks: groupsOf(table, settings.by, rows).map(({ key, rows: own }) => () => {
      const train = own.length === table.rows ? table : extractRows(table, own);
      return { kind: "group", settings, key, refits, train };
    }),
  }) as FittedGroup<Fitted>[];
  const estimators = { threshold: nameOf(options.threshold), tail: nameOf(options.tail) };
  return {
    shared: { method, settings, estimators, units: table.units, members: table.members.length },
    tally,
    times: table.time ? rangeOf(pick(table.time, rows)).filter(Number.isFinite) : [],
    groups,
  };
}

function joinParts<Fitted>(parts: readonly FitPart<Fitted>[]) {
  const { notes } = checkTallies(parts.map(({ tally }) => tally));
  const groups = parts.flatMap((part) => part.groups).sort((a, b) => compareKeys(a.key, b.key));
  return {
    ...parts[0].shared,
    period: periodOf(parts.flatMap(({ times }) => times)),
    groups: groups.map(({ notes: _, ...group }) => group),
    notes: [...notes, ...summarizeNotes(groups.flatMap((group) => group.notes))],
  };
}

/** The model file that the parts of a fit make together, and what it holds. It needs no plugin. */
export function mergeFit(parts: readonly FitPart[]): {
  text: string;
  method: string;
  groups: number;
  notes: string[];
} {
  const model = joinParts(parts);
  const { method, groups, notes } = model;
  return { text: modelText(model, JSON.parse), method, groups: groups.length, notes };
}

/** Fits a method to a table: by default one model per lead time, with stations pooled. */
export function fit(table: ForecastTable, options: FitOptions = {}, progress?: Progress): Model {
  const method = methodOf(options);
  const part = finish(fitting<FittedMethod>(table, options), (task) => fitGroup(task, method), progress);
  return Object.freeze({ ...joinParts([part]), method });
}
