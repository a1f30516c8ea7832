import type { FittedMethod, ForecastMethod, Nearby } from "@tailcast/core";
import { note } from "@tailcast/core/internal";
import { type FitNote, fitNotesOf } from "../cases/fit-notes";
import type { Omission } from "../cases/multi-model/fallbacks";
import { describeWeights } from "../cases/multi-model/multi-model";
import type { NearbyLeads } from "../cases/nearby/nearby";
import type { Places } from "../cases/places";
import {
  learnedRows,
  needsScreening,
  selectTrainingData,
  type TrainingData,
  type TrainingSet,
  trainingSetOf,
} from "../cases/training-set";
import { uncertaintyOf } from "../intervals/uncertainty";
import { fitMethod } from "../methods/checked-method";
import { pluginUses, situationOf } from "../methods/option-use";
import { forecastMethod } from "../methods/registry";
import { type ModelOptions, methodOptionsOf } from "../options/options";
import type { Settings } from "../options/settings";
import { type GroupKey, groupName } from "../table/groups";
import type { TablePart } from "../table/member-rows";
import type { GroupModel } from "./model";
import { makeProbe } from "./probe";
import { saveGroup } from "./saved-group";
import { seenIn } from "./seen/seen";
import { dayCount } from "./short-archive";
import { trainingCurvesOf } from "./training-curves";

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
  /** Set for a fallback. The settings do without these inputs already. */
  readonly without?: Omission;
  readonly refits: number;
  readonly train: TablePart<Float64Array>;
  readonly nearbyLeads?: NearbyLeads;
  readonly nearby?: Nearby;
  readonly places?: Places;
}

/** One group's model. To leave its thread, `fitted` is turned into JSON text. */
export interface FittedGroup<Fitted> extends Omit<GroupModel, "fitted"> {
  readonly fitted: Fitted;
  readonly days?: number;
  readonly notes: readonly FitNote[];
}

/** What is known of a group before anything is fitted. */
export type GroupRecord = Omit<FittedGroup<never>, "fitted" | "seen" | "uncertainty">;

export function methodOf(options: FitOptions): ForecastMethod {
  return forecastMethod(options.method ?? "auto", methodOptionsOf(options));
}

function weightNotes({ summary: { multiModel } }: TrainingSet, key: GroupKey): FitNote[] {
  if (!multiModel) return [];
  const weights = Object.fromEntries(multiModel.map(({ name, weight }) => [name, weight]));
  return fitNotesOf("data", groupName(key), {
    remarks: [note("ensemble-weights", describeWeights(multiModel), { weights })],
  });
}

/** A group's record and its data. `kept` are the rows that the method learns from, unless those are all. */
export function prepareGroup(
  { settings, key, without, train, nearbyLeads, nearby, places }: GroupTask,
  method: ForecastMethod,
): { record: GroupRecord; table: GroupTask["train"]; all: TrainingData; kept?: Int32Array } {
  const set = trainingSetOf(train, settings, key, { nearby, places });
  const { summary, table, all } = set;
  const learned = learnedRows(set, key, needsScreening(method, settings));
  const hasPlugins = pluginUses(method, situationOf(settings, train.members.length)).length > 0;
  const record = {
    key,
    ...(without && { without }),
    ...summary,
    nearbyLeads,
    days: dayCount(train),
    probe: hasPlugins ? makeProbe(table, all.cases.predictor, settings) : undefined,
    notes: [...weightNotes(set, key), ...learned.notes],
  };
  return { record, table, all, kept: learned.rows };
}

/** Fits the method to all that it learns from. The fields are in the order of a model file, with room for those to come. */
export function fitWhole(
  { probe, notes, ...record }: GroupRecord,
  data: TrainingData,
  method: ForecastMethod,
  settings: Settings,
): FittedGroup<FittedMethod> {
  const fitted = fitMethod(method, data);

  return {
    ...record,
    seen: undefined,
    curves: trainingCurvesOf(method, fitted, data, settings),
    fitted,
    uncertainty: undefined,
    probe,
    notes: [...notes, ...fitNotesOf(method.name, groupName(record.key), fitted)],
  };
}

export function fitGroup(task: GroupTask, method: ForecastMethod): FittedGroup<FittedMethod> {
  const { record, all, kept } = prepareGroup(task, method);
  const data = kept ? selectTrainingData(all, kept) : all;
  const group = fitWhole(record, data, method, task.settings);
  return {
    ...group,
    seen: seenIn(task.train, task.settings, record.zeroTolerance),
    uncertainty: uncertaintyOf(method, group.fitted, data, task.refits),
  };
}

/** A group as it can leave its thread. */
export function withSavedFit(
  { notes, days, ...group }: FittedGroup<FittedMethod>,
  owner: Parameters<typeof saveGroup>[0],
): FittedGroup<string> {
  const { fit, ...saved } = saveGroup(owner, group);
  return { ...saved, fitted: JSON.stringify(fit), days, notes };
}

export function runGroupTask(task: GroupTask, options: FitOptions): FittedGroup<string> {
  const method = methodOf(options);
  return withSavedFit(fitGroup(task, method), {
    method,
    settings: task.settings,
    members: task.train.members.length,
  });
}
