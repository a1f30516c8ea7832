import { spawnSync } from "node:child_process";
import { createRandom } from "@tailcast/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { quantileCalibration } from "./index";

const loss = (y, q, level) => (y - q) * (level - +(y < q));

/** The least total loss over every non-decreasing choice of observed values. */
function bruteForce(pairs, level, floor = Number.NEGATIVE_INFINITY) {
  if (pairs.length === 0) return 0;
  const least = Math.min(...pairs.map(([, q]) => q));
  const [now, later] = [pairs.filter(([, q]) => q === least), pairs.filter(([, q]) => q > least)];
  const values = [0, 1, 2, 3, 4].filter((value) => value >= floor);
  return Math.min(
    ...values.map(
      (value) => now.reduce((sum, [y]) => sum + loss(y, value, level), 0) + bruteForce(later, level, value),
    ),
  );
}

test("CORP matches brute force, and both decompositions add up in any row order", () => {
  const pair = fc.tuple(fc.nat(4), fc.constantFrom(-2.5, -0.1, -0, 0, 0.1, 0.1 + 1e-16, 3));
  const property = fc.property(
    fc.array(pair, { minLength: 1, maxLength: 25, size: "max" }),
    fc.constantFrom(0.1, 0.5, 0.75, 0.99),
    (pairs, level) => {
      const of = (rows) =>
        quantileCalibration(
          rows.map(([y]) => y),
          rows.map(([, q]) => q),
          level,
          { bins: 3 },
        );
      const { corp, binned } = of(pairs);
      expect(corp.score - corp.miscalibration).toBeCloseTo(bruteForce(pairs, level) / pairs.length, 10);
      expect(corp.uncertainty - corp.discrimination + corp.miscalibration).toBeCloseTo(corp.score, 10);
      expect(binned.uncertainty - binned.resolution + binned.reliability).toBeCloseTo(binned.score, 10);
      expect(of(pairs.toReversed()).binned.resolution).toBeCloseTo(binned.resolution, 10);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test("CORP matches the published figures for Engel's data, where R has them", ({ skip }) => {
  const script =
    'data(engel, package = "quantreg"); cat(sprintf("%.17g", c(engel$foodexp, fitted(quantreg::rq(foodexp ~ income, 0.1, engel)))))';
  const { status, stdout } = spawnSync("Rscript", ["-e", script], { encoding: "utf8" });
  skip(status !== 0);
  const values = stdout.split(" ").map(Number);
  const { corp } = quantileCalibration(values.slice(0, 235), values.slice(235), 0.1);
  expect(Object.values(corp).map((value) => Number(value.toPrecision(7)))).toEqual([
    16.4678, 4.490234, 20.59603, 32.57359,
  ]);
}, 60_000);

test("the binned decomposition of two bins, worked by hand", () => {
  const { binned } = quantileCalibration([0, 2, 4, 8], [2, 4, 5, 5], 0.5, { bins: 2 });
  expect(binned).toEqual({ score: 1, reliability: 0.25, resolution: 0.5, uncertainty: 1.25 });
});

test("tied forecasts share a bin, and the rest are split equally", () => {
  const forecast = Array.from({ length: 100 }, (_, i) => Math.max(0, i - 39));
  expect(quantileCalibration(forecast, forecast, 0.5, { bins: 4 }).reliability.map(({ n }) => n)).toEqual([
    40, 20, 20, 20,
  ]);
});

test("the 90% bands hold calibrated forecasts, and not biased ones", () => {
  const random = createRandom();
  const scales = Float64Array.from({ length: 60_000 }, () => 1 + 9 * random());
  const observed = scales.map((scale) => -scale * Math.log(random()));
  const inside = (factor) =>
    quantileCalibration(
      observed,
      scales.map((scale) => factor * scale * Math.log(10)),
      0.9,
      { bins: 200 },
    ).reliability.filter(({ observed: o, band }) => band[0] <= o && o <= band[1]).length / 200;
  expect(inside(1)).toBeGreaterThan(0.86);
  expect(inside(1)).toBeLessThan(0.98);
  expect(inside(0.6)).toBeLessThan(0.05);
});
