import {
  checkChoice,
  checkCount,
  checkLevel,
  DEFAULT_SEED,
  TailcastError,
  type TailEstimator,
  type ThresholdEstimator,
  type Variable,
} from "@tailcast/core";
import { checkPredictor } from "./predictor";
import type { ForecastTable } from "./table";
import { checkVariable, VARIABLES } from "./variable";

/** A column that models can be grouped by. */
export type GroupColumn = "lead" | "station";

/** Estimators to use in place of a method's own: built-in ones by name, or plugins. */
export interface Plugins {
  readonly threshold?: string | ThresholdEstimator;
  readonly tail?: string | TailEstimator;
}

/** How to model a table. Each option mirrors the command line flag of the same name. */
export interface ModelOptions extends Plugins {
  /** Defaults to precipitation. */
  readonly variable?: Variable;
  /** One model is fitted for each value of these. Defaults to the lead time; `[]` pools all rows. */
  readonly by?: readonly GroupColumn[];
  /** `max`, `mean`, `trimmed-mean`, `rank:I` or a column. Defaults to `max`, or without members to `fcst`. */
  readonly predictor?: string;
  /** Defaults to m/(m+1) for m members, 0.99 and 0.995. */
  readonly levels?: readonly number[];
  readonly thresholdLevel?: number;
  /** A number, or the name of a selector. */
  readonly bandwidth?: number | string;
  readonly k?: number;
  readonly seed?: number;
}

/** Options with their defaults filled in from a table. They are plain data, which a thread or a file can hold. */
export interface Settings {
  readonly variable: Variable;
  readonly by: readonly GroupColumn[];
  readonly predictor: string;
  readonly covariates: readonly string[];
  readonly levels: readonly number[];
  readonly seed: number;
  readonly thresholdLevel?: number;
  readonly bandwidth?: number | string;
  readonly k?: number;
}

/** Checks levels, and returns them ascending, each once. */
export function checkLevels(levels: readonly number[]): number[] {
  if (levels.length === 0)
    throw new TailcastError("BAD_OPTION", "--levels must name at least one level, such as 0.99");
  return [...new Set(levels.map((level) => checkLevel(level)))].sort((a, b) => a - b);
}

function groupColumns(table: ForecastTable, by: readonly GroupColumn[] | undefined): GroupColumn[] {
  if (by === undefined) return table.lead ? ["lead"] : [];
  const columns = [
    ...new Set(by.map((column) => checkChoice<GroupColumn>(column, ["lead", "station"], "--by column"))),
  ];
  if (columns.includes("station") && !table.station) {
    throw new TailcastError("BAD_DATA", "--by station needs a station column; name it with --station");
  }
  // A file without lead times has just one.
  return columns.filter((column) => table[column]).sort();
}

/** Checks the options against a training table, and fills in the defaults. */
export function settle(table: ForecastTable, options: ModelOptions): Settings {
  if (!table.obs)
    throw new TailcastError("BAD_DATA", "there is no column of observations; name it with --obs");
  const variable = checkChoice(options.variable ?? "precipitation", VARIABLES, "--variable");
  checkVariable(table, variable);
  const size = table.members.length;
  return {
    variable,
    by: groupColumns(table, options.by),
    predictor: checkPredictor(table, options.predictor),
    covariates: [],
    levels: checkLevels(options.levels ?? [...(size > 0 ? [size / (size + 1)] : []), 0.99, 0.995]),
    seed: checkCount(options.seed ?? DEFAULT_SEED, "--seed", 0),
    thresholdLevel: options.thresholdLevel,
    bandwidth: options.bandwidth,
    k: options.k,
  };
}
