import type { Sample } from "@tailcast/core";
import { EigenvalueDecomposition, Matrix, solve } from "ml-matrix";

/** A regular fit takes under 10 steps, and separation shows itself in about 30. */
const MAX_STEPS = 100;
/** After this many halvings a step is a billionth of its length, and no descent is to be had. */
const MAX_HALVINGS = 30;
/** Convergence is quadratic, so a last step this short leaves an error near its square. */
const STEP_TOLERANCE = 1e-7;
/** Curvature per row below which the loss is flat in some direction, and has no single minimum. */
const LEAST_CURVATURE = 1e-12;
/** A relative rise in the loss that rounding in a sum of millions can explain. */
const LOSS_ROUNDING = 1e-11;

interface Expansion {
  readonly coefficients: readonly number[];
  readonly loss: number;
  readonly gradient: Matrix;
  readonly hessian: Matrix;
}

/** The penalised negative log likelihood and its two derivatives, in one pass that allocates nothing per row. */
function expand({ x, y }: Sample, coefficients: readonly number[], penalty: number): Expansion {
  const size = coefficients.length;
  const row = new Float64Array(size).fill(1);
  const gradient = new Float64Array(size);
  const hessian = new Float64Array(size * size);
  let loss = 0;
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
    loss += Math.log1p(odds) + (isSurprise ? Math.abs(logit) : 0);
    for (let j = 0; j < size; j++) {
      gradient[j] += error * row[j];
      for (let l = 0; l <= j; l++) hessian[j * size + l] += weight * row[j] * row[l];
    }
  }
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

function descend(sample: Sample, from: Expansion, step: number[], penalty: number): Expansion | undefined {
  for (let halvings = 0; halvings <= MAX_HALVINGS; halvings++) {
    const moved = from.coefficients.map((value, j) => value - step[j] / 2 ** halvings);
    const next = expand(sample, moved, penalty);
    if (next.loss <= from.loss * (1 + LOSS_ROUNDING)) return next;
  }
  return undefined;
}

/**
 * Minimises the logistic loss plus `penalty` / 2 times the squared slopes, by Newton's method with step
 * halving. Covariates must be standardised. Returns the coefficients, intercept first, or nothing if
 * there is no single finite minimum.
 */
export function newtonLogistic(sample: Sample, intercept: number, penalty: number): number[] | undefined {
  let at: Expansion | undefined = expand(sample, [intercept, ...sample.x.map(() => 0)], penalty);
  for (let steps = 0; at !== undefined && steps < MAX_STEPS; steps++) {
    if (penalty === 0) {
      const curvatures = new EigenvalueDecomposition(at.hessian, { assumeSymmetric: true }).realEigenvalues;
      if (!(Math.min(...curvatures) > LEAST_CURVATURE * sample.y.length)) return undefined;
    }
    const step = solve(at.hessian, at.gradient).to1DArray();
    if (step.every((change) => Math.abs(change) < STEP_TOLERANCE)) {
      return at.coefficients.map((value, j) => value - step[j]);
    }
    at = descend(sample, at, step, penalty);
  }
  return undefined;
}
