import type {
  BandwidthSelector,
  DryDayEstimator,
  GroupColumn,
  TailEstimator,
  ThresholdEstimator,
  Variable,
} from "@tailcast/core";

/** Estimators to use in place of a method's own: built-in ones by name, or plugins. */
export interface Plugins {
  readonly threshold?: string | ThresholdEstimator;
  readonly tail?: string | TailEstimator;
  /** A half-width in the predictor's units, or a selector. */
  readonly bandwidth?: number | string | BandwidthSelector;
  /** The model of the chance of a dry day. */
  readonly dryDays?: string | DryDayEstimator;
}

/** The options that shape a method. Each method has its own defaults, and warns of an option that it does not use. */
export interface MethodOptions extends Plugins {
  /** The level of the threshold. `auto` chooses it by cross-validation. */
  readonly thresholdLevel?: number | "auto";
  /** How many residuals the tail is fitted to. Defaults to `rule`, the tail's own; `ks` and `mad` choose it for Hill's tail. */
  readonly k?: number | string;
}

/** How to model a table. Each option mirrors the command line flag of the same name. */
export interface ModelOptions extends MethodOptions {
  /** Defaults to precipitation. */
  readonly variable?: Variable;
  /** For the variable `other`, the least value that it can take. No forecast goes below it. */
  readonly floor?: number;
  /** The same for the greatest value. */
  readonly ceiling?: number;
  /** One model is fitted for each value of these. Defaults to the lead time; `[]` pools all rows. */
  readonly by?: readonly GroupColumn[];
  /** `max`, `mean`, `trimmed-mean`, `rank:I` or a column. Defaults to `max`, or without members to `fcst` or `mean`. */
  readonly predictor?: string;
  /** Names or globs of further columns to learn from. `*` is every column of numbers that has no other role. */
  readonly covariates?: readonly string[];
  /** Defaults to m/(m+1) for m members, 0.99 and 0.995. */
  readonly levels?: readonly number[];
  /** `MM-DD:MM-DD`: use only rows valid on these days, both included. It may span New Year. */
  readonly season?: string;
  readonly seed?: number;
  /** Learn in full from observations that look like gross errors. */
  readonly keepOutliers?: boolean;
}

export const PLUGIN_KEYS = ["threshold", "tail", "bandwidth", "dryDays"] as const;
export const METHOD_KEYS = [...PLUGIN_KEYS, "thresholdLevel", "k"] as const;
export const MODEL_KEYS = [
  ...METHOD_KEYS,
  "variable",
  "floor",
  "ceiling",
  "by",
  "predictor",
  "covariates",
  "levels",
  "season",
  "seed",
  "keepOutliers",
] as const;

/** Only the options that shape a method, and only those that are given. */
export function methodOptionsOf(options: MethodOptions): MethodOptions {
  const entries = METHOD_KEYS.map((key) => [key, options[key]]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined && value !== null));
}

/** An option as plain data: a plugin goes by its name. */
export function plainValue<Value extends string | number | undefined>(
  option: Value | { readonly name: string },
): Value | string {
  return typeof option === "object" ? option?.name : option;
}

/** The options that shape a method, as a file or a thread can hold them. */
export type PlainOptions = { readonly [Key in keyof MethodOptions]?: Exclude<MethodOptions[Key], object> };

/** A ready-made threshold or tail has its own bandwidth or k. Those options are dropped, as its name would take them. */
export function plainOptions(given: MethodOptions): PlainOptions {
  const options = methodOptionsOf({
    ...given,
    bandwidth: typeof given.threshold === "object" ? undefined : given.bandwidth,
    k: typeof given.tail === "object" ? undefined : given.k,
  });
  return Object.fromEntries(Object.entries(options).map(([key, value]) => [key, plainValue(value)]));
}
