import {
  checkCount,
  checkTable,
  type FittedMethod,
  type ForecastMethod,
  type ForecastTable,
  type Nearby,
  pick,
  rangeOf,
  type TableLike,
  unknownOptions,
} from "@tailcast/core";
import { sum } from "simple-statistics";
import { type FitNote, summarizeNotes } from "../cases/fit-notes";
import { type NearbyFinder, type NearbyLeads, nearbyFinder } from "../cases/nearby/nearby";
import { needsScreening, screened, trainingSetOf } from "../cases/training-set";
import { checkTallies, type Tally, trainingRows } from "../cases/usable";
import { uncertaintyOf } from "../intervals/uncertainty";
import { fitMethod } from "../methods/checked-method";
import { pluginUses, situationOf } from "../methods/option-use";
import { planRun } from "../methods/plan";
import { recipeOf } from "../methods/recipe";
import { forecastMethod } from "../methods/registry";
import { MODEL_KEYS, type ModelOptions, methodOptionsOf, plainOptions } from "../options/options";
import type { Settings } from "../options/settings";
import { periodOf } from "../table/days";
import { extractRows } from "../table/extract";
import { compareKeys, type Group, type GroupKey, groupName, groupsOf } from "../table/groups";
import { type Batch, finish, type Progress, type Work } from "../work";
import { stringifyModelFile } from "./file-format";
import type { GroupModel, Model } from "./model";
import { makeProbe } from "./probe";
import { saveGroup } from "./saved-group";
import { checkInput } from "./saved-input";
import { type SavedMethod, saveMethod } from "./saved-method";
import { seenIn } from "./seen/seen";
import { dayCount, shortArchiveWarnings } from "./short-archive";

/** Enough to know a standard error to about 13%. */
const REFITS = 30;
/** Fewer would leave it uncertain by more than a quarter. */
const FEWEST_REFITS = 10;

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
  readonly nearbyLeads?: NearbyLeads;
  readonly nearby?: Nearby;
}

/** One group's model. To leave its thread, `fitted` is turned into JSON text. */
interface FittedGroup<Fitted> extends Omit<GroupModel, "fitted"> {
  readonly fitted: Fitted;
  readonly days?: number;
  readonly notes: readonly FitNote[];
}

/** The models of some groups. Nothing in a group depends on the others. */
export interface FitPart<Fitted = string> {
  /** What all parts of one run share. */
  readonly shared: SavedMethod &
    Pick<Model, "settings" | "estimators" | "units" | "members" | "input" | "notes" | "warnings">;
  readonly tally: Tally;
  /** The first and last valid time, if there are any. */
  readonly times: readonly number[];
  readonly groups: readonly FittedGroup<Fitted>[];
}

/** Fits a method to a table: by default one model per lead time, with stations pooled. */
export function fit(table: TableLike, options: FitOptions = {}, progress?: Progress): Model {
  const method = methodOf(options);
  const part = finish(fitting<FittedMethod>(table, options), (task) => fitGroup(task, method), progress);
  const { recipe: _, ...model } = joinParts([part]);
  return Object.freeze({ ...model, method });
}

/** {@link fit} as tasks, one for each group. A shard leaves it to the merge to ask for enough rows. */
export function* fitting<Fitted = string>(
  given: TableLike,
  options: FitOptions,
  isShard = false,
): Work<FitPart<Fitted>, GroupTask> {
  const table = checkTable(given);
  const method = methodOf(options);
  const plan = planRun(
    table,
    [method],
    options,
    unknownOptions("fit", options, [...MODEL_KEYS, "method", "refits"]),
  );
  const { settings, estimators } = recordOptions(plan.settings, method, options);
  const { rows, tally } = trainingRows(table, settings);
  if (!isShard) checkTallies([tally]);
  const input = table.input && checkInput(table.input);
  const finder = method.usesNearby ? nearbyFinder(table, settings) : undefined;
  const groups = yield groupTasks(
    table,
    groupsOf(table, settings.by, rows),
    settings,
    refitsOf(options),
    finder,
  );
  return {
    shared: {
      ...plan,
      ...saveMethod(method),
      settings,
      estimators,
      units: table.units,
      members: table.members.length,
      input,
    },
    tally,
    times: table.time ? rangeOf(pick(table.time, rows)).filter(Number.isFinite) : [],
    groups: groups as FittedGroup<Fitted>[],
  };
}

function methodOf(options: FitOptions): ForecastMethod {
  return forecastMethod(options.method ?? "auto", methodOptionsOf(options));
}

function refitsOf({ refits }: FitOptions): number {
  return refits === 0 ? 0 : checkCount(refits ?? REFITS, "`refits` (or 0)", FEWEST_REFITS);
}

/** A model records the options that shaped its method, which for a built-in one are that method's own. */
function recordOptions(
  settings: Settings,
  method: ForecastMethod,
  given: FitOptions,
): Pick<Model, "settings" | "estimators"> {
  const recipe = recipeOf(method);
  const { threshold, tail, dryDays, thresholdLevel, bandwidth, k } = plainOptions(
    recipe && "builtIn" in recipe ? recipe.options : given,
  );
  return {
    settings: { ...settings, thresholdLevel, bandwidth, k },
    estimators: { threshold, tail, dryDays },
  };
}

function groupTasks(
  table: ForecastTable,
  groups: readonly Group[],
  settings: Settings,
  refits: number,
  finder: NearbyFinder | undefined,
): Batch<GroupTask> {
  return {
    what: "groups",
    // A refit takes half the rows.
    effort: sum(groups.map(({ rows }) => rows.length)) * (1 + refits / 2),
    tasks: groups.map(({ key, rows }) => () => {
      const train =
        rows.length === table.rows ? { ...table, surroundings: undefined } : extractRows(table, rows);
      const nearbyLeads = finder?.leadsFor(key.lead as number, rows);
      const nearby = nearbyLeads && finder?.find(key.lead as number, nearbyLeads, rows).nearby;
      return { kind: "group", settings, key, refits, train, nearbyLeads, nearby };
    }),
  };
}

function fitGroup(
  { settings, key, refits, train, nearbyLeads, nearby }: GroupTask,
  method: ForecastMethod,
): FittedGroup<FittedMethod> {
  const { summary, all } = trainingSetOf(train, settings, key, nearby);
  const { data, notes } = needsScreening(method, settings) ? screened(all, key) : { data: all, notes: [] };
  const fitted = fitMethod(method, data);
  const hasPlugins = pluginUses(method, situationOf(settings, train.members.length)).length > 0;
  return {
    key,
    ...summary,
    nearbyLeads,
    days: dayCount(train),
    seen: seenIn(train, settings, summary.zeroTolerance),
    fitted,
    uncertainty: uncertaintyOf(method, fitted, data, refits),
    probe: hasPlugins ? makeProbe(train, all.cases.predictor, settings) : undefined,
    notes: [
      ...notes,
      ...(fitted.notes ?? []).map((text) => ({ method: method.name, where: groupName(key), text })),
    ],
  };
}

export function runGroupTask(task: GroupTask, options: FitOptions): FittedGroup<string> {
  const method = methodOf(options);
  const { notes, days, ...group } = fitGroup(task, method);
  const { fit, ...saved } = saveGroup(
    { method, settings: task.settings, members: task.train.members.length },
    group,
  );
  return { ...saved, fitted: JSON.stringify(fit), days, notes };
}

function joinParts<Fitted>(
  parts: readonly FitPart<Fitted>[],
): FitPart["shared"] & Pick<Model, "period"> & { groups: Omit<FittedGroup<Fitted>, "notes" | "days">[] } {
  const { shared } = parts[0];
  const { notes } = checkTallies(parts.map(({ tally }) => tally));
  const groups = parts.flatMap((part) => part.groups).sort((a, b) => compareKeys(a.key, b.key));
  return {
    ...shared,
    members: rangeOf(groups.map(({ seen }) => seen?.members.most ?? shared.members))[1],
    period: periodOf(parts.flatMap(({ times }) => times)),
    groups: groups.map(({ notes: _notes, days: _days, ...group }) => group),
    notes: [...notes, ...shared.notes, ...summarizeNotes(groups.flatMap((group) => group.notes))],
    warnings: [...shared.warnings, ...shortArchiveWarnings(groups)],
  };
}

/** The model file that the parts of a fit make together, and what it holds. It needs no plugin. */
export function mergeFit(parts: readonly FitPart[]): {
  text: string;
  method: string;
  groups: number;
  notes: string[];
  warnings: string[];
} {
  const model = joinParts(parts);
  const groups = model.groups.map(({ fitted, ...group }) => ({ ...group, fit: JSON.parse(fitted) }));
  const { method, notes, warnings } = model;
  return {
    text: stringifyModelFile({ ...model, groups }),
    method,
    groups: groups.length,
    notes: [...notes],
    warnings: [...warnings],
  };
}
