import { createRandom } from "@tailcast/core";
import { checkQuantileEstimator } from "@tailcast/core/testing";
import { hill } from "@tailcast/evt-tail";
import { localLinear } from "@tailcast/quantreg-local";
import { describe, expect, test } from "vitest";
import { cst } from "./index";

const paretoQuantile = (level) => ((1 - level) ** -0.25 - 1) / 0.25;
const random = createRandom(1);
const x = Array.from({ length: 5000 }, () => 2 * random() - 1);
const y = x.map((xi) => Math.exp(xi) + paretoQuantile(random()));
const threshold = localLinear({ bandwidth: 0.4 });

test("cst() keeps the estimator contract", () => {
  expect(() => checkQuantileEstimator(cst())).not.toThrow();
});

test("cst is the threshold plus Weissman's quantile of the residuals", () => {
  const model = cst({ thresholdLevel: 0.9, threshold, tail: hill({ k: 40 }) }).fit(x, y);
  const r = model.threshold.predict([Float64Array.from(x)]);
  const top = y.map((yi, i) => yi - r[i]).sort((a, b) => b - a);
  const index = top.slice(0, 40).reduce((sum, e) => sum + Math.log(e / top[40]), 0) / 40;
  expect(model.tail.index).toBeCloseTo(index, 12);
  expect(model.quantile(0.999, [x[7]])[0]).toBeCloseTo(r[7] + top[40] * (40 / 5) ** index, 10);
});

describe("with a bootstrap bandwidth", () => {
  const model = cst().fit(x, y);

  test.each([0.05, 0.3, 0.6, 0.9, 0.95, 0.98, 0.995])(
    "cst is within 15%% of the true quantile at level %d",
    (level) => {
      const ratio = model.quantile(level, [0])[0] / (1 + paretoQuantile(level));
      expect(Math.abs(ratio - 1)).toBeLessThan(0.15);
    },
  );

  test("cst has no jump at the threshold level or where the tail starts", () => {
    for (const level of [0.95, model.tail.fromLevel]) {
      expect(model.quantile(level + 1e-10, [0.3])[0]).toBeCloseTo(model.quantile(level - 1e-10, [0.3])[0], 5);
    }
  });

  test("cst marks an x beyond the training range", () => {
    const distributions = model.distributions([0, 3]);
    expect([distributions.note(0, 0.99), distributions.note(1, 0.99)]).toEqual([undefined, "extrapolated"]);
  });
});

test.each([
  [
    { threshold: { name: "short", fit: () => ({ predict: () => [1] }) } },
    /threshold "short" must return 5000 numbers/,
  ],
  [
    { threshold: { name: "nan", fit: () => ({ predict: ([v]) => v.map(() => Number.NaN) }) } },
    /"nan" must return finite/,
  ],
  [{ threshold: { name: "boom", fit: () => JSON.parse("{") } }, /threshold "boom" failed/],
  [
    { threshold, tail: { name: "dips", fit: () => ({ index: 0, fromLevel: 0.9, quantile: (p) => -p }) } },
    /"dips" must .* never fall/,
  ],
])("cst names a plugin that breaks its contract: %#", (options, message) => {
  expect(() => cst(options).fit(x, y)).toThrow(message);
});

test("cst refuses too few rows", () => {
  expect(() => cst().fit([1, 2, 3], [1, 2, 3])).toThrow(/3 rows are too few/);
});

test("thresholdLevel auto climbs to where the common shape holds", () => {
  // The spread of the lower 85% grows with x, and only the top 15% has a common shape.
  const level = x.map(() => random());
  const bent = x.map((xi, i) =>
    level[i] < 0.85 ? 20 * (1 + xi) * (level[i] - 0.85) : paretoQuantile((level[i] - 0.85) / 0.15),
  );
  const model = cst({ thresholdLevel: "auto", threshold }).fit(x, bent);
  expect(model.levelChoice.curve).toHaveLength(5);
  expect(model.thresholdLevel).toBeGreaterThanOrEqual(0.9);
});
