import { type ForecastMethod, TailcastError } from "@tailcast/core";
import { say } from "@tailcast/core/internal";
import { blend } from "../methods/blend";
import { type PluginName, pluginLabel } from "../methods/option-use";
import { ESTIMATOR_NAMES } from "../methods/parts/estimators";
import { componentsOf, recipeOf, renamed } from "../methods/recipe";
import { forecastMethod, METHOD_NAMES } from "../methods/registry";
import {
  METHOD_KEYS,
  type MethodOptions,
  PLUGIN_KEYS,
  type PlainOptions,
  type Plugins,
  plainOptions,
} from "../options/options";

/** The plugins that a model was fitted with. A model file only names them; it never imports anything. */
export interface LoadOptions extends Plugins {
  /** A method plugin, or any method that holds the plugins, such as the one that was fitted. */
  readonly method?: ForecastMethod;
}

/** A method's recipe as a model file holds it. A plugin has only its name. */
export interface SavedRecipe {
  readonly name: string;
  readonly builtIn?: string;
  readonly options?: PlainOptions;
  readonly blend?: readonly SavedRecipe[];
  readonly weights?: readonly number[];
}

/** A method as a model file holds it. Without a recipe, it is the method of that name with the model's options. */
export interface SavedMethod {
  readonly method: string;
  readonly recipe?: SavedRecipe;
}

function saveRecipe(method: ForecastMethod): SavedRecipe {
  const { name } = method;
  const recipe = recipeOf(method);
  if (!recipe) return { name };
  if ("builtIn" in recipe) return { name, builtIn: recipe.builtIn, options: plainOptions(recipe.options) };
  return { name, blend: recipe.blend.map(saveRecipe), weights: recipe.weights };
}

function areSame(a: SavedRecipe, b: SavedRecipe): boolean {
  const keys = ["name", "builtIn", "options", "blend", "weights", ...METHOD_KEYS];
  return JSON.stringify(a, keys) === JSON.stringify(b, keys);
}

export function saveMethod(method: ForecastMethod): SavedMethod {
  const recipe = saveRecipe(method);
  return recipe.builtIn === method.name ? { method: method.name } : { method: method.name, recipe };
}

/** The error for a plugin that is needed and was not passed. */
export function notPassed(plugin: PluginName): TailcastError {
  return new TailcastError(
    "BAD_PLUGIN",
    say`the model was fitted with ${pluginLabel(plugin)}; pass that plugin again as ${{ option: plugin.option }}`,
  );
}

/** The plugin of a name among those that were passed, by themselves or within a method. */
function findPlugin(passed: LoadOptions, option: PluginName["option"], name: string): object | undefined {
  const components = typeof passed.method === "object" ? componentsOf(passed.method) : [];
  const held = components.map(({ method, recipe }) =>
    option === "method" ? method : recipe?.options[option],
  );
  return [passed[option], ...held].find((plugin) => typeof plugin === "object" && plugin?.name === name) as
    | object
    | undefined;
}

/**
 * Makes a saved method again. A name means the plugin that was passed under it, or else the built-in. Any other gets
 * a stand-in that refuses to run, and is listed as missing: the method may well have no use for it.
 */
export function restoreMethod(
  saved: SavedMethod,
  modelOptions: PlainOptions,
  passed: LoadOptions,
): { method: ForecastMethod; missing: PluginName[] } {
  const missing: PluginName[] = [];

  function resolve(option: PluginName["option"], name: string): object | string {
    const builtIns = option === "method" ? METHOD_NAMES : ESTIMATOR_NAMES[option];
    const found = findPlugin(passed, option, name);
    if (found || name.split("+").every((part) => builtIns.includes(part))) return found ?? name;
    missing.push({ option, name });
    const refuse = (): never => {
      throw notPassed({ option, name });
    };
    return { name, fit: refuse, select: refuse };
  }

  function withPlugins(options: PlainOptions): MethodOptions {
    const plugins = PLUGIN_KEYS.flatMap((key) => {
      const name = options[key];
      return typeof name === "string" ? [[key, resolve(key, name)]] : [];
    });
    return { ...options, ...Object.fromEntries(plugins) };
  }

  function make({
    name,
    builtIn,
    options = modelOptions,
    blend: parts,
    weights,
  }: SavedRecipe): ForecastMethod {
    if (parts) return renamed(blend(parts.map(make), weights), name);
    const method = builtIn ?? (resolve("method", name) as string | ForecastMethod);
    return typeof method === "string" ? forecastMethod(method, { ...withPlugins(options), name }) : method;
  }

  const { recipe = { name: saved.method } } = saved;
  // The method that was fitted can tell apart plugins that share a name, which the file cannot.
  const isFitted = typeof passed.method === "object" && areSame(saveRecipe(passed.method), recipe);
  return { method: isFitted ? passed.method : make(recipe), missing };
}
