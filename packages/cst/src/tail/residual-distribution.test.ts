import fc from "fast-check";
import { expect, test } from "vitest";
import { fitResidualDistribution, restoreResidualDistribution } from "./residual-distribution";

/** A tail that speaks for all levels, so that no empirical part lies between it and the threshold. */
const line = { index: 0, fromLevel: 0, quantile: (level) => 100 * level, toJSON: () => ({}) };
const wholeTail = { name: "line", fit: () => line, restore: () => line };
const residuals = Float64Array.from({ length: 300 }, (_, i) => i / 3 - 20);
const savedAt = (level) => fitResidualDistribution(wholeTail, residuals, level).save();

test("the saved empirical quantiles never fall, at any threshold level", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 99 }), (percent) => {
      const { empirical } = savedAt(percent / 100);
      expect(empirical).toEqual(empirical.toSorted((a, b) => a - b));
    }),
    { seed: 1, examples: [[20]] },
  );
});

test("a first value that rounding put above the second is restored, and any later fall is refused", () => {
  const saved = savedAt(0.2);
  const restoredWith = (place) =>
    restoreResidualDistribution(
      wholeTail,
      { ...saved, empirical: saved.empirical.with(place, saved.empirical[place] + 1e-13) },
      0.2,
    );
  expect(restoredWith(0).quantile(0.5)).toBe(50);
  expect(() => restoredWith(1)).toThrow(/"empirical" must ascend/);
});
