import { existsSync } from "node:fs";
import { type ForecastMethod, TailcastError } from "@tailcast/core";
import { checkChoice, flagName, messageOf } from "@tailcast/core/internal";
import {
  blend,
  type EvaluateOptions,
  type FitOptions,
  forecastMethod,
  METHOD_NAMES,
  type MethodOptions,
} from "@tailcast/forecast";
import { FOLD_KEYS, METHOD_KEYS, MODEL_KEYS, splitOutsideValues } from "@tailcast/forecast/internal";
import { type ModelFlags, only } from "../options";
import * as parse from "../parse";
import { importPlugin, type Loading, loadEstimators } from "./plugins";

/** A plus sign joins the parts of a blend, unless it is in a number, as in `=+3` or `=1e+3`. */
const BLEND_SIGN = /(?<!=|=-?[\d.]+e)\+/;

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
async function loadPart(
  option: string,
  text: string,
  shared: MethodOptions,
  loading: Loading,
): Promise<ForecastMethod> {
  const [builtIn, ...settings] = splitOutsideValues(text, /:(?=[\w-]+=)/);
  if (!METHOD_NAMES.includes(builtIn)) return importPlugin(option, text, METHOD_NAMES, loading);
  const flags = Object.fromEntries(settings.map(ownOption));
  const own: MethodOptions = { ...flags, ...(await loadEstimators(flags, loading)) };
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
  loading: Loading,
): Promise<string | ForecastMethod> {
  const texts = splitOutsideValues(text, BLEND_SIGN);
  if (texts.every((part) => METHOD_NAMES.includes(part))) return text;
  const [path] = text.split("?");
  if (texts.length === 1 || (path.includes("+") && existsSync(path)))
    return loadPart(option, text, shared, loading);
  return blend(await Promise.all(texts.map((part) => loadPart(option, part, shared, loading))));
}

/** The distinct items of --methods. A comma within a plugin's option parts nothing. */
function methodList(text: string): string[] {
  const items = splitOutsideValues(text, /,/).map((item) => item.trim());
  if (items.includes(""))
    throw new TailcastError(
      "BAD_OPTION",
      `the methods "${text}" have an empty item; give a list such as cst,auto`,
    );
  return [...new Set(items)];
}

/** The options of `fit` or `evaluate` that the flags give, with every module imported. */
export async function loadOptions(
  flags: ModelFlags,
  loading: Loading = {},
): Promise<FitOptions & EvaluateOptions> {
  const options = {
    ...only(flags, [...MODEL_KEYS, ...FOLD_KEYS, "where", "refits", "exceed", "below"]),
    ...(await loadEstimators(flags, loading)),
  };
  const shared = only(options, METHOD_KEYS);
  const { method, methods } = flags;
  return {
    ...options,
    method: method === undefined ? undefined : await loadMethod("method", method, shared, loading),
    methods:
      methods === undefined
        ? undefined
        : await Promise.all(methodList(methods).map((text) => loadMethod("methods", text, shared, loading))),
  };
}
