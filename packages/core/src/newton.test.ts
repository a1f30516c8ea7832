import { expect, test } from "vitest";
import { minimiseByNewton } from "./newton";

function minimise(loss, slope, curvature, start) {
  const problem = {
    rows: 1,
    stateAt: (coefficients) => ({ coefficients, loss: loss(coefficients[0]) }),
    stepFrom: ({ coefficients: [x] }) => ({
      change: Float64Array.of(slope(x) / curvature(x)),
      gain: slope(x) ** 2 / curvature(x),
    }),
    isShortEnough: ({ change }) => Math.abs(change[0]) < 1e-9,
  };
  return minimiseByNewton(problem, Float64Array.of(start))?.state.coefficients[0];
}

test("minimiseByNewton halves its steps to reach the minimum of √(1 + (x − 3)²), where full steps diverge", () => {
  const loss = (x) => Math.hypot(1, x - 3);
  expect(
    minimise(
      loss,
      (x) => (x - 3) / loss(x),
      (x) => loss(x) ** -3,
      10,
    ),
  ).toBeCloseTo(3, 8);
});

test("minimiseByNewton finds nothing for exp(x), which has no minimum", () => {
  expect(minimise(Math.exp, Math.exp, Math.exp, 0)).toBeUndefined();
});
