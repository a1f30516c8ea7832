import { type Columns, createRandom, deriveSeed, type Json } from "@tailcast/core";
import { rowsWhere, savedFields } from "@tailcast/core/internal";
import { BATCH_ROWS, Batch, type Perceptron, startOfOutput } from "./batch";
import {
  checkInputCount,
  type InputScale,
  inputScaleOf,
  restoreInputScale,
  standardised,
} from "./input-scales";
import { type Lesson, train } from "./training";

/** Each network leaves out another part of the rows. */
const NETWORKS = 3;
/** The shares of a network's outputs that are tried on the rows that it left out. */
const SHARES = [0, 0.375, 0.75];
/** The mean of the networks is steadier than each, and has seen all rows. So it gets this many times the best share. */
const BONUS = 4 / 3;

/** What a committee learns. Outputs of zero must mean no change. */
export interface CommitteeProblem extends Pick<Lesson, "outputs" | "loss" | "steps"> {
  /** Rows that are correlated must be neighbours, so that they are left out together. */
  readonly x: Columns;
  readonly seed: number;
}

/** The mean of a few small networks, shrunk by how they did on rows that they had not seen. */
export interface Committee {
  readonly share: number;
  /** A column for each output. With `parts`, each row gets the one network that left out that part. */
  predict(x: Columns, parts?: Uint8Array): Float64Array[];
  /** The same committee with one of its outputs alone. */
  only(output: number): Committee;
  toJSON(): Json;
}

/** Writes the standardised inputs of some rows, row after row. */
function writeInputs(
  x: Columns,
  scales: readonly InputScale[],
  from: number,
  to: number,
  into: Float64Array,
): void {
  for (let j = 0; j < x.length; j++) {
    const column = x[j];
    const scale = scales[j];
    for (let row = from; row < to; row++)
      into[(row - from) * x.length + j] = standardised(scale, column[row]);
  }
}

/** Adds one network's outputs for some rows, each with its weight. */
function addOutputs(
  values: Float64Array,
  weights: Float64Array,
  from: number,
  to: number,
  columns: Columns,
): void {
  for (let j = 0; j < columns.length; j++) {
    const column = columns[j];
    for (let row = from; row < to; row++)
      column[row] += (weights[row - from] * values[(row - from) * columns.length + j]) / NETWORKS;
  }
}

function assemble(scales: readonly InputScale[], networks: readonly Perceptron[], share: number): Committee {
  const { inputs, outputs } = networks[0];
  return Object.freeze<Committee>({
    share,
    predict(x, parts) {
      checkInputCount(x, scales);
      const columns = Array.from({ length: outputs }, () => new Float64Array(x[0].length));
      const batch = new Batch(inputs, outputs);
      const shares = new Float64Array(BATCH_ROWS).fill(share);
      for (let from = 0; from < x[0].length; from += BATCH_ROWS) {
        const to = Math.min(x[0].length, from + BATCH_ROWS);
        writeInputs(x, scales, from, to, batch.x);
        for (const [part, { weights }] of networks.entries()) {
          for (let row = from; parts && row < to; row++)
            shares[row - from] = parts[row] === part ? NETWORKS * share : 0;
          batch.forward(weights, to - from);
          addOutputs(batch.values, shares, from, to, columns);
        }
      }
      return columns;
    },
    only(output) {
      const [first, from, to] = [0, output, output + 1].map((j) => startOfOutput(inputs, j));
      const cut = ({ weights }: Perceptron): Perceptron => ({
        inputs,
        outputs: 1,
        weights: weights.filter((_, w) => w < first || (w >= from && w < to)),
      });
      return assemble(scales, networks.map(cut), share);
    },
    toJSON: () => ({
      share,
      scales: scales.map((scale) => ({ ...scale })),
      networks: networks.map(({ weights }) => ({ weights: [...weights] })),
    }),
  });
}

/** The first row that each network leaves out, and then the count of the rows. */
export function startsOfParts(rows: number): number[] {
  return Array.from({ length: NETWORKS + 1 }, (_, part) => Math.ceil((part * rows) / NETWORKS));
}

/** The share at which the networks have the least loss, each on the rows that it left out. */
function bestShare({ x, inputs, outputs, loss }: Lesson, networks: readonly Perceptron[]): number {
  const totals = new Float64Array(SHARES.length);
  const batch = new Batch(inputs, outputs);
  const shrunk = new Float64Array(batch.values.length);
  for (const [part, { weights }] of networks.entries()) {
    const [start, end] = startsOfParts(x.length / inputs).slice(part);
    for (let from = start; from < end; from += BATCH_ROWS) {
      const rows = new Int32Array(Math.min(BATCH_ROWS, end - from)).map((_, i) => from + i);
      batch.x.set(x.subarray(from * inputs, (from + rows.length) * inputs));
      batch.forward(weights, rows.length);
      for (const [s, share] of SHARES.entries()) {
        for (let i = 0; i < shrunk.length; i++) shrunk[i] = share * batch.values[i];
        totals[s] += loss(rows, shrunk, batch.slopes);
      }
    }
  }
  // The least of the parabola through the three totals moves smoothly with the data, where a choice among them would jump.
  const [first, middle, last] = totals;
  const bend = first - 2 * middle + last;
  if (!(bend > 0)) return first <= last ? 0 : SHARES[2];
  return Math.min(SHARES[2], Math.max(0, SHARES[1] * (1 + (first - last) / (2 * bend))));
}

/** Trains a committee to lower a loss. It needs at least three rows. */
export function fitCommittee({ x, seed, ...problem }: CommitteeProblem): Committee {
  const rows = x[0].length;
  const scales = x.map(inputScaleOf);
  const inputs = x.length;
  const lesson = { ...problem, inputs, x: new Float64Array(rows * inputs) };
  writeInputs(x, scales, 0, rows, lesson.x);

  const networks = Array.from({ length: NETWORKS }, (_, part) => {
    const [start, end] = startsOfParts(rows).slice(part);
    const learned = rowsWhere(rows, (row) => row < start || row >= end);
    return train(lesson, learned, createRandom(deriveSeed(seed, "network", part)));
  });
  return assemble(scales, networks, BONUS * bestShare(lesson, networks));
}

/** Rebuilds a committee from its `toJSON`. */
export function restoreCommittee(saved: Json, outputs: number): Committee {
  const fields = savedFields(saved, "network");
  const scales = fields.list("scales").map(restoreInputScale);
  const networks = fields.list("networks", NETWORKS).map((network) => ({
    inputs: scales.length,
    outputs,
    weights: savedFields(network, "network").numbers("weights", startOfOutput(scales.length, outputs)),
  }));
  return assemble(scales, networks, fields.number("share", 0, 1));
}
