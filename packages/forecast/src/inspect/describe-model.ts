import type { InputRecord, Reported } from "@tailcast/core";
import { distinctFinite, note, remarksOf, reported, say } from "@tailcast/core/internal";
import { describeWeights } from "../cases/multi-model/multi-model";
import { type PluginUse, pluginLabel, pluginUses, situationOf } from "../methods/option-use";
import type { GroupModel, Model } from "../model/model";
import { openModel, restoreModel } from "../model/model-file";
import type { PluginsToLoad } from "../model/passed-plugins";
import { monthsOf } from "../model/seen/calendar";
import type { ForecastProfile } from "../model/seen/profile";
import { type Coverage, coverageOf } from "../model/seen/seen";
import type { Settings } from "../options/settings";
import type { GroupKey } from "../table/groups";

/** What a model is made of. */
export interface ModelSummary extends Reported {
  readonly method: string;
  readonly options: Settings & Model["estimators"];
  /** Each plugin in the method, with its options. */
  readonly plugins: readonly PluginUse[];
  readonly units: string | null;
  readonly members: number;
  readonly period: readonly [string, string] | null;
  /** How the training table was read, if it came from files. */
  readonly input: InputRecord | null;
  /** What training covered, with months from 1 and hours of the day in UTC. Null for a model of format 1. */
  readonly seen: {
    readonly leads: readonly number[];
    readonly stations: readonly string[];
    readonly months: readonly number[];
    readonly hours: readonly number[];
  } | null;
  /** Those of its `remarks` that are warnings of the fit. */
  readonly fitWarnings: Model["fitWarnings"];
  readonly groups: readonly {
    readonly group: GroupKey;
    readonly rows: number;
    readonly range: readonly [number, number];
    /** The members in the median training row. */
    readonly members: number;
    /** Of the top member, or without members the predictor. For rain, of the rows that forecast any. */
    readonly forecasts: { readonly least: number; readonly median: number; readonly greatest: number } | null;
    readonly parts: readonly string[];
  }[];
}

function seenSummary(coverage: Coverage | undefined): ModelSummary["seen"] {
  if (!coverage) return null;
  const { leads, stations, days, hours } = coverage;
  return { leads, stations, months: distinctFinite(days.flatMap(monthsOf)), hours };
}

function forecastSummary(profile: ForecastProfile | undefined): ModelSummary["groups"][number]["forecasts"] {
  if (!profile) return null;
  const [[, least, greatest]] = profile.stretches;
  return { least, median: profile.median, greatest };
}

function summaryOf(
  model: Omit<Model, "groups" | "fallbacks">,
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
    seen: seenSummary(coverageOf(groups)),
    fitWarnings: model.fitWarnings,
    groups: groups.map(({ key, rows, range, seen, multiModel, fitted }) => ({
      group: key,
      rows,
      range,
      members: seen?.members.usual ?? model.members,
      forecasts: forecastSummary(seen?.forecasts),
      parts: [...(multiModel ? [describeWeights(multiModel)] : []), ...(fitted?.parts ?? [])],
    })),
    ...reported(remarksOf(model)),
  };
}

/** Summarises a fitted or loaded model. */
export function describeModel(model: Model): ModelSummary {
  return summaryOf(model, model.groups);
}

/** Summarises the text of a model file. Without the plugins that it needs, it still names them, but lists no parts. */
export function describeModelFile(text: string, plugins: PluginsToLoad = {}): ModelSummary {
  const opened = openModel(text, plugins);
  if (opened.missing.length === 0) return describeModel(restoreModel(opened));
  const advice = opened.missing.map((use) =>
    note(
      "plugin-needed",
      say`to forecast, or to see the parts of the fit, pass ${pluginLabel(use)} again as ${{ option: use.option }}`,
      { option: use.option, plugin: use.name },
    ),
  );
  return summaryOf({ ...opened, ...reported([...opened.remarks, ...advice]) }, opened.groups);
}
