import { createRandom } from "@tailcast/core";
import { expect, test } from "vitest";
import { BATCH_ROWS, Batch, HIDDEN, startOfOutput } from "./batch";

/** One row's outputs, straight from the definition of a network. */
function outputsOf(weights, x, outputs) {
  let w = 0;
  const layer = (values) => values.reduce((sum, value) => sum + weights[w++] * value, 0) + weights[w++];
  const hidden = Array.from({ length: HIDDEN }, () => layer(x)).map((sum) => sum / Math.sqrt(1 + sum * sum));
  return Array.from({ length: outputs }, () => layer(hidden));
}

test.each([
  [1, 1],
  [5, 2],
  [12, 7],
])(
  "a batch with %d inputs and %d outputs follows the definition to the last bit, and its gradient the differences",
  (inputs, outputs) => {
    const random = createRandom(inputs);
    const draw = (length) => Array.from({ length }, () => 2 * random() - 1);
    const weights = Float64Array.from(draw(startOfOutput(inputs, outputs)));
    const rows = Array.from({ length: BATCH_ROWS }, () => draw(inputs));
    const slopes = draw(BATCH_ROWS * outputs);
    const allOutputs = (own) => rows.flatMap((x) => outputsOf(own, x, outputs));
    const batch = new Batch(inputs, outputs);
    batch.x.set(rows.flat());
    batch.forward(weights, BATCH_ROWS);
    expect([...batch.values]).toEqual(allOutputs(weights));

    const gradient = new Float64Array(weights.length);
    batch.slopes.set(slopes);
    batch.backward(gradient);
    const lossAt = (w, step) =>
      allOutputs(weights.with(w, weights[w] + step)).reduce((sum, value, i) => sum + slopes[i] * value, 0);
    expect([...gradient]).toEqual(
      Array.from(weights, (_, w) => expect.closeTo((lossAt(w, 1e-5) - lossAt(w, -1e-5)) / 2e-5, 6)),
    );
  },
);
