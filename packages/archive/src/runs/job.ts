import type { Axes } from "../arrays/axes";
import type { Quantity } from "../arrays/quantity";
import type { Points } from "./points";
import type { Recipe, Window } from "./windows";

/** All that holds for every run of a fetch. */
export interface Job {
  readonly quantity: Quantity;
  readonly axes: Axes;
  readonly points: Points;
  readonly recipe: Recipe;
}

/** One field of one run, with a value for each lead, member and point, of which the last runs fastest. */
export type Cube = Float64Array;

/** The rows that a run should have. Some archives have shorter runs at some hours. */
export function windowsOf({ axes, recipe }: Job, run: number): Window[] {
  return recipe.windows.filter(({ lead }) => !(lead > axes.expected[run]));
}
