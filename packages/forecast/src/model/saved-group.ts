import { type Json, TailcastError } from "@tailcast/core";
import { guardPlugin, messageOf } from "@tailcast/core/internal";
import { settingsWithout } from "../cases/multi-model/fallbacks";
import { contextOf } from "../cases/training-set";
import { pluginLabel, pluginUses, situationOf } from "../methods/option-use";
import type { GroupModel, Model } from "./model";
import { matchesProbe, probeQuantiles } from "./probe";

/** A group's model as a model file holds it. */
export interface SavedGroup extends Omit<GroupModel, "fitted"> {
  readonly fit: Json;
}

type Owner = Pick<Model, "method" | "settings" | "members">;

function restoreFit({ method, settings }: Owner, { fit, ...group }: SavedGroup): GroupModel {
  const context = contextOf(settingsWithout(settings, group.without), group.key);
  return { ...group, fitted: guardPlugin("method", method).restore(() => method.restore?.(fit, context)) };
}

/** Restores a group. One that has a probe must then forecast as it did when it was saved. */
export function restoreGroup(model: Owner, saved: SavedGroup): GroupModel {
  const { method, settings } = model;
  if (!saved.probe) return restoreFit(model, saved);
  let problem = "other forecasts";
  let cause: unknown;
  try {
    const group = restoreFit(model, saved);
    if (matchesProbe(probeQuantiles(method, settings, group, saved.probe), saved.probe)) return group;
  } catch (error) {
    // No memory, or no WebAssembly, is not the plugin's fault.
    if (error instanceof TailcastError && error.code === "LIMIT") throw error;
    cause = error;
    problem = `an error (${messageOf(error)})`;
  }
  const plugins = pluginUses(method, situationOf(settings, model.members)).map(pluginLabel).join(" and ");
  const advice = plugins
    ? "a plugin must be the one that was fitted, and its restore() must rebuild from JSON all that it forecasts with"
    : "it was fitted with a plugin that has a built-in's name; pass that plugin again";
  throw new TailcastError(
    "BAD_PLUGIN",
    `restoring the model${plugins && ` with ${plugins}`} gives ${problem}; ${advice}`,
    { cause },
  );
}

/** Saves a group. One that has a probe is restored at once, so that no file is written that cannot be loaded. */
export function saveGroup(model: Owner, { fitted, probe, ...group }: GroupModel): SavedGroup {
  const guard = guardPlugin("method", model.method);
  const fit = guard.save(fitted);
  if (!probe) return { ...group, fit };
  const quantiles = probeQuantiles(model.method, model.settings, { ...group, fitted }, probe);
  const saved = { ...group, probe: { ...probe, quantiles }, fit };
  restoreGroup(
    model,
    guard.run(() => JSON.parse(JSON.stringify(saved))),
  );
  return saved;
}
