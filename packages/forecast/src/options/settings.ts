import {
  checkChoice,
  checkCount,
  checkLevel,
  DEFAULT_SEED,
  type ForecastTable,
  type GroupColumn,
  TailcastError,
  type TailEstimator,
  type ThresholdEstimator,
  type Variable,
} from "@tailcast/core";
import { checkVariable, VARIABLES } from "../table/variable";
import { covariatesFor } from "./covariates";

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
  /** Names or globs of further columns to learn from. `*` is every column of numbers that has no other role. */
  readonly covariates?: readonly string[];
  /** Defaults to m/(m+1) for m members, 0.99 and 0.995. */
  readonly levels?: readonly number[];
  readonly thresholdLevel?: number | "auto";
  /** A number, or the name of a selector. */
  readonly bandwidth?: number | string;
  readonly k?: number | string;
  /** `MM-DD:MM-DD`: use only rows valid on these days, both included. It may span New Year. */
  readonly season?: string;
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
  readonly season?: string;
  readonly thresholdLevel?: number | "auto";
  readonly bandwidth?: number | string;
  readonly k?: number | string;
}

/** Checks levels, and returns them ascending, each once. */
export function checkLevels(levels: readonly number[]): number[] {
  if (levels.length === 0)
    throw new TailcastError("BAD_OPTION", "--levels must name at least one level, such as 0.99");
  return [...new Set(levels.map((level) => checkLevel(level)))].sort((a, b) => a - b);
}

/** m/(m+1) for m members, 0.99 and 0.995. */
export function defaultLevels(members: number): number[] {
  return checkLevels([...(members > 0 ? [members / (members + 1)] : []), 0.99, 0.995]);
}

export function observationsOf({ obs }: ForecastTable): Float64Array {
  if (obs) return obs;
  throw new TailcastError("BAD_DATA", "there is no column of observations; name it with --obs");
}

export function groupColumns(table: ForecastTable, by: readonly GroupColumn[] | undefined): GroupColumn[] {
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
  observationsOf(table);
  const variable = checkChoice(options.variable ?? "precipitation", VARIABLES, "--variable");
  checkVariable(table, variable);
  const size = table.members.length;
  return {
    variable,
    by: groupColumns(table, options.by),
    ...covariatesFor(table, options),
    levels: checkLevels(options.levels ?? defaultLevels(size)),
    seed: checkCount(options.seed ?? DEFAULT_SEED, "--seed", 0),
    season: options.season,
    thresholdLevel: options.thresholdLevel,
    bandwidth: options.bandwidth,
    k: options.k,
  };
}
