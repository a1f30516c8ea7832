import { checkChoice } from "./arguments";
import { rangeOf } from "./order";
import type { Statistic } from "./table/statistic";
import type { UnitKind } from "./table/units";

/** A normal prior on the shape of a tail. */
export interface Prior {
  readonly mean: number;
  readonly sd: number;
}

/** All that Tailcast assumes of a variable. Code asks for a trait, and never for a name. */
export interface Traits {
  /** The least value that it can take: 0, or −∞. */
  readonly floor: number;
  /** Where its errors are nearly logistic. Roots and logarithms go with a floor of 0. */
  readonly workingScale: "roots" | "logarithms" | "values";
  /** Set if it has a point mass at 0. */
  readonly hasDryDays?: boolean;
  /** The statistic of its values, where nothing states one. */
  readonly statistic: Statistic;
  /** The kinds of unit that it is suspected to be in, where it states none. */
  readonly unitKinds: readonly UnitKind[];
  /** The unit that the reader converts it to. Without one, it keeps that of its observations. */
  readonly unit?: string;
  /** Set if only differences mean anything, so that it is never judged by ratios. */
  readonly hasArbitraryZero?: boolean;
  /** Set if nothing is known of it: not its seasons, the shape of its curves, or what a gross error is. */
  readonly isUnknown?: boolean;
  /**
   * An observation is an outlier if it lies this many times as far from the median as one of the most extreme does. For a
   * tail of the variable's kind, that happens by chance in well under one record in a hundred.
   */
  readonly outlierFactor: number;
  /** Records get broken, so forecasts may pass those of training by at least this factor without a warning. */
  readonly recordFactor: number;
  /**
   * How far observations may lie from their forecasts before another unit is likelier than a bias, and how far that bias
   * may change within a record. Both are factors, or degrees Celsius where the zero is arbitrary.
   */
  readonly biasLimits: { readonly unit: number; readonly change: number };
  /** Extremes are separate events if this many days of ordinary values lie between them. */
  readonly daysBetweenEvents: number;
  /** What its tail is like before any data. */
  readonly shapePrior: Prior;
  /** The same for its standardised errors. A much heavier tail would give absurd amounts, above all on logarithms. */
  readonly errorShapePrior?: Prior;
}

const TRAITS = {
  precipitation: {
    floor: 0,
    workingScale: "roots",
    hasDryDays: true,
    statistic: "sum",
    unitKinds: ["depth"],
    unit: "mm",
    outlierFactor: 5,
    // The nearest units, tenths of a millimetre and centimetres, are a factor of 10 away.
    biasLimits: { unit: 7, change: 1.5 },
    recordFactor: 3,
    daysBetweenEvents: 1,
    shapePrior: { mean: 0.1, sd: 0.15 },
    // A square root halves the shape of a tail.
    errorShapePrior: { mean: 0.05, sd: 0.1 },
  },
  // Wind has no long tail, and no windy month is twice as windy as all before it.
  wind: {
    floor: 0,
    workingScale: "roots",
    statistic: "mean",
    unitKinds: ["speed"],
    outlierFactor: 3,
    // A knot is 1/1.94 m/s.
    biasLimits: { unit: 1.7, change: 1.35 },
    recordFactor: 2,
    daysBetweenEvents: 2,
    shapePrior: { mean: -0.05, sd: 0.15 },
    errorShapePrior: { mean: -0.05, sd: 0.1 },
  },
  temperature: {
    floor: Number.NEGATIVE_INFINITY,
    workingScale: "values",
    statistic: "mean",
    unitKinds: ["temperature"],
    hasArbitraryZero: true,
    outlierFactor: 2,
    // Above −17 °C, a reading in °F is more than 18 higher.
    biasLimits: { unit: 18, change: 3 },
    recordFactor: 3,
    daysBetweenEvents: 3,
    shapePrior: { mean: -0.1, sd: 0.15 },
    errorShapePrior: { mean: -0.05, sd: 0.1 },
  },
  flow: {
    floor: 0,
    workingScale: "logarithms",
    statistic: "mean",
    unitKinds: ["flow"],
    outlierFactor: 20,
    biasLimits: { unit: 7, change: 1.5 },
    recordFactor: 3,
    daysBetweenEvents: 10,
    shapePrior: { mean: 0.2, sd: 0.15 },
    errorShapePrior: { mean: 0, sd: 0.05 },
  },
  // It may have any tail, even Cauchy's.
  other: {
    floor: Number.NEGATIVE_INFINITY,
    workingScale: "values",
    statistic: "mean",
    unitKinds: ["flow", "temperature"],
    isUnknown: true,
    outlierFactor: 100,
    biasLimits: { unit: 7, change: 1.5 },
    recordFactor: 3,
    daysBetweenEvents: 3,
    shapePrior: { mean: 0.1, sd: 0.5 },
  },
} satisfies Record<string, Traits>;

/** What is being forecast: `precipitation`, `wind`, `temperature`, `flow` or `other`. It sets the point mass, the floor and the tail's prior. */
export type Variable = keyof typeof TRAITS;

export const VARIABLES = Object.keys(TRAITS) as readonly Variable[];
export const DEFAULT_VARIABLE: Variable = "precipitation";
/** For values of which nothing is known, such as a predictor that is no forecast. */
export const UNKNOWN_VARIABLE: Variable = "other";

export function traitsOf(variable: Variable = DEFAULT_VARIABLE): Traits {
  return TRAITS[checkChoice<Variable>(variable, VARIABLES, { option: "variable" })];
}

/** Packing to 16 bits moves a value by far less than this share of the greatest. */
const PACKING_SHARE = 1e-4;

/** The least of some observations that packing could have made of the `floor`. Anything lower is impossible. */
export function leastPossible(values: Float64Array, floor: number): number {
  return Number.isFinite(floor) ? floor - PACKING_SHARE * Math.max(0, rangeOf(values)[1]) : floor;
}

/** The variable that a kind of unit shows, if any. */
export function variableOfKind(kind: UnitKind | undefined): Variable | undefined {
  const own = kind === "rate" ? "depth" : kind;
  return VARIABLES.find((variable) => own && traitsOf(variable).unitKinds.includes(own));
}
