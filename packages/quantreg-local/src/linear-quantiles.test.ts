import { createRandom } from "@tailcast/core";
import { checkThresholdEstimator } from "@tailcast/core/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import reference from "../reference/linear.json";
import { linearQuantiles, linearThreshold, localLinearFitter } from "./index";

function loss({ x, y, weights }, level, [intercept, ...slopes]) {
  return y.reduce((sum, yi, i) => {
    const r = yi - intercept - slopes.reduce((fit, slope, j) => fit + slope * x[i][j], 0);
    return sum + (weights?.[i] ?? 1) * r * (r < 0 ? level - 1 : level);
  }, 0);
}

test.each(reference)("linearQuantiles matches quantreg: $covariates covariates, tied $tied", (set) => {
  linearQuantiles(set).coefficients.forEach((coefficients, j) => {
    expect(Math.abs(loss(set, set.levels[j], coefficients) - set.losses[j])).toBeLessThan(1e-9);
    // With ties the optimum need not be unique.
    if (!set.tied)
      for (const [i, value] of coefficients.entries()) expect(value).toBeCloseTo(set.coefficients[j][i], 9);
  });
});

test("linearQuantiles has the loss of the best plane through three rows, on heavily tied data", () => {
  const property = fc.property(fc.nat(), fc.constantFrom(0.1, 0.5, 0.75, 0.99), (seed, level) => {
    const random = createRandom(seed);
    const small = () => Math.floor(3 * random());
    const x = [[0, 0], [0, 1], [1, 0], ...Array.from({ length: 15 }, () => [small(), small()])];
    const data = { x, y: x.map(() => small() * small()) };
    let least = Number.POSITIVE_INFINITY;
    for (let a = 0; a < 18; a++)
      for (let b = 0; b < a; b++)
        for (let c = 0; c < b; c++) {
          const [u, v] = [b, c].map((i) => [x[i][0] - x[a][0], x[i][1] - x[a][1], data.y[i] - data.y[a]]);
          const determinant = u[0] * v[1] - u[1] * v[0];
          const slopes = [
            (u[2] * v[1] - u[1] * v[2]) / determinant,
            (u[0] * v[2] - u[2] * v[0]) / determinant,
          ];
          if (determinant)
            least = Math.min(
              least,
              loss(data, level, [data.y[a] - slopes[0] * x[a][0] - slopes[1] * x[a][1], ...slopes]),
            );
        }
    expect(loss(data, level, linearQuantiles({ ...data, levels: [level] }).coefficients[0])).toBeCloseTo(
      least,
      10,
    );
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("linearQuantiles leaves out constant and repeated covariates, with a note", () => {
  const x = [1, 2, 3, 4, 5].map((value) => [0.1, value, 2 * value]);
  const { coefficients, remarks } = linearQuantiles({ x, y: [3, 5, 7, 9, 11], levels: [0.5] });
  expect(Array.from(coefficients[0], (value) => +value.toFixed(10))).toEqual([1, 0, 2, 0]);
  expect(remarks).toMatchObject(
    [1, 3].map((covariate) => ({ code: "covariate-dropped", values: { covariate } })),
  );
});

test("linearThreshold keeps the threshold contract", () => {
  expect(() => checkThresholdEstimator(linearThreshold())).not.toThrow();
});

test("a local fit of degree 0 is the kernel-weighted quantile", () => {
  const random = createRandom(4);
  const x = Float64Array.from({ length: 3000 }, random);
  const y = x.map((xi) => xi + random());
  const [value] = localLinearFitter({ degree: 0 })(x, y)({
    level: 0.9,
    bandwidth: 0.3,
    at: Float64Array.of(0.2),
  });
  const weightOf = (passes) =>
    x.reduce((sum, xi, i) => sum + +passes(y[i]) * Math.max(0, 1 - ((xi - 0.2) / 0.3) ** 2), 0);
  expect(weightOf((yi) => yi < value) / weightOf(() => true)).toBeLessThan(0.9);
  expect(weightOf((yi) => yi <= value) / weightOf(() => true)).toBeGreaterThanOrEqual(0.9);
});
