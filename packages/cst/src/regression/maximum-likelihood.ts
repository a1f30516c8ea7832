import { minimiseByNewton, type NewtonStep, TailcastError } from "@tailcast/core";
import { CholeskyDecomposition, Matrix } from "ml-matrix";

/** One covariate in one of a model's two linear predictors. */
export interface RegressionTerm {
  /** 0 for the location, 1 for the log scale. */
  readonly part: 0 | 1;
  readonly values: Float64Array;
  /** The precision of a normal prior about zero on the coefficient. */
  readonly precision: number;
}

/** A row's negative log likelihood, and its derivatives in the location (0) and the log scale (1). */
export class RowLoss {
  // A fraction from the start, so that the engine stores this field as a double and never reshapes the object.
  loss = 0.5;
  readonly gradient = new Float64Array(2);
  /** ∂²/∂0², ∂²/∂0∂1 and ∂²/∂1², or a positive semi-definite stand-in for them. */
  readonly curvature = new Float64Array(3);
}

/** Writes the loss of one row, given its two linear predictors. */
export type Likelihood = (row: number, location: number, logScale: number, into: RowLoss) => void;

/** A likelihood at one set of coefficients. */
export interface RegressionState {
  readonly terms: readonly RegressionTerm[];
  readonly coefficients: Float64Array;
  readonly loss: number;
  /** Per row: the two gradients, and the three curvatures. */
  readonly gradients: readonly Float64Array[];
  readonly curvatures: readonly Float64Array[];
}

/** By default, Newton stops when a step would gain less than this in log likelihood. */
const ENOUGH = 1e-11;
/** The curvature's diagonal is raised by this share and this amount, so that repeated covariates leave it regular. */
const RIDGE_SHARE = 1e-10;
const LEAST_RIDGE = 1e-12;

export function weightedDot(a: Float64Array, b: Float64Array, weights?: Float64Array): number {
  let sum = 0;
  if (weights) for (let i = 0; i < a.length; i++) sum += a[i] * b[i] * weights[i];
  else for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

function stateAt(
  likelihood: Likelihood,
  terms: readonly RegressionTerm[],
  coefficients: Float64Array,
  buffers: readonly Float64Array[],
): RegressionState {
  // The gradients' arrays first hold the linear predictors.
  const [first, second, c0, c1, c2] = buffers;
  first.fill(0);
  second.fill(0);
  let loss = 0;
  terms.forEach(({ part, values, precision }, j) => {
    const predictor = buffers[part];
    const coefficient = coefficients[j];
    for (let i = 0; i < values.length; i++) predictor[i] += coefficient * values[i];
    loss += (precision * coefficient ** 2) / 2;
  });
  const row = new RowLoss();
  for (let i = 0; i < first.length; i++) {
    likelihood(i, first[i], second[i], row);
    loss += row.loss;
    first[i] = row.gradient[0];
    second[i] = row.gradient[1];
    c0[i] = row.curvature[0];
    c1[i] = row.curvature[1];
    c2[i] = row.curvature[2];
  }
  return { terms, coefficients, loss, gradients: [first, second], curvatures: [c0, c1, c2] };
}

/** The curvature between one term and each of a state's. */
export function crossCurvature(
  { terms, curvatures }: RegressionState,
  term: RegressionTerm,
  count = terms.length,
): number[] {
  return terms
    .slice(0, count)
    .map((other) => weightedDot(term.values, other.values, curvatures[term.part + other.part]));
}

/** Solves curvature · x = b. */
export function curvatureSolver(state: RegressionState): (b: readonly number[]) => Float64Array {
  const { terms } = state;
  const matrix = Matrix.zeros(terms.length, terms.length);
  terms.forEach((term, j) => {
    crossCurvature(state, term, j + 1).forEach((value, l) => {
      matrix.set(j, l, value).set(l, j, value);
    });
    matrix.set(j, j, (matrix.get(j, j) + term.precision) * (1 + RIDGE_SHARE) + LEAST_RIDGE);
  });
  const factor = new CholeskyDecomposition(matrix);
  if (!factor.isPositiveDefinite())
    throw new TailcastError(
      "NOT_CONVERGED",
      "a regression met values that it cannot fit; look for gross errors in the data",
    );
  return (b) => Float64Array.from(factor.solve(Matrix.columnVector([...b])).to1DArray());
}

function stepFrom(state: RegressionState): NewtonStep {
  const { terms, coefficients, gradients } = state;
  const gradient = terms.map(
    ({ part, values, precision }, j) => weightedDot(values, gradients[part]) + precision * coefficients[j],
  );
  const change = curvatureSolver(state)(gradient);
  return { change, gain: weightedDot(change, Float64Array.from(gradient)) };
}

/** The coefficients that maximise the likelihood times their priors, searched from `start` padded with zeros. */
export function posteriorMode(
  likelihood: Likelihood,
  terms: readonly RegressionTerm[],
  start: ArrayLike<number>,
  enough = ENOUGH,
): RegressionState {
  const rows = terms[0].values.length;
  const buffers = Array.from({ length: 5 }, () => new Float64Array(rows));
  const minimum = minimiseByNewton(
    {
      rows,
      stateAt: (coefficients) => stateAt(likelihood, terms, coefficients, buffers),
      stepFrom,
      isShortEnough: ({ gain }) => gain < enough,
    },
    Float64Array.from(terms, (_, j) => start[j] ?? 0),
  );
  if (minimum) return minimum.state;
  throw new TailcastError(
    "NOT_CONVERGED",
    "a regression did not converge; look for gross errors in the data, or try fewer covariates",
  );
}
