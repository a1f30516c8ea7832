import type { FittedMethod, ForecastMethod, Remark, TableLike } from "@tailcast/core";
import {
  checkCount,
  checkTable,
  ignoredOptions,
  pick,
  rangeOf,
  reported,
  say,
} from "@tailcast/core/internal";
import { summarizeNotes } from "../cases/fit-notes";
import { idleEnsembleWarnings } from "../cases/multi-model/fit-multi-model";
import { checkTallies, type Tally, trainingRows } from "../cases/usable";
import { type GaugePart, gaugePart, gaugeRemarks } from "../gauges/check-gauges";
import { planRun } from "../methods/plan";
import { recipeOf } from "../methods/recipe";
import { MODEL_KEYS, plainOptions } from "../options/options";
import type { Settings } from "../options/settings";
import { periodOf } from "../table/days";
import { compareKeys } from "../table/groups";
import { type Batch, finish, type Progress, type Work } from "../work";
import { stringifyModelFile } from "./file-format";
import { type FitOptions, type FittedGroup, fitGroup, type GroupTask, methodOf } from "./fit-group";
import { fitInPieces, type PieceTask } from "./fit-pieces";
import { lastingWarnings, withReading } from "./fit-warnings";
import { groupTasks } from "./group-tasks";
import type { Model } from "./model";
import { type RunRecord, runRecordOf, scheduleOf } from "./run/schedule";
import type { SavedGroup } from "./saved-group";
import { checkInput } from "./saved-input";
import { type SavedMethod, saveMethod } from "./saved-method";
import { coverageOf } from "./seen/seen";
import { shortArchiveWarnings } from "./short-archive";

/** Enough to know a standard error to about 13%. */
const REFITS = 30;
/** Fewer would leave it uncertain by more than a quarter. */
const FEWEST_REFITS = 10;
/** With fewer groups for each thread, whole groups would leave threads idle, and show little progress. */
const GROUPS_PER_THREAD = 4;

/** The models of some groups. Nothing in a group depends on the others. */
export interface FitPart<Fitted = string> {
  /** What all parts of one run share. */
  readonly shared: SavedMethod &
    Pick<Model, "settings" | "estimators" | "units" | "members" | "input" | "remarks">;
  readonly tally: Tally;
  readonly gauges: GaugePart;
  /** The first and last valid time, if there are any. */
  readonly times: readonly number[];
  readonly runs: RunRecord;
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
  const { batch, part } = planFit(given, options, isShard);
  return { ...part, groups: (yield batch) as FittedGroup<Fitted>[] };
}

/** As `fitting`, with the same result. Groups that are too few for the `threads` get a task for each refit. */
export function fittingOn(
  threads: number,
  given: TableLike,
  options: FitOptions,
  isShard = false,
): Work<FitPart, GroupTask | PieceTask> {
  const { batch, part } = planFit(given, options, isShard);
  const isInPieces = batch.tasks.length < GROUPS_PER_THREAD * threads;
  return withGroups<GroupTask | PieceTask>(
    part,
    isInPieces ? fitInPieces(batch.tasks, methodOf(options)) : fitWholeGroups(batch),
  );
}

function* fitWholeGroups(batch: Batch<GroupTask>): Work<FittedGroup<string>[], GroupTask> {
  return (yield batch) as FittedGroup<string>[];
}

function* withGroups<Task>(
  part: Omit<FitPart, "groups">,
  work: Work<FittedGroup<string>[], Task>,
): Work<FitPart, Task> {
  return { ...part, groups: yield* work };
}

function planFit(
  given: TableLike,
  options: FitOptions,
  isShard: boolean,
): { batch: Batch<GroupTask>; part: Omit<FitPart, "groups"> } {
  const table = checkTable(given);
  const method = methodOf(options);
  const plan = planRun(
    table,
    [method],
    options,
    ignoredOptions("fit", options, [...MODEL_KEYS, "method", "refits"]),
  );
  const { settings, estimators } = recordOptions(plan.settings, method, options);
  const { rows, tally } = trainingRows(table, settings);
  if (!isShard) checkTallies([tally]);
  const input = table.input && checkInput(table.input, settings.variable);
  const batch = groupTasks(table, rows, method, { settings, refits: refitsOf(options) });
  const part = {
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
    gauges: gaugePart(table, rows, settings, isShard),
    times: table.time ? rangeOf(pick(table.time, rows)).filter(Number.isFinite) : [],
    runs: runRecordOf(table),
  };
  return { batch, part };
}

function refitsOf({ refits }: FitOptions): number {
  return refits === 0 ? 0 : checkCount(refits ?? REFITS, say`${{ option: "refits" }} (or 0)`, FEWEST_REFITS);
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

type KeptGroup<Fitted> = Omit<FittedGroup<Fitted>, "notes" | "days">;

function withoutNotes<Fitted>({
  notes: _notes,
  days: _days,
  ...group
}: FittedGroup<Fitted>): KeptGroup<Fitted> {
  return group;
}

function joinParts<Fitted>(parts: readonly FitPart<Fitted>[]): FitPart["shared"] &
  Pick<Model, "period" | "schedule" | "notes" | "warnings" | "fitWarnings"> & {
    groups: KeptGroup<Fitted>[];
    fallbacks?: KeptGroup<Fitted>[];
  } {
  const { shared } = parts[0];
  const { notes } = checkTallies(parts.map(({ tally }) => tally));
  const fits = parts.flatMap((part) => part.groups).sort((a, b) => compareKeys(a.key, b.key));
  const groups = fits.filter(({ without }) => !without);
  const fallbacks = fits.filter(({ without }) => without);
  const remarks = [
    ...notes,
    ...shared.remarks,
    ...gaugeRemarks(parts.map(({ gauges }) => gauges)),
    ...summarizeNotes(groups.flatMap((group) => group.notes)),
    ...shortArchiveWarnings(groups),
    ...idleEnsembleWarnings(shared.settings, groups),
  ];
  return {
    ...shared,
    members: rangeOf(groups.map(({ seen }) => seen?.members.most ?? shared.members))[1],
    period: periodOf(parts.flatMap(({ times }) => times)),
    schedule: scheduleOf(
      parts.map(({ runs }) => runs),
      coverageOf(groups)?.leads ?? [],
    ),
    groups: groups.map(withoutNotes),
    ...(fallbacks.length > 0 && { fallbacks: fallbacks.map(withoutNotes) }),
    fitWarnings: lastingWarnings(remarks),
    ...reported(remarks),
  };
}

/** The model file that the parts of a fit make together, and what it holds. It needs no plugin. `reading` is what the reader said. */
export function mergeFit(
  parts: readonly FitPart[],
  reading: readonly Remark[] = [],
): { text: string; method: string; groups: number } & ReturnType<typeof reported> {
  const model = joinParts(parts);
  const saved = ({ fitted, ...group }: KeptGroup<string>): SavedGroup => ({
    ...group,
    fit: JSON.parse(fitted),
  });
  const fits = { groups: model.groups.map(saved), fallbacks: model.fallbacks?.map(saved) };
  return {
    text: stringifyModelFile({ ...model, fitWarnings: withReading(model.fitWarnings, reading), ...fits }),
    method: model.method,
    groups: model.groups.length,
    ...reported(model.remarks),
  };
}
