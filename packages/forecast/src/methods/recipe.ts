import type { ForecastMethod, Remark } from "@tailcast/core";
import { sum } from "simple-statistics";
import type { MethodOptions } from "../options/options";

/** A built-in method with its options, and the notes on any that it does not know. */
export interface BuiltInRecipe {
  readonly builtIn: string;
  readonly options: MethodOptions;
  readonly notes: readonly Remark[];
}

/** The methods of a blend, with their weights as they were given. */
export interface BlendRecipe {
  readonly blend: readonly ForecastMethod[];
  readonly weights: readonly number[];
}

/** How `forecastMethod` or `blend` made a method, so that a model file can make it again. A plugin has none. */
export type Recipe = BuiltInRecipe | BlendRecipe;

/** Spreading a method into a new one does not copy its recipe, which would no longer describe it. */
export function withRecipe<Method extends ForecastMethod>(method: Method, recipe: Recipe): Method {
  return Object.freeze(Object.defineProperty({ ...method }, "tailcastRecipe", { value: recipe }));
}

export function recipeOf(method: ForecastMethod): Recipe | undefined {
  return (method as { tailcastRecipe?: Recipe }).tailcastRecipe;
}

/** A method that has a recipe, under another name. */
export function renamed(method: ForecastMethod, name: string): ForecastMethod {
  return withRecipe({ ...method, name }, recipeOf(method) as Recipe);
}

/** A built-in method or a plugin within a method, with its share of the forecast. */
export interface Component {
  readonly method: ForecastMethod;
  readonly share: number;
  readonly recipe?: BuiltInRecipe;
}

/** Takes blends apart, however deeply they are nested. */
export function componentsOf(method: ForecastMethod, share = 1): Component[] {
  const recipe = recipeOf(method);
  if (!recipe || "builtIn" in recipe) return [{ method, share, recipe }];
  const total = sum(recipe.weights);
  return recipe.blend.flatMap((part, j) => componentsOf(part, (share * recipe.weights[j]) / total));
}
