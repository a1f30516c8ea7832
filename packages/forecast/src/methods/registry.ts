import { type ForecastMethod, TailcastError } from "@tailcast/core";
import { checkChoice, guardPlugin, ignoredOptions, say } from "@tailcast/core/internal";
import { METHOD_KEYS, type MethodOptions, methodOptionsOf, plainValue } from "../options/options";
import type { MethodRole } from "../scores/role";
import { auto } from "./auto/auto";
import { blend } from "./blend";
import { climatology } from "./climatology";
import { commonShapeTail } from "./cst";
import { emos } from "./emos";
import { ensemble } from "./ensemble";
import { kernelRival } from "./kernel";
import { linearRival } from "./linear";
import type { BuiltIn } from "./parts/built-in";
import { checkMethodOptions } from "./parts/estimators";
import { componentsOf, recipeOf, renamed, withRecipe } from "./recipe";
import { scaledTail } from "./scaled";

export const BUILT_INS: Readonly<Record<string, BuiltIn>> = {
  climatology,
  ensemble,
  linear: linearRival,
  kernel: kernelRival,
  cst: commonShapeTail,
  scaled: scaledTail,
  emos,
  auto,
};

/** The names of the built-in methods. */
export const METHOD_NAMES: readonly string[] = Object.keys(BUILT_INS);

/**
 * A built-in method by its name, or for `a+b` the blend of several. It keeps its options wherever it is used, and
 * in a model file. `options.name` is what scores and models call it. A method of your own is passed through.
 *
 * @example
 * evaluate(table, { methods: ["cst", forecastMethod("cst", { tail: "gpd", name: "cst-gpd" })] });
 */
export function forecastMethod(
  method: string | ForecastMethod,
  given: MethodOptions & { readonly name?: string } = {},
): ForecastMethod {
  const options = checkMethodOptions(methodOptionsOf(given));
  if (typeof method !== "string") {
    guardPlugin("method", method);
    return method;
  }
  const notes = ignoredOptions("forecastMethod", given, [...METHOD_KEYS, "name"]);
  const parts = method.split("+").map((builtIn) => {
    const made = BUILT_INS[checkChoice(builtIn, METHOD_NAMES, "method")].make(options);
    return withRecipe(made, { builtIn, options, notes });
  });
  const whole = parts.length === 1 ? parts[0] : blend(parts);
  return renamed(whole, given.name ?? whole.name);
}

/** Only a built-in method has a role, under whatever name. A plugin or a blend has none. */
export function roleOf(method: ForecastMethod): MethodRole | undefined {
  const recipe = recipeOf(method);
  return recipe && "builtIn" in recipe ? BUILT_INS[recipe.builtIn].role : undefined;
}

/** Whether a method may ask for each row's members, as any plugin may. */
export function mayReadMembers(method: ForecastMethod): boolean {
  return componentsOf(method).some(({ recipe }) => !recipe || BUILT_INS[recipe.builtIn].readsMembers);
}

/** A built-in method under a name that shows its options, such as `cst:tail=gpd`. */
function namedByOptions(method: ForecastMethod): ForecastMethod {
  const recipe = recipeOf(method);
  if (!recipe || !("builtIn" in recipe)) return method;
  const options = Object.entries(recipe.options).map(([key, value]) => `${key}=${plainValue(value)}`);
  return renamed(method, [method.name, ...options].join(":"));
}

/** The methods to compare. Built-in ones that share a name are told apart by their options. */
export function distinctMethods(
  wanted: readonly (string | ForecastMethod)[],
  options: MethodOptions,
): ForecastMethod[] {
  const made = [...new Set(wanted)].map((method) => forecastMethod(method, methodOptionsOf(options)));
  const methods = made.map((method) =>
    made.some((other) => other !== method && other.name === method.name) ? namedByOptions(method) : method,
  );
  if (methods.length === 0)
    throw new TailcastError("BAD_OPTION", say`${{ option: "methods" }} must list at least one method`);
  const twin = methods.find(({ name }, m) => methods.findIndex((other) => other.name === name) < m);
  if (!twin) return methods;
  throw new TailcastError(
    "BAD_OPTION",
    say`${{ option: "methods" }} has two that are called "${twin.name}"; drop one, or rename it`,
  );
}
