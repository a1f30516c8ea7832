import { checkDryDayEstimator } from "@tailcast/core/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { valuesFor } from "../../core/test/remarks";
import reference from "../reference/logistic.json";
import { logistic } from "./index";

const columns = (x) => x.map((column) => Float64Array.from(column));
const fit = (x, y) => logistic().fit({ x: columns(x), y: Float64Array.from(y) });

test("logistic() keeps the contract", () => checkDryDayEstimator(logistic()));

test.each(reference)("logistic() matches glm (reference/logistic.R): $name", ({ x, y, ...glm }) => {
  const model = fit(x, y);
  expect(model.notes).toEqual([]);
  for (const [j, value] of glm.coefficients.entries())
    expect(model.coefficients[j] / value).toBeCloseTo(1, 10);
  const chances = model.predict(columns(x));
  for (const [i, value] of glm.fitted.entries()) expect(chances[i]).toBeCloseTo(value, 10);
});

test.each([
  ["complete", [0, 1, 2, 49, 50, 51], [0, 0, 0, 1, 1, 1], 0],
  ["quasi", [0, 0, 0, 0, 51, 51, 51], [0, 0, 0, 1, 1, 1, 1], 0.25],
])("logistic() stays finite under %s separation, with a note", (_, x, y, atZero) => {
  const model = fit([x], y);
  const [low, high] = model.predict(columns([[0, 51]]));
  expect(Math.abs(low - atZero)).toBeLessThan(0.02);
  expect(high).toBeGreaterThan(0.98);
  expect(high).toBeLessThan(1);
  expect(valuesFor(model, "dry-days-penalised")).toEqual([{ hasConstant: false }]);
});

test("logistic() gives a constant covariate no slope", () => {
  const model = fit([[0.1, 0.1, 0.1, 0.1]], [1, 0, 0, 0]);
  expect(model.coefficients[0]).toBeCloseTo(Math.log(1 / 3), 10);
  expect(model.coefficients[1]).toBe(0);
  expect(valuesFor(model, "dry-days-penalised")).toEqual([{ hasConstant: true }]);
});

test("logistic() forecasts almost the same when a covariate is repeated", () => {
  const { x, y, fitted } = reference[0];
  const twice = [x[0], x[0].map((value) => 1 - 3 * value)];
  const model = fit(twice, y);
  expect(model.predict(columns(twice))[0]).toBeCloseTo(fitted[0], 3);
  expect(valuesFor(model, "dry-days-penalised")).toEqual([{ hasConstant: false }]);
});

test.each([0, 1])("logistic() is a finite constant when every y is %i", (y) => {
  const model = fit([[1, 2, 3, 4]], [y, y, y, y]);
  expect(model.predict(columns([[9]]))[0]).toBeCloseTo(y ? 0.9 : 0.1, 12);
  expect(model.remarks).toMatchObject([{ code: "constant-dry-chance", values: { isDry: y === 1 } }]);
});

test("logistic() matches the count of dry days on any mix of dry and wet", () => {
  const row = fc.tuple(fc.nat(3), fc.integer(), fc.nat(51), fc.nat(1));
  const property = fc.property(fc.array(row, { minLength: 2, maxLength: 25 }), (rows) => {
    const [a, b, c, y] = [0, 1, 2, 3].map((j) => rows.map((values) => values[j]));
    fc.pre(y.includes(0) && y.includes(1));
    const chances = fit([a, b, c], y).predict(columns([a, b, c]));
    expect(chances.reduce((sum, chance, i) => sum + chance - y[i], 0)).toBeCloseTo(0, 5);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("logistic() refuses bad data and saved models", () => {
  expect(() => fit([[1, 2]], [0, 2])).toThrow(/y\[1\] is 2/);
  expect(() => fit([[1, 2]], [0, 1]).predict(columns([[1], [2]]))).toThrow(/2 covariates/);
  expect(() => logistic().restore({ coefficients: [null], notes: [] })).toThrow(/damaged/);
});
