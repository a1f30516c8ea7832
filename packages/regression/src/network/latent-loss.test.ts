import { expect, test } from "vitest";
import { latentLoss } from "./latent-loss";

test("latentLoss has the slopes of its differences, for a seen and for a censored row", () => {
  const loss = latentLoss({
    y: Float64Array.of(0.7, 0),
    censorAt: 0,
    location: Float64Array.of(0.2, 0.3),
    logScale: Float64Array.of(-0.5, -1),
  });
  for (const row of [0, 1]) {
    const slopes = new Float64Array(2);
    const at = (a, b) => loss(Int32Array.of(row), Float64Array.of(0.1 + a, -0.2 + b), slopes);
    const differences = [(at(1e-6, 0) - at(-1e-6, 0)) / 2e-6, (at(0, 1e-6) - at(0, -1e-6)) / 2e-6];
    at(0, 0);
    expect([...slopes]).toEqual(differences.map((value) => expect.closeTo(value, 6)));
  }
});
