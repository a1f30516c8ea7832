import { type Columns, createRandom, deriveSeed, type Json, rowsWhere, savedFields } from "@tailcast/core";
import {
  checkInputCount,
  type InputScale,
  inputScaleOf,
  restoreInputScale,
  standardised,
} from "./input-scales";
import { forward, HIDDEN, type Lesson, type Perceptron, startOfOutput, train } from "./perceptron";

/** Each network leaves out another part of the rows. */
const NETWORKS = 3;
/** The shares of a network's outputs that are tried on the rows that it left out. */
const SHARES = [0, 0.375, 0.75];
/** The mean of the networks is steadier than each, and has seen all rows. So it gets this much more than the best share. */
const BONUS = 0.25;

/** What a committee learns. Outputs of zero must mean no change. */
export interface CommitteeProblem extends Pick<Lesson, "outputs" | "loss" | "steps"> {
  /** Rows that are correlated must be neighbours, so that they are left out together. */
  readonly x: Columns;
  readonly seed: number;
}

/** The mean of a few small networks, shrunk by how they did on rows that they had not seen. */
export interface Committee {
  readonly share: number;
  /** A column for each output. */
  predict(x: Columns): Float64Array[];
  /** The same committee with one of its outputs alone. */
  only(output: number): Committee;
  toJSON(): Json;
}

function assemble(scales: readonly InputScale[], networks: readonly Perceptron[], share: number): Committee {
  const { inputs, outputs } = networks[0];
  return Object.freeze<Committee>({
    share,
    predict(x) {
      checkInputCount(x, scales);
      const columns = Array.from({ length: outputs }, () => new Float64Array(x[0].length));
      const [own, hidden, values] = [inputs, HIDDEN, outputs].map((length) => new Float64Array(length));
      for (let row = 0; row < x[0].length; row++) {
        for (let j = 0; j < inputs; j++) own[j] = standardised(scales[j], x[j][row]);
        for (const network of networks) {
          forward(network, own, 0, hidden, values);
          for (let j = 0; j < outputs; j++) columns[j][row] += (share * values[j]) / networks.length;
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

/** The share at which the networks have the least loss, each on the rows that it left out. */
function bestShare({ x, inputs, outputs, loss }: Lesson, networkFor: (row: number) => Perceptron): number {
  const totals = SHARES.map(() => 0);
  const hidden = new Float64Array(HIDDEN);
  const [values, shrunk, slopes] = [0, 1, 2].map(() => new Float64Array(outputs));
  for (let row = 0; row < x.length / inputs; row++) {
    forward(networkFor(row), x, row * inputs, hidden, values);
    for (let s = 0; s < SHARES.length; s++) {
      for (let j = 0; j < outputs; j++) shrunk[j] = SHARES[s] * values[j];
      totals[s] += loss(row, shrunk, slopes);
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
  const partOf = (row: number): number => Math.floor((NETWORKS * row) / rows);
  const scales = x.map(inputScaleOf);
  const inputs = x.length;
  const lesson = { ...problem, inputs, x: new Float64Array(rows * inputs) };
  for (let j = 0; j < inputs; j++)
    for (let row = 0; row < rows; row++) lesson.x[row * inputs + j] = standardised(scales[j], x[j][row]);

  const networks = Array.from({ length: NETWORKS }, (_, part) =>
    train(
      lesson,
      rowsWhere(rows, (row) => partOf(row) !== part),
      createRandom(deriveSeed(seed, "network", part)),
    ),
  );
  return assemble(scales, networks, BONUS + bestShare(lesson, (row) => networks[partOf(row)]));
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
