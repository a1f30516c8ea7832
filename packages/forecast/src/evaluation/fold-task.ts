import type { ForecastMethod, Nearby } from "@tailcast/core";
import type { FitNote } from "../cases/fit-notes";
import type { Places } from "../cases/places";
import { distinctMethods, forecastMethod, roleOf } from "../methods/registry";
import type { EventOptions, Limit } from "../options/events";
import type { ModelOptions } from "../options/options";
import type { Settings } from "../options/settings";
import type { Placing } from "../scores/whole-distribution";
import type { GroupKey } from "../table/groups";
import type { MemberRows, TablePart } from "../table/member-rows";
import type { FoldOptions } from "./forward";

/** What to compare, and how. The chances of any events are scored too, and the default levels are on their sides. */
export interface EvaluateOptions extends ModelOptions, FoldOptions, EventOptions {
  /**
   * Defaults to climatology, ensemble (where there are members), linear, cst and auto. `a+b` is the mean of a and b.
   * A name takes the options that stand beside it, and a method from `forecastMethod` keeps its own.
   */
  readonly methods?: readonly (string | ForecastMethod)[];
  /**
   * Score only rows that meet a condition such as `max>5` or `mean>=1,lead<=48`. Models still learn from all
   * rows, but climatology only from those that meet it.
   */
  readonly where?: string;
  /** Also score the high forecasts by themselves, as the paper does; or the low ones, if all levels are under 0.5. */
  readonly highForecasts?: boolean;
  /** Also give the numbers behind the plots of the best method. */
  readonly portrait?: boolean;
}

/** One group with one fold held out. No method is given the observations of the held-out rows. */
export interface FoldTask {
  readonly kind: "fold";
  readonly settings: Settings;
  readonly key: GroupKey;
  readonly fold: number | string;
  readonly train: TablePart;
  /** The rows of `train` that climatology learns from. */
  readonly referenceRows: Int32Array;
  readonly test: TablePart;
  /** What was observed in the rows of `test`, by which whole distributions are scored while they are at hand. */
  readonly outcomes: Float64Array;
  readonly limits: readonly Limit[];
  /** What was known around each row when it was issued. For `train`, none of it comes from the held-out rows. */
  readonly nearby?: { readonly train: Nearby; readonly test: Nearby };
  readonly places?: { readonly train: Places; readonly test: Places };
}

/** One method's forecasts for held-out rows. */
export interface HeldOutForecasts {
  /** A column for each level, and for each event. */
  readonly quantiles: readonly Float64Array[];
  readonly chances: readonly Float64Array[];
  readonly placing: Placing;
}

/** Forecasts for held-out rows. */
export interface HeldOut {
  /** Those that are compared, and then climatology if it is not among them, as it is the reference. */
  readonly methods: readonly HeldOutForecasts[];
  readonly notes: readonly FitNote[];
}

export function methodsToCompare({ members }: MemberRows, options: EvaluateOptions): ForecastMethod[] {
  const usual = ["climatology", ...(members.length > 0 ? ["ensemble"] : []), "linear", "cst", "auto"];
  return distinctMethods(options.methods ?? usual, options);
}

/** The methods, and climatology if it is not among them. */
export function withReference(methods: readonly ForecastMethod[]): readonly ForecastMethod[] {
  const hasReference = methods.some((method) => roleOf(method) === "climatology");
  return hasReference ? methods : [...methods, forecastMethod("climatology")];
}
