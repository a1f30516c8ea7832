import type { Json, Remark, Reported } from "@tailcast/core";
import {
  ignoredOptions,
  reported,
  restoreNotes,
  restoreRemarks,
  savedFields,
  say,
  warning,
} from "@tailcast/core/internal";
import { type PluginName, type PluginUse, pluginUses, situationOf } from "../methods/option-use";
import { plainOptions, plainValue } from "../options/options";
import { parseModelFile, stringifyModelFile } from "./file-format";
import type { GroupModel, Model } from "./model";
import {
  candidatesFor,
  LOAD_KEYS,
  type LoadOptions,
  notPassed,
  type PluginsToLoad,
  withoutFunctions,
} from "./passed-plugins";
import { restoreGroup, type SavedGroup, saveGroup } from "./saved-group";
import { restoreMethod, saveMethod } from "./saved-method";

/** A model file that has been validated, with its groups still as data. */
export interface OpenedModel extends Omit<Model, "groups" | "fallbacks"> {
  readonly groups: readonly SavedGroup[];
  readonly fallbacks?: readonly SavedGroup[];
  /** The plugins without which the groups cannot be restored. */
  readonly missing: readonly PluginUse[];
}

/**
 * A model as the text of a model file.
 *
 * @throws `BAD_PLUGIN` if a plugin cannot be saved, or would not give the same forecasts when it is loaded.
 */
export function saveModel(model: Model): string {
  const save = (group: GroupModel): SavedGroup => saveGroup(model, group);
  const fits = { groups: model.groups.map(save), fallbacks: model.fallbacks?.map(save) };
  return stringifyModelFile({ ...model, ...saveMethod(model.method), ...fits });
}

function isAmong({ option, name }: PluginName, plugins: readonly PluginName[]): boolean {
  return plugins.some((plugin) => plugin.option === option && plugin.name === name);
}

/** A warning for each plugin that was passed and that the model has no use for. */
function idlePluginWarnings(
  passed: LoadOptions,
  found: readonly PluginName[],
  model: Omit<Model, "groups" | keyof Reported>,
): Remark[] {
  const situation = situationOf(model.settings, model.members);
  const uses = pluginUses(model.method, situation);
  const isUsed = (plugin: PluginName): boolean => isAmong(plugin, uses);
  const own = { ...model.settings, ...model.estimators, method: model.method.name };
  return LOAD_KEYS.filter((option) => {
    const given = passed[option];
    if (given === undefined || given === null) return false;
    if (typeof given !== "object") return given !== own[option];
    const hasMade = (plugin: PluginName): boolean =>
      candidatesFor({ [option]: given }, plugin.option).some(({ tailcastFactory }) => tailcastFactory);
    if (found.some((plugin) => (option === "method" || isUsed(plugin)) && hasMade(plugin))) return false;
    if (option !== "method") return !isUsed({ option, name: given.name });
    return (
      plainValue(given) !== own.method &&
      !pluginUses(passed.method as Model["method"], situation).some(isUsed)
    );
  }).map((option) =>
    warning(
      "unused-option",
      say`${{ option }} has no effect, as the model does not use "${plainValue(passed[option])}"`,
      { option, value: plainValue(passed[option]) },
    ),
  );
}

export function openModel(text: string, given: PluginsToLoad): OpenedModel {
  const passed = withoutFunctions(given);
  const file = parseModelFile(text);
  const { threshold, tail, dryDays, ...options } = file.options;
  const { method, found, missing } = restoreMethod(file, plainOptions(file.options), passed);
  const model = {
    method,
    settings: { ...options, seed: file.seed },
    estimators: { threshold, tail, dryDays },
    units: file.units ?? undefined,
    members: file.members,
    period: file.period ?? undefined,
    input: file.input,
    schedule: file.schedule,
    fitWarnings: restoreRemarks((file.fitWarnings ?? []) as Json[], "warning"),
  };
  // A bandwidth selector has done its work once the curve is fitted.
  const isNeeded = (use: PluginUse): boolean => use.option !== "bandwidth" && isAmong(use, missing);
  return {
    ...model,
    ...reported([
      ...restoreNotes(savedFields({ notes: file.notes, remarks: (file.remarks ?? null) as Json }, "model")),
      ...model.fitWarnings,
      ...ignoredOptions("loadModel", passed, LOAD_KEYS),
      ...idlePluginWarnings(passed, found, model),
    ]),
    groups: file.groups as SavedGroup[],
    fallbacks: file.fallbacks as SavedGroup[] | undefined,
    missing: pluginUses(method, situationOf(model.settings, file.members)).filter(isNeeded),
  };
}

export function restoreModel({ missing, fallbacks, ...model }: OpenedModel): Model {
  if (missing.length > 0) throw notPassed(missing[0]);
  const restore = (group: SavedGroup): GroupModel => restoreGroup(model, group);
  return Object.freeze({
    ...model,
    groups: model.groups.map(restore),
    ...(fallbacks && { fallbacks: fallbacks.map(restore) }),
  });
}

/**
 * Validates the text of a model file, and rebuilds a model that predicts exactly what the saved one did. A plugin's
 * function is called with the options that the model has saved.
 *
 * @throws `BAD_MODEL` for a damaged, foreign or newer file, `BAD_PLUGIN` if a plugin must be passed again, and
 * `BAD_OPTION` if it comes with other options than the saved ones.
 */
export function loadModel(text: string, plugins: PluginsToLoad = {}): Model {
  return restoreModel(openModel(text, plugins));
}
