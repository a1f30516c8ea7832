import { type Workspace, workspaces } from "../kernels";

/** Enough for a few bends and interactions, which is as much as some thousand rows can show. `assembly/` relies on it. */
export const HIDDEN = 8;
/** The rows whose gradients are averaged for one step of training. Forecasts are made in batches of this size too. */
export const BATCH_ROWS = 128;

/**
 * A network with one hidden layer, whose units are s/√(1 + s²). `weights` holds, for each hidden unit, a weight per input
 * and a bias; and then, for each output, a weight per hidden unit and a bias.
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

const workspace = workspaces();

/** Some rows on their way through networks of one shape. It lasts until the next batch is made. */
export class Batch {
  /** The inputs, row after row. */
  readonly x: Float64Array;
  /** Row after row, the outputs that `forward` writes, and the slopes in them that `backward` reads. */
  readonly values: Float64Array;
  readonly slopes: Float64Array;
  private readonly weights: Float64Array;
  private readonly gradient: Float64Array;
  private readonly hidden: Float64Array;
  private readonly kernels: Workspace["kernels"];
  /** Where the kernels want each weight. They keep the hidden units' weights on one input together. */
  private readonly places: Int32Array;

  constructor(
    private readonly inputs: number,
    private readonly outputs: number,
  ) {
    const count = startOfOutput(inputs, outputs);
    const perRow = [inputs, outputs, outputs, HIDDEN];
    const { kernels, arrays } = workspace([count, count, ...perRow.map((length) => length * BATCH_ROWS)]);
    this.kernels = kernels;
    [this.weights, this.gradient, this.x, this.values, this.slopes, this.hidden] = arrays;
    this.places = new Int32Array(count).map((_, w) =>
      w < startOfOutput(inputs, 0) ? (w % (inputs + 1)) * HIDDEN + Math.floor(w / (inputs + 1)) : w,
    );
  }

  /** Works out the outputs of the first `rows`. */
  forward(own: Float64Array, rows: number): void {
    const { inputs, outputs, weights, x, hidden, values, places } = this;
    for (let w = 0; w < own.length; w++) weights[places[w]] = own[w];
    this.kernels.forward(
      rows,
      inputs,
      outputs,
      weights.byteOffset,
      x.byteOffset,
      hidden.byteOffset,
      values.byteOffset,
    );
  }

  /** Writes the sum of all rows' gradients, for the network of the last `forward`. */
  backward(into: Float64Array): void {
    const { inputs, outputs, weights, x, hidden, slopes, gradient, places } = this;
    gradient.fill(0);
    this.kernels.backward(
      BATCH_ROWS,
      inputs,
      outputs,
      weights.byteOffset,
      x.byteOffset,
      hidden.byteOffset,
      slopes.byteOffset,
      gradient.byteOffset,
    );
    for (let w = 0; w < into.length; w++) into[w] = gradient[places[w]];
  }
}
