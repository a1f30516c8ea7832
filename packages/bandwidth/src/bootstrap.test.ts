import { createRandom } from "@tailcast/core";
import { checkBandwidthSelector } from "@tailcast/core/testing";
import { expect, test } from "vitest";
import { bootstrapBandwidth, pilotBandwidth } from "./index";

const random = createRandom(1);
const x = Float64Array.from({ length: 300 }, random);
const y = x.map(() => random());

test("bootstrapBandwidth keeps the selector contract", () => {
  expect(() => checkBandwidthSelector(bootstrapBandwidth({ replicates: 2 }))).not.toThrow();
});

test("bootstrapBandwidth integrates the squared distance to the pilot curve", () => {
  // The pilot curve is 0 and every resampled curve is h − 0.3, so the criterion is (h − 0.3)² × the range.
  const fitter =
    () =>
    ({ bandwidth, at, weights }) =>
      at.map(() => (weights ? bandwidth - 0.3 : 0));
  const choice = bootstrapBandwidth({ candidates: [0.5, 0.1, 0.25] }).select({ x, y, level: 0.5, fitter });
  const sorted = x.toSorted();
  expect(choice.value).toBe(0.25);
  expect(choice.curve[0].criterion).toBeCloseTo(0.04 * (sorted[298] - sorted[1]), 12);
});

test("bootstrapBandwidth draws n rows with replacement, anew for each replicate and seed", () => {
  const seen = new Set();
  const fitter =
    () =>
    ({ at, weights }) => {
      if (weights) seen.add(weights.join());
      if (weights) expect(weights.reduce((a, b) => a + b)).toBe(300);
      return at;
    };
  for (const seed of [1, 2, 1])
    bootstrapBandwidth({ seed, replicates: 5 }).select({ x, y, level: 0.5, fitter });
  expect(seen.size).toBe(10);
});

test("pilotBandwidth follows its formula, which at the median has the factor (π/2)^(1/5)", () => {
  expect(pilotBandwidth(Float64Array.of(0, 10, 20), 0.5)).toBeCloseTo(
    1.17 * 10 * (Math.PI / 2 / 3) ** 0.2,
    6,
  );
});
