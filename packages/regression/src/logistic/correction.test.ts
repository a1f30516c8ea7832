import { createRandom } from "@tailcast/core";
import { logit } from "@tailcast/core/internal";
import { expect, test } from "vitest";
import reference from "../../reference/location-scale.json";
import { fitCorrection, scaleOf } from "./correction";

const latentOf = (y, censorAt = -Infinity) => ({
  y,
  censorAt,
  location: y.map(() => 0),
  logScale: y.map(() => 0),
});
const term = (part, values, prior = 1e3) => ({ part, values, prior });
const random = createRandom(2);
const y = Float64Array.from({ length: 4000 }, () => 1 + 0.5 * logit(random()));
const ones = y.map(() => 1);

test("with flat priors, a censored fit is that of R's optim", () => {
  const [first, second] = [0, 1].map((j) => Float64Array.from(reference.x, (row) => row[j]));
  const constant = first.map(() => 1);
  const terms = [term(0, constant), term(0, first), term(1, constant), term(1, second)];
  const [a, b, c, d] = fitCorrection(latentOf(Float64Array.from(reference.y), 0), terms).coefficients;
  // The search stops within a tenth of a standard error.
  for (const [row, location] of reference.location.entries()) {
    expect(Math.abs(a + b * first[row] - location)).toBeLessThan(0.01);
    expect(Math.abs(scaleOf(c + d * second[row]) - reference.scale[row])).toBeLessThan(0.01);
  }
});

test.each([1, 5])(
  "the location's variance is 3σ²/n in closed form, times a dependence of %d",
  (dependence) => {
    const [[variance]] = fitCorrection(latentOf(y), [term(0, ones), term(1, ones)], {
      dependence,
    }).covariance();
    expect(variance / ((dependence * 3 * 0.5 ** 2) / y.length)).toBeCloseTo(1, 1);
  },
);

test("a prior as strong as the data halves the coefficient", () => {
  const latent = { ...latentOf(y.map((value) => value - 0.9)), logScale: y.map(() => Math.log(0.5)) };
  const [free, held] = [1e3, Math.sqrt((3 * 0.5 ** 2) / y.length)].map(
    (prior) => fitCorrection(latent, [term(0, ones, prior)]).coefficients[0],
  );
  expect(held / free).toBeCloseTo(0.5, 1);
});

test("of two candidates, only the useful one is selected", () => {
  const [useful, useless] = [0, 1].map(() =>
    term(
      0,
      y.map(() => random() - 0.5),
    ),
  );
  const moved = y.map((value, row) => value + useful.values[row]);
  const { terms } = fitCorrection(latentOf(moved), [term(0, ones), term(1, ones)], {
    candidates: [useless, useful],
  });
  expect(terms.slice(2).map(({ values }) => values === useful.values)).toEqual([true]);
});
