import { expect, test } from "vitest";
import { exceedancesOf, quantileModel } from "./distributions";

const exponential = quantileModel((means) => ({
  length: means.length,
  quantile: (row, level) => -means[row] * Math.log1p(-level),
}));

test("quantileModel() gives the exponential's closed forms", () => {
  expect(exponential.quantile(0.5, [1, 2])[1]).toBeCloseTo(2 * Math.LN2, 14);
  for (const value of [0.01, 1, 10]) {
    expect(exponential.exceedance(value, [1])[0] / Math.exp(-value)).toBeCloseTo(1, 10);
  }
});

test("exceedancesOf() is strict at an atom, and 1 or 0 outside the support", () => {
  const coin = { length: 1, quantile: (_, level) => (level <= 0.7 ? 0 : 5) };
  expect(exceedancesOf(coin, 0)[0]).toBeCloseTo(0.3, 11);
  expect([-1, 5].map((value) => exceedancesOf(coin, value)[0])).toEqual([1, 0]);
});

test("quantileModel() refuses a bad level or value", () => {
  expect(() => exponential.quantile(1, [1])).toThrow(/strictly between/);
  expect(() => exponential.exceedance(Number.NaN, [1])).toThrow(/finite number/);
});
