import type { InputRecord } from "@tailcast/core";
import { type PluginUse, pluginLabel, pluginUses, situationOf } from "../methods/option-use";
import type { GroupModel, Model } from "../model/model";
import { openModel, restoreModel } from "../model/model-file";
import type { LoadOptions } from "../model/saved-method";
import type { Settings } from "../options/settings";
import type { GroupKey } from "../table/groups";

/** What a model is made of. */
export interface ModelSummary {
  readonly method: string;
  readonly options: Settings & Model["estimators"];
  /** Each plugin in the method, and the share of the forecast that it drives. */
  readonly plugins: readonly PluginUse[];
  readonly units: string | null;
  readonly members: number;
  readonly period: readonly [string, string] | null;
  /** How the training table was read, if it came from files. */
  readonly input: InputRecord | null;
  readonly groups: readonly {
    readonly group: GroupKey;
    readonly rows: number;
    readonly range: readonly [number, number];
    readonly parts: readonly string[];
  }[];
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
}

function summaryOf(
  model: Omit<Model, "groups">,
  groups: readonly (Omit<GroupModel, "fitted"> & Partial<GroupModel>)[],
): ModelSummary {
  return {
    method: model.method.name,
    options: { ...model.settings, ...model.estimators },
    plugins: pluginUses(model.method, situationOf(model.settings, model.members)),
    units: model.units ?? null,
    members: model.members,
    period: model.period ?? null,
    input: model.input ?? null,
    groups: groups.map(({ key, rows, range, fitted }) => ({
      group: key,
      rows,
      range,
      parts: fitted?.parts ?? [],
    })),
    notes: model.notes,
    warnings: model.warnings,
  };
}

/** Summarises a fitted or loaded model. */
export function describeModel(model: Model): ModelSummary {
  return summaryOf(model, model.groups);
}

/** Summarises the text of a model file. Without the plugins that it needs, it still names them, but lists no parts. */
export function describeModelFile(text: string, plugins: LoadOptions = {}): ModelSummary {
  const opened = openModel(text, plugins);
  if (opened.missing.length === 0) return describeModel(restoreModel(opened));
  const advice = opened.missing.map(
    (use) =>
      `to forecast, or to see the parts of the fit, pass ${pluginLabel(use)} again as \`${use.option}\``,
  );
  return summaryOf({ ...opened, notes: [...opened.notes, ...advice] }, opened.groups);
}
