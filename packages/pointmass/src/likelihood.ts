import type { Sample } from "@tailcast/core";
import { minimiseByNewton, type NewtonStep } from "@tailcast/core/internal";
import { EigenvalueDecomposition, Matrix, solve } from "ml-matrix";

/** Convergence is quadratic, so a last step this short leaves an error near its square. */
const STEP_TOLERANCE = 1e-7;
/** Curvature per row below which the loss is flat in some direction, and has no single minimum. */
const LEAST_CURVATURE = 1e-12;
/** A product that doubles at most with each factor is still far from overflow here. */
const LARGE_PRODUCT = 1e100;

interface Expansion {
  readonly coefficients: Float64Array;
  readonly loss: number;
  readonly gradient: Matrix;
  readonly hessian: Matrix;
}

/** The penalised negative log likelihood and its two derivatives, in one pass that allocates nothing per row. */
function expand({ x, y }: Sample, coefficients: Float64Array, penalty: number): Expansion {
  const size = coefficients.length;
  const row = new Float64Array(size).fill(1);
  const gradient = new Float64Array(size);
  const hessian = new Float64Array(size * size);
  let loss = 0;
  // Each row's loss has a term log(1 + odds). Many rows share one logarithm, as it is the slowest step.
  let product = 1;
  for (let i = 0; i < y.length; i++) {
    let logit = coefficients[0];
    for (let j = 1; j < size; j++) {
      row[j] = x[j - 1][i];
      logit += coefficients[j] * row[j];
    }
    // All is in terms of the rarer outcome's odds, which neither overflow nor round to 1 − 1.
    const odds = Math.exp(-Math.abs(logit));
    const rare = odds / (1 + odds);
    const sign = 1 - 2 * y[i];
    const isSurprise = sign * logit > 0;
    const error = sign * (isSurprise ? 1 - rare : rare);
    const weight = rare * (1 - rare);
    loss += +isSurprise * Math.abs(logit);
    product *= 1 + odds;
    if (product > LARGE_PRODUCT) {
      loss += Math.log(product);
      product = 1;
    }
    for (let j = 0; j < size; j++) {
      gradient[j] += error * row[j];
      for (let l = 0; l <= j; l++) hessian[j * size + l] += weight * row[j] * row[l];
    }
  }
  loss += Math.log(product);
  for (let j = 1; j < size; j++) {
    loss += (penalty * coefficients[j] ** 2) / 2;
    gradient[j] += penalty * coefficients[j];
    hessian[j * size + j] += penalty;
    for (let l = 0; l < j; l++) hessian[l * size + j] = hessian[j * size + l];
  }
  return {
    coefficients,
    loss,
    gradient: Matrix.columnVector(gradient),
    hessian: Matrix.from1DArray(size, size, hessian),
  };
}

/**
 * Minimises the logistic loss plus `penalty` / 2 times the squared slopes. Covariates must be standardised.
 * Returns the coefficients, intercept first, or nothing if there is no single finite minimum.
 */
export function logisticCoefficients(
  sample: Sample,
  intercept: number,
  penalty: number,
): Float64Array | undefined {
  const rows = sample.y.length;
  function stepFrom({ gradient, hessian }: Expansion): NewtonStep | undefined {
    const curvatures = new EigenvalueDecomposition(hessian, { assumeSymmetric: true }).realEigenvalues;
    if (penalty === 0 && !(Math.min(...curvatures) > LEAST_CURVATURE * rows)) return undefined;
    const change = solve(hessian, gradient);
    return { change: Float64Array.from(change.to1DArray()), gain: change.dot(gradient) };
  }
  const minimum = minimiseByNewton(
    {
      rows,
      stateAt: (coefficients) => expand(sample, coefficients, penalty),
      stepFrom,
      isShortEnough: ({ change }) => change.every((value) => Math.abs(value) < STEP_TOLERANCE),
    },
    Float64Array.of(intercept, ...sample.x.map(() => 0)),
  );
  return minimum?.state.coefficients.map((value, j) => value - minimum.step.change[j]);
}
