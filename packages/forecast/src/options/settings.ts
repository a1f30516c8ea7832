import {
  DEFAULT_SEED,
  type ForecastTable,
  type GroupColumn,
  type Side,
  TailcastError,
  type Variable,
} from "@tailcast/core";
import { checkChoice, checkCount, checkLevel, DEFAULT_VARIABLE, say } from "@tailcast/core/internal";
import { observationsOf } from "../table/columns";
import { checkVariable } from "../table/variable";
import { checkBounds } from "./bounds";
import { type ModelOptions, plainOptions } from "./options";
import { chooseInputs } from "./predictor";

/** Options with their defaults filled in from a table. They are plain data, which a thread or a file can hold. */
export interface Settings {
  readonly variable: Variable;
  readonly floor?: number;
  readonly ceiling?: number;
  readonly by: readonly GroupColumn[];
  readonly predictor: string;
  /** The column of the ensemble's standard deviation, where the predictor is a column of its mean. */
  readonly spread?: string;
  readonly covariates: readonly string[];
  /** The names of the further weather models, if there are any. */
  readonly addedEnsembles?: readonly string[];
  readonly levels: readonly number[];
  readonly seed: number;
  readonly season?: string;
  readonly keepOutliers?: boolean;
  readonly thresholdLevel?: number | "auto";
  readonly bandwidth?: number | string;
  readonly k?: number | string;
}

/** Checks levels, and returns them ascending, each once. */
export function checkLevels(levels: readonly number[]): number[] {
  if (levels.length === 0)
    throw new TailcastError(
      "BAD_OPTION",
      say`${{ option: "levels" }} must name at least one level, such as 0.99`,
    );
  return [...new Set(Array.from(levels, (level) => checkLevel(level)))].sort((a, b) => a - b);
}

/** Checks the amounts whose chances are wanted, and returns each once. */
export function checkAmounts(amounts: readonly number[] = [], option: "exceed" | "below"): number[] {
  if (typeof amounts !== "object" || !Array.from(amounts).every(Number.isFinite))
    throw new TailcastError(
      "BAD_OPTION",
      say`${{ option }} must be a list of finite numbers, such as [20, 50]`,
    );
  return [...new Set(amounts)];
}

/** m/(m+1) for m members, 0.99 and 0.995. On the low side they are mirrored. */
export function defaultLevels(members: number, sides: readonly Side[] = ["above"]): number[] {
  const levels = {
    above: [...(members > 0 ? [members / (members + 1)] : []), 0.99, 0.995],
    below: [...(members > 0 ? [1 / (members + 1)] : []), 0.01, 0.005],
  };
  return checkLevels(sides.flatMap((side) => levels[side]));
}

export function checkSeed(seed: number | undefined): number {
  return checkCount(seed ?? DEFAULT_SEED, { option: "seed" }, 0);
}

export function groupColumns(table: ForecastTable, by: readonly GroupColumn[] | undefined): GroupColumn[] {
  if (by === undefined) return table.lead ? ["lead"] : [];
  const columns = [
    ...new Set(
      by.map((column) =>
        checkChoice<GroupColumn>(column, ["lead", "station"], say`${{ option: "by" }} column`),
      ),
    ),
  ];
  if (columns.includes("station") && !table.station) {
    throw new TailcastError(
      "BAD_DATA",
      say`${{ option: "by", value: ["station"] }} needs a station column; give one as ${{ option: "station" }}`,
    );
  }
  // A file without lead times has just one.
  return columns.filter((column) => table[column]).sort();
}

/** Checks the options against a training table, and fills in the defaults. */
export function settle(table: ForecastTable, options: ModelOptions): Settings {
  observationsOf(table);
  const { thresholdLevel, bandwidth, k } = plainOptions(options);
  const variable = options.variable ?? DEFAULT_VARIABLE;
  const bounds = checkBounds(table, variable, options);
  return {
    variable: checkVariable(table, variable),
    ...bounds,
    by: groupColumns(table, options.by),
    ...chooseInputs(table, options),
    levels: checkLevels(options.levels ?? defaultLevels(table.members.length)),
    seed: checkSeed(options.seed),
    season: options.season,
    keepOutliers: options.keepOutliers ? true : undefined,
    thresholdLevel,
    bandwidth,
    k,
  };
}
