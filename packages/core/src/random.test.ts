import { expect, test } from "vitest";
import { createRandom, deriveSeed } from "./random";

const draws = (seed, length = 5) => Float64Array.from({ length }, createRandom(seed));

test("createRandom() repeats for one seed and differs between seeds", () => {
  expect(draws(7)).toEqual(draws(7));
  expect(draws(7)).not.toEqual(draws(8));
  expect(() => createRandom(0.5)).toThrow(/whole number/);
});

test("createRandom() passes Kolmogorov's test of uniformity at the 0.1% level", () => {
  const sorted = draws(undefined, 20_000).sort();
  const distance = sorted.reduce((most, value, i) => Math.max(most, Math.abs(value - i / sorted.length)), 0);
  expect(distance * Math.sqrt(sorted.length)).toBeLessThan(1.95);
});

test("deriveSeed() tells labels apart, and their order and bounds", () => {
  const labels = [["a", "b"], ["b", "a"], ["ab"], [1], ["1"], []];
  expect(new Set(labels.map((each) => deriveSeed(1, ...each))).size).toBe(labels.length);
});
