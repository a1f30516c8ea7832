import { TailcastError } from "@tailcast/core";
import { minimiseByNewton, type NewtonStep, pick, writeWeightedSum } from "@tailcast/core/internal";
import { CholeskyDecomposition, Matrix } from "ml-matrix";
import { derivativesOf } from "./derivatives";

/** One covariate in one of a model's two linear predictors. */
export interface RegressionTerm {
  /** 0 for the location, 1 for the log scale. */
  readonly part: 0 | 1;
  readonly values: Float64Array;
  /** The precision of a normal prior about zero on the coefficient. */
  readonly precision: number;
}

/**
 * Returns a negative log likelihood, summed over the rows. It gets five columns, of which the first two hold the linear
 * predictors: the location (0) and the log scale (1). It replaces those by each row's gradients in them, and writes
 * ∂²/∂0², ∂²/∂0∂1 and ∂²/∂1² to the others, or a positive semi-definite stand-in for them.
 */
export type Likelihood = (columns: readonly Float64Array[]) => number;

/** A likelihood at one set of coefficients. */
export interface RegressionState {
  readonly terms: readonly RegressionTerm[];
  readonly coefficients: Float64Array;
  readonly loss: number;
  /** Per row: the two gradients, and the three curvatures. */
  readonly gradients: readonly Float64Array[];
  readonly curvatures: readonly Float64Array[];
}

/** A likelihood at its maximum. */
export interface RegressionMode extends RegressionState {
  /** Solves curvature · x = b, for each of some b. */
  solve(sides: readonly (readonly number[])[]): Float64Array[];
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
  for (const part of [0, 1]) {
    const own = [...terms.keys()].filter((j) => terms[j].part === part);
    writeWeightedSum(
      own.map((j) => terms[j].values),
      pick(coefficients, own),
      buffers[part],
    );
  }
  let loss = 0;
  for (const [j, { precision }] of terms.entries()) loss += (precision * coefficients[j] ** 2) / 2;
  loss += likelihood(buffers);
  return { terms, coefficients, loss, gradients: [first, second], curvatures: [c0, c1, c2] };
}

/** The curvature between one term and each of a state's. */
export function crossCurvature({ terms, curvatures }: RegressionState, term: RegressionTerm): number[] {
  return terms.map((other) => weightedDot(term.values, other.values, curvatures[term.part + other.part]));
}

function solverFor(
  terms: readonly RegressionTerm[],
  curvature: readonly Float64Array[],
): RegressionMode["solve"] {
  const matrix = Matrix.zeros(terms.length, terms.length);
  for (const [j, row] of curvature.entries()) {
    for (let l = 0; l < j; l++) matrix.set(j, l, row[l]).set(l, j, row[l]);
    matrix.set(j, j, (row[j] + terms[j].precision) * (1 + RIDGE_SHARE) + LEAST_RIDGE);
  }
  const factor = new CholeskyDecomposition(matrix);
  if (!factor.isPositiveDefinite())
    throw new TailcastError(
      "NOT_CONVERGED",
      "a regression met values that it cannot fit; look for gross errors in the data",
    );
  return (sides) => {
    const solved = factor.solve(new Matrix(sides as number[][]).transpose());
    return sides.map((_, side) => new Float64Array(solved.getColumn(side)));
  };
}

function stepFrom({
  terms,
  coefficients,
  gradients,
  curvatures,
}: RegressionState): NewtonStep & Pick<RegressionMode, "solve"> {
  const derivatives = derivativesOf(terms, gradients, curvatures);
  const gradient = derivatives.gradient.map((slope, j) => slope + terms[j].precision * coefficients[j]);
  const solve = solverFor(terms, derivatives.curvature);
  const [change] = solve([gradient]);
  return { change, gain: weightedDot(change, new Float64Array(gradient)), solve };
}

/** The coefficients that maximise the likelihood times their priors, searched from `start` padded with zeros. */
export function posteriorMode(
  likelihood: Likelihood,
  terms: readonly RegressionTerm[],
  start: ArrayLike<number>,
  enough = ENOUGH,
): RegressionMode {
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
  if (minimum) return { ...minimum.state, solve: minimum.step.solve };
  throw new TailcastError(
    "NOT_CONVERGED",
    "a regression did not converge; look for gross errors in the data, or try fewer covariates",
  );
}
