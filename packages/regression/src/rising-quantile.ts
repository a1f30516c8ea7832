import type { Columns } from "@tailcast/core";
import { minimiseByNewton, type NewtonStep, writeWeightedSum } from "@tailcast/core/internal";
import { type Derivatives, derivativesOf } from "./logistic/derivatives";
import { weightedDot } from "./logistic/maximum-likelihood";
import { nonNegativeMinimum } from "./non-negative";

/** Newton stops when a step would gain this share of the loss of being one scale off in every row. */
const ENOUGH = 3e-3;
/** A column that varies by less than this share of its size is a constant, and gets no slope. */
const LEAST_VARIANCE = 1e-10;
/** Far from its target a row's loss is straight, and this share of its curvature at the target keeps a step finite. */
const LEAST_BEND = 0.1;

/** An intercept of either sign, and slopes of which none is negative. */
export interface RisingLine {
  readonly intercept: number;
  readonly slopes: Float64Array;
}

/** Each row's known quantile at its level, and the scale of the logistic distribution that it is a quantile of. */
export interface QuantileTargets {
  readonly levels: Float64Array;
  readonly quantiles: Float64Array;
  readonly scales: Float64Array;
  readonly weights: Float64Array;
}

/**
 * Newton's step from some coefficients, cut short so that no slope turns negative. The intercept comes first. It is solved
 * for, which centres the columns, and the slopes are the exact minimum of the quadratic.
 */
function boundedStep({ gradient, curvature }: Derivatives, from: Float64Array): NewtonStep {
  const count = from.length;
  const means = Float64Array.from(curvature, (row) => row[0] / curvature[0][0]);
  const table = curvature.map((own, j) => {
    const row = new Float64Array(count + 1);
    if (!(own[j] - means[j] * own[0] > LEAST_VARIANCE * own[j])) return row;
    row[count] = means[j] * gradient[0] - gradient[j];
    for (let l = 1; l < count; l++) {
      row[l] = (l <= j ? own[l] : curvature[l][j]) - means[l] * own[0];
      row[count] += row[l] * from[l];
    }
    return row;
  });
  const change = nonNegativeMinimum(table).map((slope, j) => (j > 0 ? from[j] - slope : 0));
  change[0] = change.reduce((rest, own, j) => rest - own * means[j], gradient[0] / curvature[0][0]);
  return { change, gain: change.reduce((sum, own, j) => sum + own * gradient[j], 0) };
}

function derivativesAt(columns: Columns, slopes: Float64Array, bends: Float64Array): Derivatives {
  // All terms are in the first part, so only its derivatives are read.
  const terms = columns.map((values) => ({ part: 0, values }));
  return derivativesOf(terms, [slopes, slopes], [bends, bends, bends]);
}

function withOnes(x: Columns, rows: number): Columns {
  return [new Float64Array(rows).fill(1), ...x];
}

function lineOf(coefficients: Float64Array): RisingLine {
  return { intercept: coefficients[0], slopes: coefficients.slice(1) };
}

/** The rising line that is nearest to the targets by least squares, which is how the loss of {@link risingQuantile} starts out. */
export function risingLeastSquares(
  x: Columns,
  { levels, quantiles, scales, weights }: QuantileTargets,
): RisingLine {
  const bends = weights.map((weight, row) => (weight * levels[row] * (1 - levels[row])) / scales[row]);
  const slopes = bends.map((bend, row) => -bend * quantiles[row]);
  const derivatives = derivativesAt(withOnes(x, quantiles.length), slopes, bends);
  const { change } = boundedStep(derivatives, new Float64Array(x.length + 1));
  return lineOf(change.map((value) => 0 - value));
}

/**
 * The rising line with the least expected pinball loss, if each row's outcome follows its logistic distribution. For a line
 * that is d scales above a row's quantile at level τ, that loss is scale × (log(1 − τ + τ eᵈ) − τ d). So a high quantile would
 * rather be too high than too low, and the line is exceeded as often as the targets are.
 */
export function risingQuantile(x: Columns, targets: QuantileTargets): RisingLine {
  const { levels, quantiles, scales, weights } = targets;
  const rows = quantiles.length;
  const columns = withOnes(x, rows);
  const [slopes, bends] = [new Float64Array(rows), new Float64Array(rows)];
  const bendsAtTarget = levels.map((level) => level * (1 - level));

  function stateAt(coefficients: Float64Array): { coefficients: Float64Array; loss: number } {
    writeWeightedSum(columns, coefficients, slopes);
    let loss = 0;
    for (let row = 0; row < rows; row++) {
      const level = levels[row];
      const distance = (slopes[row] - quantiles[row]) / scales[row];
      // Both sides are divided by the greater of 1 and eᵈ, so that nothing overflows.
      const small = Math.exp(-Math.abs(distance));
      const below = distance > 0 ? level : level * small;
      const total = below + (distance > 0 ? (1 - level) * small : 1 - level);
      const chance = below / total;
      loss += weights[row] * scales[row] * (Math.log(total) + Math.max(0, distance) - level * distance);
      slopes[row] = weights[row] * (chance - level);
      bends[row] =
        (weights[row] * Math.max(LEAST_BEND * bendsAtTarget[row], chance * (1 - chance))) / scales[row];
    }
    return { coefficients, loss };
  }

  const { intercept, slopes: first } = risingLeastSquares(x, targets);
  const start = Float64Array.of(intercept, ...first);
  const enough = ENOUGH * weightedDot(weights, scales, bendsAtTarget);
  const minimum = minimiseByNewton(
    {
      rows,
      stateAt,
      stepFrom: ({ coefficients }) => boundedStep(derivativesAt(columns, slopes, bends), coefficients),
      isShortEnough: ({ gain }) => !(gain > enough),
    },
    start,
  );
  return lineOf(minimum?.state.coefficients ?? start);
}
