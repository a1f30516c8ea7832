import { type Columns, type Json, TailcastError } from "@tailcast/core";
import { rangeOf, savedFields } from "@tailcast/core/internal";
import type { RegressionState, RegressionTerm } from "./maximum-likelihood";
import { meanAndSpread } from "./mean-and-spread";

/** One covariate's place in a model. */
export interface Term {
  /** Its index among the columns. */
  readonly column: number;
  /** The sd of a normal prior about zero on its coefficient. Defaults to a very weak one. */
  readonly prior?: number;
  /** Whether it has to earn its place by forward selection. */
  readonly isOptional?: boolean;
}

/** An intercept, and a slope for some of the columns. */
export interface LinearPredictor {
  readonly intercept: number;
  readonly columns: readonly number[];
  readonly slopes: readonly number[];
}

/** A term on its standardised column, with what it takes to undo that. */
export interface StandardTerm extends RegressionTerm {
  readonly column: number;
  readonly centre: number;
  readonly spread: number;
}

/** On standardised covariates, this prior is felt only when the likelihood has no maximum. */
const WEAKEST_PRECISION = 1e-4;

export function interceptTerm(part: 0 | 1, rows: number, precision = WEAKEST_PRECISION): StandardTerm {
  return { part, values: new Float64Array(rows).fill(1), precision, column: -1, centre: 0, spread: 1 };
}

/** Standardises the terms' columns, and leaves out the constant ones. `unit` is that of the part's predictor. */
export function standardTerms(x: Columns, part: 0 | 1, terms: readonly Term[], unit: number): StandardTerm[] {
  return terms.flatMap(({ column, prior = Number.POSITIVE_INFINITY }) => {
    if (!x[column] || !(prior > 0))
      throw new TailcastError(
        "BAD_OPTION",
        `a term needs a column from 0 to ${x.length - 1} and a prior above 0`,
      );
    const { mean: centre, spread } = meanAndSpread(x[column]);
    if (spread === 0) return [];
    const precision = Math.max(WEAKEST_PRECISION, (unit / (prior * spread)) ** 2);
    return [
      {
        part,
        values: x[column].map((value) => (value - centre) / spread),
        precision,
        column,
        centre,
        spread,
      },
    ];
  });
}

/** One part of a fit to standard terms, in the original units: `offset + unit × the fitted predictor`. */
export function linearPredictorOf(
  state: RegressionState,
  part: 0 | 1,
  offset: number,
  unit: number,
): LinearPredictor {
  const own = (state.terms as readonly StandardTerm[])
    .map((term, j) => ({ ...term, slope: (unit * state.coefficients[j]) / term.spread }))
    .filter((term) => term.part === part);
  const covariates = own.filter(({ column }) => column >= 0);
  return {
    intercept: own.reduce(
      (sum, { column, slope, centre }) => sum + (column < 0 ? slope : -slope * centre),
      offset,
    ),
    columns: covariates.map(({ column }) => column),
    slopes: covariates.map(({ slope }) => slope),
  };
}

export function linearValues({ intercept, columns, slopes }: LinearPredictor, x: Columns): Float64Array {
  const values = new Float64Array(x[0].length).fill(intercept);
  columns.forEach((column, j) => {
    const covariate = x[column];
    if (!covariate)
      throw new TailcastError(
        "BAD_DATA",
        `the model needs covariate ${column + 1}, and there are ${x.length}`,
      );
    for (let i = 0; i < values.length; i++) values[i] += slopes[j] * covariate[i];
  });
  return values;
}

/** A scale whose log is linear, and is held within what it was on the training rows. */
export interface LogLinear extends LinearPredictor {
  readonly range: readonly [number, number];
}

export function logLinearOn(predictor: LinearPredictor, x: Columns): LogLinear {
  return { ...predictor, range: rangeOf(linearValues(predictor, x)) };
}

export function scalesAt(scale: LogLinear, x: Columns): Float64Array {
  const [least, greatest] = scale.range;
  return linearValues(scale, x).map((value) => Math.exp(Math.min(greatest, Math.max(least, value))));
}

export function restorePredictor(saved: Json): LinearPredictor {
  const fields = savedFields(saved, "regression");
  const { length } = fields.list("columns");
  return {
    intercept: fields.number("intercept"),
    columns: [...fields.numbers("columns", length)],
    slopes: [...fields.numbers("slopes", length)],
  };
}

export function restoreLogLinear(saved: Json): LogLinear {
  const [least, greatest] = savedFields(saved, "scale").ascending("range", 2);
  return { ...restorePredictor(saved), range: [least, greatest] };
}
