import { type ForecastTable, type Side, type Statistic, TailcastError, type Variable } from "@tailcast/core";
import {
  checkChoice,
  checkLevel,
  checkPositive,
  DAY,
  DAYS_PER_YEAR,
  DEFAULT_VARIABLE,
  gatheredAs,
  parseUnit,
  rangeOf,
  SIDES,
  say,
  traitsOf,
  UNKNOWN_VARIABLE,
  variableOfKind,
} from "@tailcast/core/internal";
import { observationsOf } from "../table/columns";
import { seasonTest } from "../table/season";
import { checkVariable } from "../table/variable";

const DEFAULT_YEARS = [2, 10, 100];
const DEFAULT_CONFIDENCE = 0.95;
const LEAP_CYCLE_DAYS = 4 * 365 + 1;

/** Which return levels are wanted. Each option mirrors the command line flag of the same name, and spans are in hours. */
export interface ReturnLevelOptions {
  /** The return periods. Defaults to 2, 10 and 100. */
  readonly years?: readonly number[];
  /** Gather the values over this span up to each, by the `statistic` of the table or else of the variable. */
  readonly period?: number;
  /** Use only these days of each year, as `MM-DD:MM-DD`. Each whole season then counts as a year. */
  readonly season?: string;
  /** `below` gives low extremes, such as frost or low flow. */
  readonly side?: Side;
  /** Defaults to what the unit shows; else to precipitation if the least value is 0, and to other if not. */
  readonly variable?: Variable;
  /** The threshold of every station. By default each gets the one that three events a year pass. */
  readonly threshold?: number;
  /** The span of ordinary values that ends an event. Defaults to that of the variable, from a day for rain to ten for flow. */
  readonly runLength?: number;
  /** The span from one value to the next in a record without times. Defaults to a day, with a warning. */
  readonly step?: number;
  /** The confidence of the intervals. Defaults to 0.95. */
  readonly interval?: number;
  /** Also give the numbers behind the plots, for this many of the first stations. */
  readonly plots?: number;
}

export const RETURN_LEVEL_KEYS = [
  "years",
  "period",
  "season",
  "side",
  "variable",
  "threshold",
  "runLength",
  "step",
  "interval",
  "plots",
] as const;

/** The options, with their defaults. */
export type ReturnLevelSettings = ReturnLevelOptions &
  Required<Pick<ReturnLevelOptions, "years" | "side" | "variable" | "runLength" | "interval">> & {
    /** How values combine over a period: as the record states, or else as suits the variable. */
    readonly statistic: Exclude<Statistic, "instant">;
    /** Whether nothing told the variable, so that it was taken to be `other`. */
    readonly isUnknown: boolean;
    /** For each month, its days that are in the season, on average over the years. */
    readonly monthDays: readonly number[];
  };

function variableOf(table: ForecastTable): Variable {
  const { kind } = parseUnit(table.units ?? "");
  const [least] = rangeOf(observationsOf(table));
  const byUnit = variableOfKind(kind);
  if (byUnit && least >= traitsOf(byUnit).floor) return byUnit;
  return least === 0 ? DEFAULT_VARIABLE : UNKNOWN_VARIABLE;
}

function checkYears(years: readonly number[]): number[] {
  if (typeof years === "object" && years.length > 0)
    return [...new Set(Array.from(years, (own) => checkPositive(own, { option: "years" })))].sort(
      (a, b) => a - b,
    );
  throw new TailcastError(
    "BAD_OPTION",
    say`${{ option: "years" }} must be a list of return periods, such as [2, 10, 100]`,
  );
}

function monthDaysOf(table: ForecastTable, season: string | undefined): number[] {
  const time = Float64Array.from({ length: LEAP_CYCLE_DAYS }, (_, day) => day * DAY);
  const isInSeason = seasonTest({ ...table, time: table.time && time }, season);
  const days = new Array<number>(12).fill(0);
  for (const [day, at] of time.entries())
    if (isInSeason(day)) days[new Date(at).getUTCMonth()] += DAYS_PER_YEAR / LEAP_CYCLE_DAYS;
  return days;
}

export function settleReturnLevels(table: ForecastTable, options: ReturnLevelOptions): ReturnLevelSettings {
  for (const option of ["period", "runLength", "step"] as const)
    if (options[option] !== undefined) checkPositive(options[option], { option });
  if (options.threshold !== undefined && !Number.isFinite(options.threshold))
    throw new TailcastError("BAD_OPTION", say`${{ option: "threshold" }} must be a finite number`);
  const variable = options.variable
    ? checkVariable({ ...table, members: [] }, options.variable)
    : variableOf(table);
  return {
    ...options,
    years: checkYears(options.years ?? DEFAULT_YEARS),
    side: checkChoice<Side>(options.side ?? "above", SIDES, { option: "side" }),
    variable,
    statistic: gatheredAs(table.statistic ?? traitsOf(variable).statistic),
    isUnknown: variable === UNKNOWN_VARIABLE && !options.variable,
    monthDays: monthDaysOf(table, options.season),
    runLength: options.runLength ?? 24 * traitsOf(variable).daysBetweenEvents,
    interval: checkLevel(options.interval ?? DEFAULT_CONFIDENCE, { option: "interval" }),
  };
}
