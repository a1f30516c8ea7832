import type { Random } from "@tailcast/core";

/** Enough for a few bends and interactions, which is as much as some thousand rows can show. */
export const HIDDEN = 8;
/** The rows whose gradients are averaged for one step. */
const BATCH = 128;
/** The first step size of Adam, which falls to zero along a cosine. */
const RATE = 0.03;
/** Adam's decay of the mean gradient and of its mean square, and its guard against dividing by zero. */
const ADAM = { mean: 0.9, square: 0.99, least: 1e-8 };
/** The precision of a normal prior about zero on each weight, other than a bias. */
const PRECISION = 3;
/** A row's slope counts for at most this, so that one wild row cannot throw the weights far. */
const MOST_SLOPE = 8;

/** One row's loss, given the network's outputs for it. It writes the loss's slope in each output to `slopes`. */
export type RowLossOf = (row: number, outputs: Float64Array, slopes: Float64Array) => number;

/**
 * A network with one hidden layer. `weights` holds, for each hidden unit, a weight per input and a bias; and then, for
 * each output, a weight per hidden unit and a bias.
 */
export interface Perceptron {
  readonly inputs: number;
  readonly outputs: number;
  readonly weights: Float64Array;
}

/** Where the weights of an output start. For the output after the last, that is the count of all weights. */
export function startOfOutput(inputs: number, output: number): number {
  return HIDDEN * (inputs + 1) + output * (HIDDEN + 1);
}

/** Writes the hidden units and the outputs for the inputs in `x` from `at` on. A unit is s/√(1 + s²), so it is bounded. */
export function forward(
  { inputs, outputs, weights }: Perceptron,
  x: Float64Array,
  at: number,
  hidden: Float64Array,
  into: Float64Array,
): void {
  let w = 0;
  for (let unit = 0; unit < HIDDEN; unit++) {
    let sum = 0;
    for (let j = 0; j < inputs; j++) sum += weights[w++] * x[at + j];
    sum += weights[w++];
    hidden[unit] = sum / Math.sqrt(1 + sum * sum);
  }
  for (let output = 0; output < outputs; output++) {
    let sum = 0;
    for (let unit = 0; unit < HIDDEN; unit++) sum += weights[w++] * hidden[unit];
    into[output] = sum + weights[w++];
  }
}

/** Adds one row's gradient, given what `forward` wrote for it and the slopes of its loss. */
function backward(
  { inputs, outputs, weights }: Perceptron,
  x: Float64Array,
  at: number,
  hidden: Float64Array,
  slopes: Float64Array,
  gradient: Float64Array,
): void {
  const first = startOfOutput(inputs, 0);
  for (let output = 0; output < outputs; output++) {
    slopes[output] = Math.max(-MOST_SLOPE, Math.min(MOST_SLOPE, slopes[output]));
    gradient[first + output * (HIDDEN + 1) + HIDDEN] += slopes[output];
  }
  for (let unit = 0; unit < HIDDEN; unit++) {
    let slope = 0;
    for (let output = 0, w = first + unit; output < outputs; output++, w += HIDDEN + 1) {
      gradient[w] += slopes[output] * hidden[unit];
      slope += slopes[output] * weights[w];
    }
    const rest = 1 - hidden[unit] * hidden[unit];
    slope *= rest * Math.sqrt(rest);
    const start = unit * (inputs + 1);
    for (let j = 0; j < inputs; j++) gradient[start + j] += slope * x[at + j];
    gradient[start + inputs] += slope;
  }
}

/** What a network learns from. */
export interface Lesson extends Omit<Perceptron, "weights"> {
  /** The standardised inputs, row after row. */
  readonly x: Float64Array;
  readonly loss: RowLossOf;
  readonly steps: number;
}

/** Trains a network on some rows, by Adam (Kingma and Ba 2015). Its outputs start at zero. */
export function train(
  { inputs, outputs, x, loss, steps }: Lesson,
  rows: Int32Array,
  random: Random,
): Perceptron {
  const first = startOfOutput(inputs, 0);
  const weights = new Float64Array(startOfOutput(inputs, outputs));
  const isBias = (w: number): boolean =>
    w < first ? w % (inputs + 1) === inputs : (w - first) % (HIDDEN + 1) === HIDDEN;
  for (let w = 0; w < first; w++) weights[w] = (2 * random() - 1) * (isBias(w) ? 1 : Math.sqrt(2 / inputs));
  const decay = weights.map((_, w) => (isBias(w) ? 0 : PRECISION / rows.length));
  const network = { inputs, outputs, weights };
  const [gradient, mean, square] = [0, 1, 2].map(() => new Float64Array(weights.length));
  const [hidden, values, slopes] = [HIDDEN, outputs, outputs].map((length) => new Float64Array(length));

  for (let step = 1; step <= steps; step++) {
    gradient.fill(0);
    for (let drawn = 0; drawn < BATCH; drawn++) {
      const row = rows[Math.floor(random() * rows.length)];
      forward(network, x, row * inputs, hidden, values);
      loss(row, values, slopes);
      backward(network, x, row * inputs, hidden, slopes, gradient);
    }
    const rate = (RATE * (1 + Math.cos((Math.PI * step) / steps))) / 2 / (1 - ADAM.mean ** step);
    const warmth = 1 - ADAM.square ** step;
    for (let w = 0; w < weights.length; w++) {
      const slope = gradient[w] / BATCH + decay[w] * weights[w];
      mean[w] += (1 - ADAM.mean) * (slope - mean[w]);
      square[w] += (1 - ADAM.square) * (slope * slope - square[w]);
      weights[w] -= (rate * mean[w]) / (Math.sqrt(square[w] / warmth) + ADAM.least);
    }
  }
  return network;
}
