// What passes between the morning and the processes that do its steps.

import type { Remark } from "@tailcast/core";
import type { Values } from "./settings";
import type { Risk } from "./summary";

/** A run, and the first morning that forecast from it. */
export interface Served {
  readonly issued: number;
  readonly since: number;
}

interface OnFiles {
  readonly files: readonly string[];
  readonly flags: Values;
}

/** The input and the result of each step. */
export interface Steps {
  /** Gives the first setting that cannot be used, and fails if a file cannot be read. */
  check(input: { readonly flags: Values }): { readonly name: string; readonly problem: string } | undefined;
  fetch(input: { readonly source: string; readonly flags: Values }): undefined;
  /** Gives the warnings that the `last` model's fit did not have. */
  fit(input: OnFiles & { readonly last?: string }): readonly Remark[];
  verify(input: OnFiles): undefined;
  /** The page also shows `remarks`, which are those of the steps before. */
  predict(
    input: OnFiles & {
      readonly model: string;
      readonly remarks: readonly Remark[];
      readonly served?: Served;
    },
  ): { readonly issued: number; readonly risks: readonly Risk[] };
}

export type Name = keyof Steps;
export type Input<Step extends Name> = Parameters<Steps[Step]>[0];
export type Result<Step extends Name> = ReturnType<Steps[Step]>;

/** How a step has ended. */
export type Outcome<Step extends Name> = { readonly remarks: readonly Remark[] } & (
  | { readonly error?: undefined; readonly result: Result<Step> }
  | { readonly error: string }
);
