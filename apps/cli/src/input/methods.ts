import { existsSync } from "node:fs";
import { type ForecastMethod, TailcastError } from "@tailcast/core";
import { checkChoice, messageOf } from "@tailcast/core/internal";
import {
  blend,
  type EvaluateOptions,
  type FitOptions,
  forecastMethod,
  METHOD_NAMES,
  type MethodOptions,
} from "@tailcast/forecast";
import { METHOD_KEYS, MODEL_KEYS } from "@tailcast/forecast/internal";
import { flagName } from "../data-flags";
import { type ModelFlags, only } from "../options";
import * as parse from "../parse";
import { importPlugin, loadEstimators } from "./plugins";

/** One `flag=value` of a method such as `cst:tail=gpd`, as an option and its value. */
function ownOption(text: string): [string, string | number] {
  const [name, value] = text.split(/=(.*)/s);
  const names = METHOD_KEYS.map((key) => flagName(key).slice("--".length));
  const key = METHOD_KEYS[names.indexOf(checkChoice(name, names, "option of a method"))];
  try {
    if (key === "thresholdLevel") return [key, parse.levelOrAuto(value)];
    return [key, key === "k" || key === "bandwidth" ? parse.numberOrName(value) : value];
  } catch (cause) {
    throw new TailcastError("BAD_OPTION", `${text} cannot be used. ${messageOf(cause)}`, { cause });
  }
}

/** A built-in method, with options of its own after colons if it has any, or else a module. */
async function loadPart(option: string, text: string, shared: MethodOptions): Promise<ForecastMethod> {
  const [builtIn, ...settings] = text.split(/:(?=[\w-]+=)/);
  if (!METHOD_NAMES.includes(builtIn)) return importPlugin(option, text, METHOD_NAMES);
  const flags = Object.fromEntries(settings.map(ownOption));
  const own: MethodOptions = { ...flags, ...(await loadEstimators(flags)) };
  // A plugin goes by its name and not its path, so that scores and models are the same wherever it lies.
  const shown = Object.entries(own).map(
    ([key, value]) => `${flagName(key).slice("--".length)}=${value.name ?? value}`,
  );
  return forecastMethod(builtIn, { ...shared, ...own, name: [builtIn, ...shown].join(":") });
}

async function loadMethod(
  option: string,
  text: string,
  shared: MethodOptions,
): Promise<string | ForecastMethod> {
  const texts = text.split("+");
  if (texts.every((part) => METHOD_NAMES.includes(part))) return text;
  if (texts.length === 1 || existsSync(text)) return loadPart(option, text, shared);
  return blend(await Promise.all(texts.map((part) => loadPart(option, part, shared))));
}

/** The options of `fit` or `evaluate` that the flags give, with every module imported. */
export async function loadOptions(flags: ModelFlags): Promise<FitOptions & EvaluateOptions> {
  const options = {
    ...only(flags, [...MODEL_KEYS, "folds", "where", "refits", "exceed"]),
    ...(await loadEstimators(flags)),
  };
  const shared = only(options, METHOD_KEYS);
  const { method, methods } = flags;
  return {
    ...options,
    method: method === undefined ? undefined : await loadMethod("method", method, shared),
    methods:
      methods &&
      (await Promise.all([...new Set(methods)].map((text) => loadMethod("methods", text, shared)))),
  };
}
