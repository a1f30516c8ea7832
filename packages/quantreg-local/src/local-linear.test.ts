import { createRandom } from "@tailcast/core";
import { checkThresholdEstimator } from "@tailcast/core/testing";
import { expect, test } from "vitest";
import { localLinear, localQuantiles } from "./index";

const random = createRandom(1);
const x = Float64Array.from({ length: 2000 }, () => 2 * random() - 1);
const y = x.map((xi) => 2 * xi + Math.sin(3 * xi) - Math.log(random()));
const rms = (a, b) => Math.sqrt(a.reduce((sum, value, i) => sum + (value - b[i]) ** 2, 0) / a.length);

test("localLinear keeps the threshold contract", () => {
  expect(() => checkThresholdEstimator(localLinear({ bandwidth: 0.5 }))).not.toThrow();
});

test("localLinear's interpolation error is under a fifth of the error of the exact fit", () => {
  const exact = localQuantiles({ x, y, level: 0.9, bandwidth: 0.2, at: x }).values;
  const truth = x.map((xi) => 2 * xi + Math.sin(3 * xi) + Math.log(10));
  const curve = localLinear({ bandwidth: 0.2 }).fit({ x: [x], y }, 0.9);
  expect(rms(curve.predict([x]), exact)).toBeLessThan(rms(exact, truth) / 5);
});

test.each([1, -1])("localLinear never falls beyond the range, with a trend of sign %d", (sign) => {
  const curve = localLinear({ bandwidth: 0.3 }).fit({ x: [x], y: y.map((yi) => sign * yi) }, 0.9);
  const [edge, beyond] = curve.predict([Float64Array.of(Math.max(...x), 1000)]);
  expect(beyond).toBeGreaterThanOrEqual(edge);
});

test("localLinear names a selector that breaks its contract", () => {
  const bandwidth = { name: "broken", select: () => ({ value: Number.NaN }) };
  expect(() => localLinear({ bandwidth }).fit({ x: [x], y }, 0.9)).toThrow(
    /"broken" must return a value above 0/,
  );
});
