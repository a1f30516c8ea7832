import { expect, test } from "vitest";
import { archive, mean, normals, quantilesAt } from "../../../../test/archives";
import { fit, loadModel, saveModel } from "../../../index";

const rain = (z) => 20 * Math.max(0, z - 2) ** 1.5;

/** A perfect ensemble where it rains on one day in 50. */
function desert(days, seed) {
  const normal = normals(seed);
  return archive(days, () => {
    const signal = 0.92 * normal();
    const draw = () => rain(signal + 0.35 * normal());
    return { obs: draw(), members: Array.from({ length: 20 }, draw) };
  });
}

test("where nearly every ensemble is dry, the monotone step still keeps close to the steps before it", () => {
  const later = desert(4000, 9);
  for (const seed of [1, 2, 3]) {
    const model = fit(desert(3652, seed), { refits: 0 });
    const file = JSON.parse(saveModel(model), (key, value) => (key === "monotone" ? null : value));
    const [own, free] = [model, loadModel(JSON.stringify(file))].map((each) =>
      quantilesAt(each, later, 0.99),
    );
    const distance = mean(own.map((value, row) => Math.abs(value - free[row]))) / mean(free);
    expect(distance).toBeGreaterThan(0);
    expect(distance).toBeLessThan(0.2);
  }
});
