import fc from "fast-check";
import { expect, test } from "vitest";
import { mixDryDays } from "./index";

const mix = (chance, quantile, note) => mixDryDays(Float64Array.of(chance), { length: 1, quantile, note });

test("mixDryDays() is 0 up to p0, and the rescaled wet quantile above", () => {
  const mixed = mix(0.5, (_, level) => 10 + level);
  expect([0.1, 0.5, 0.75].map((level) => mixed.quantile(0, level))).toEqual([0, 0, 10.5]);
  expect([...mixed.dry]).toEqual([0.5]);
  expect(mix(1, () => 3).quantile(0, 1 - 1e-16)).toBe(0);
});

test("mixDryDays() passes on notes, with the wet level", () => {
  const note = (_, level) => `at ${level}`;
  expect(mix(0.5, () => 1, note).note(0, 0.75)).toBe("at 0.5");
});

test("mixDryDays() is finite, rising and never negative over an unbounded wet model", () => {
  const level = fc.double({ min: 0, max: 1, minExcluded: true, maxExcluded: true, noNaN: true });
  const property = fc.property(fc.double({ min: 0, max: 1, noNaN: true }), level, level, (chance, a, b) => {
    const mixed = mix(chance, (_, wetLevel) => Math.log(wetLevel / (1 - wetLevel)));
    const [low, high] = [Math.min(a, b), Math.max(a, b)].map((value) => mixed.quantile(0, value));
    expect(low >= 0 && low <= high && Number.isFinite(high)).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("mixDryDays() refuses bad chances and lengths", () => {
  expect(() => mix(1.5, () => 1)).toThrow(/dry\[0\] is 1.5/);
  expect(() => mixDryDays(new Float64Array(2), { length: 1, quantile: () => 1 })).toThrow(/2 values/);
});
