import type { Random } from "@tailcast/core";
import { BATCH_ROWS, Batch, HIDDEN, type Perceptron, startOfOutput } from "./batch";

/** The first step size of Adam, which falls to zero along a cosine. */
const RATE = 0.03;
/** Adam's decay of the mean gradient and of its mean square, and its guard against dividing by zero. */
const ADAM = { mean: 0.9, square: 0.99, least: 1e-8 };
/** The precision of a normal prior about zero on each weight, other than a bias. */
const PRECISION = 3;
/** A row's slope counts for at most this, so that one wild row cannot throw the weights far. */
const MOST_SLOPE = 8;

/** The summed loss of some rows, given the network's outputs for them, row after row. It writes the slope in each output. */
export type NetworkLoss = (rows: Int32Array, outputs: Float64Array, slopes: Float64Array) => number;

/** What a network learns from. */
export interface Lesson extends Omit<Perceptron, "weights"> {
  /** The standardised inputs, row after row. */
  readonly x: Float64Array;
  readonly loss: NetworkLoss;
  readonly steps: number;
}

function drawRows(rows: Int32Array, random: Random, into: Int32Array): void {
  for (let i = 0; i < into.length; i++) into[i] = rows[Math.floor(random() * rows.length)];
}

function copyInputs(x: Float64Array, inputs: number, rows: Int32Array, into: Float64Array): void {
  for (let i = 0, at = 0; i < rows.length; i++)
    for (let from = rows[i] * inputs, end = from + inputs; from < end; from++) into[at++] = x[from];
}

function limitSlopes(slopes: Float64Array): void {
  for (let i = 0; i < slopes.length; i++)
    if (Math.abs(slopes[i]) > MOST_SLOPE) slopes[i] = Math.sign(slopes[i]) * MOST_SLOPE;
}

/** Draws a batch of rows, and writes the sum of their gradients. */
function drawGradient(
  { inputs, x, loss }: Lesson,
  { batch, drawn, rows, random }: { batch: Batch; drawn: Int32Array; rows: Int32Array; random: Random },
  weights: Float64Array,
  into: Float64Array,
): void {
  drawRows(rows, random, drawn);
  copyInputs(x, inputs, drawn, batch.x);
  batch.forward(weights, drawn.length);
  loss(drawn, batch.values, batch.slopes);
  limitSlopes(batch.slopes);
  batch.backward(into);
}

/** One step of Adam. `warmth` is the weight that its mean squares have gathered so far. */
function descend(
  weights: Float64Array,
  gradient: Float64Array,
  { decay, mean, square }: Record<"decay" | "mean" | "square", Float64Array>,
  rate: number,
  warmth: number,
): void {
  const [perRow, perWarmth] = [1 / BATCH_ROWS, 1 / warmth];
  const { mean: keptMean, square: keptSquare, least } = ADAM;
  for (let w = 0; w < weights.length; w++) {
    const slope = gradient[w] * perRow + decay[w] * weights[w];
    mean[w] += (1 - keptMean) * (slope - mean[w]);
    square[w] += (1 - keptSquare) * (slope * slope - square[w]);
    weights[w] -= (rate * mean[w]) / (Math.sqrt(square[w] * perWarmth) + least);
  }
}

/** Trains a network on some rows, by Adam (Kingma and Ba 2015). Its outputs start at zero. */
export function train(lesson: Lesson, rows: Int32Array, random: Random): Perceptron {
  const { inputs, outputs, steps } = lesson;
  const first = startOfOutput(inputs, 0);
  const weights = new Float64Array(startOfOutput(inputs, outputs));
  const isBias = (w: number): boolean =>
    w < first ? w % (inputs + 1) === inputs : (w - first) % (HIDDEN + 1) === HIDDEN;
  for (let w = 0; w < first; w++) weights[w] = (2 * random() - 1) * (isBias(w) ? 1 : Math.sqrt(2 / inputs));
  const decay = weights.map((_, w) => (isBias(w) ? 0 : PRECISION / rows.length));
  const gradient = new Float64Array(weights.length);
  const memory = { decay, mean: gradient.slice(), square: gradient.slice() };
  const draw = { batch: new Batch(inputs, outputs), drawn: new Int32Array(BATCH_ROWS), rows, random };

  for (let step = 1; step <= steps; step++) {
    drawGradient(lesson, draw, weights, gradient);
    const rate = (RATE * (1 + Math.cos((Math.PI * step) / steps))) / 2 / (1 - ADAM.mean ** step);
    descend(weights, gradient, memory, rate, 1 - ADAM.square ** step);
  }
  return { inputs, outputs, weights };
}
