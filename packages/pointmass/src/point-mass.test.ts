import { quantileModel } from "@tailcast/core";
import { toColumns, toSample } from "@tailcast/core/internal";
import { checkQuantileEstimator } from "@tailcast/core/testing";
import { expect, test } from "vitest";
import { codesOf } from "../../core/test/remarks";
import { pointMass } from "./index";
import { wetClimatology } from "./wet-climatology";

const restore = (mean) => ({
  ...quantileModel((x) => ({
    length: toColumns(x)[0].length,
    quantile: (_, level) => -mean * Math.log1p(-level),
  })),
  toJSON: () => mean,
});
const exponential = {
  name: "exponential",
  fit: (x, y) => restore(toSample(x, y, 3).y.reduce((sum, value) => sum + value) / y.length),
  restore,
};
const estimator = pointMass({ wet: exponential });
const x = [0, 0, 0, 0, 1, 1, 1, 1];
const y = [0, 0, 0, 2, 0, 1, 2, 3];

test("pointMass() keeps the contract", () => {
  const restoreAmounts = (sorted) => ({ ...wetClimatology(sorted), toJSON: () => sorted });
  const fit = (_, amounts) => restoreAmounts([...amounts.toSorted()]);
  checkQuantileEstimator(pointMass({ wet: { name: "empirical", fit, restore: restoreAmounts } }));
});

test("pointMass() gives the closed form (1 − p0) · exp(−value / mean)", () => {
  const chances = estimator.fit(x, y).exceedance(2, [0, 1]);
  expect(chances[0]).toBeCloseTo(0.25 / Math.E, 9);
  expect(chances[1]).toBeCloseTo(0.75 / Math.E, 9);
});

test.each([
  [[0, 0, 0, 0], 0],
  [[0, 4, 7, 0], 7],
])("pointMass() falls back on %j, with a note, and restores", (amounts, top) => {
  const model = estimator.fit([1, 2, 3, 4], amounts);
  expect(codesOf(model)).toContain("wet-climatology");
  const restored = estimator.restore(JSON.parse(JSON.stringify(model)));
  for (const each of [model, restored]) expect(each.quantile(0.999, [2])[0]).toBe(top);
});

test("pointMass() refuses negative amounts", () => {
  expect(() => estimator.fit([1, 2], [0, -1])).toThrow(/y\[1\] is -1/);
});

test("pointMass() names a plugin that breaks its contract", () => {
  const ask = (options) => () => pointMass(options).fit(x, y).quantile(0.9, [1]);
  const dry = { name: "sure", fit: () => ({ predict: () => [2] }) };
  expect(ask({ wet: exponential, dry })).toThrow(/"sure" must return chances/);
  expect(ask({ wet: { name: "void", fit: () => restore(Number.NaN) } })).toThrow(/"void" must return finite/);
  expect(ask({})).toThrow(/wet-day model must be an object/);
});
