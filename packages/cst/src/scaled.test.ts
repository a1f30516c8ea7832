import { createRandom } from "@tailcast/core";
import { checkQuantileEstimator, checkThresholdEstimator } from "@tailcast/core/testing";
import { hill } from "@tailcast/evt-tail";
import { linearThreshold, localLinear } from "@tailcast/quantreg-local";
import { expect, test } from "vitest";
import { scaled, singleIndex } from "./index";

const random = createRandom(1);
const logit = (level) => Math.log(level / (1 - level));
const x = Array.from({ length: 8000 }, () => 2 * random() - 1);
const expectWithin = (share, actual, truth) => expect(Math.abs(actual / truth - 1)).toBeLessThan(share);

test.each([scaled(), scaled({ scale: "power", threshold: linearThreshold(), tail: hill() })])(
  "scaled keeps the estimator contract: %#",
  (estimator) => {
    expect(() => checkQuantileEstimator(estimator)).not.toThrow();
  },
);

test("singleIndex keeps the threshold contract", () => {
  expect(() => checkThresholdEstimator(singleIndex(localLinear({ bandwidth: 1 })))).not.toThrow();
});

test("scaled follows a spread that grows with x, in both tails", () => {
  const model = scaled().fit(
    x,
    x.map((xi) => Math.exp(xi) * logit(random())),
  );
  for (const level of [0.005, 0.995]) {
    for (const at of [-0.7, 0.7])
      expectWithin(0.15, model.quantile(level, [at])[0], Math.exp(at) * logit(level));
  }
});

test("scaled with the power form follows a multiplicative amount", () => {
  const amount = (xi, level) => -(6 + 5 * xi) * Math.log(1 - level);
  const model = scaled({ scale: "power" }).fit(
    x,
    x.map((xi) => amount(xi, random())),
  );
  for (const at of [-0.7, 0.7]) expectWithin(0.15, model.quantile(0.995, [at])[0], amount(at, 0.995));
});

test("scaled finds the one covariate of ten that sets the spread, and its saved form agrees", () => {
  const rows = Array.from({ length: 2000 }, () => Array.from({ length: 10 }, () => 2 * random() - 1));
  const model = scaled().fit(
    rows,
    rows.map((row) => (row[6] > 0 ? 2 : 1) * logit(random())),
  );
  const at = [-0.7, 0.7].map((value) => rows[0].with(6, value));
  const quantiles = model.quantile(0.99, at);
  expectWithin(0.2, quantiles[1] / quantiles[0], 2);
  expect(
    scaled()
      .restore(JSON.parse(JSON.stringify(model)))
      .quantile(0.99, at),
  ).toEqual(quantiles);
});

test("a stray x and y do not spoil scaled's other quantiles", () => {
  const y = x.slice(0, 400).map(() => random());
  const model = scaled().fit(x.slice(0, 400).with(0, 1e9), y.with(1, 1e12));
  expectWithin(0.15, model.quantile(0.5, [0])[0], 0.5);
});
