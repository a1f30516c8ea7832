import { createRandom } from "@tailcast/core";
import { checkThresholdEstimator } from "@tailcast/core/testing";
import { hill, pwm } from "@tailcast/evt-tail";
import { mean } from "simple-statistics";
import { expect, test } from "vitest";
import { cst, network, scaled } from "../index";

const random = createRandom(3);
const rowsOf = (length) => Array.from({ length }, () => Array.from({ length: 10 }, () => 2 * random() - 1));
const [x, at] = [rowsOf(2000), rowsOf(500)];
const bent = (row) => 3 * row[0] ** 2 + 2 * row[1] * row[2] + row[3];
const straight = (row) => row[3];
const noise = x.map(() => -0.5 * Math.log(random()));
const yOf = (curve) => x.map((row, i) => curve(row) + noise[i]);

/** The mean squared error against the 0.99-quantile of exponential noise about the curve. */
function errorOf(estimator, curve) {
  const quantiles = estimator.fit(x, yOf(curve)).quantile(0.99, at);
  return mean(at.map((row, i) => (quantiles[i] - curve(row) + 0.5 * Math.log(0.01)) ** 2));
}

test("network keeps the threshold contract", () => {
  expect(() => checkThresholdEstimator(network())).not.toThrow();
});

test.each([
  ["scaled", scaled, {}],
  ["scaled with pwm", scaled, { tail: pwm() }],
  ["cst with hill", cst, { tail: hill() }],
])("with %s it finds a bend and an interaction among ten covariates", (_, make, options) => {
  const errorWith = (threshold) => errorOf(make({ ...options, threshold, thresholdLevel: 0.8 }), bent);
  expect(errorWith(network())).toBeLessThan(0.1 * errorWith(undefined));
});

test("where the truth is straight, nine useless covariates cost it little", () => {
  expect(errorOf(scaled({ threshold: network(), thresholdLevel: 0.8 }), straight)).toBeLessThan(0.05);
});

test("a saved model repeats its quantiles, and they scale with the data", () => {
  const estimator = scaled({ threshold: network({ seed: 4 }), thresholdLevel: 0.8 });
  const model = estimator.fit(x, yOf(bent));
  const restored = estimator.restore(JSON.parse(JSON.stringify(model)));
  const larger = estimator.fit(
    x,
    yOf(bent).map((value) => 1000 * value),
  );
  for (const level of [0.1, 0.6, 0.99]) {
    const quantiles = model.quantile(level, at);
    expect(restored.quantile(level, at)).toEqual(quantiles);
    expect([...larger.quantile(level, at)]).toEqual(
      Array.from(quantiles, (value) => expect.closeTo(1000 * value, 1)),
    );
  }
});

test("it refuses a bad seed at once", () => {
  expect(() => network({ seed: 0.5 })).toThrow(/seed must be a whole number/);
});
