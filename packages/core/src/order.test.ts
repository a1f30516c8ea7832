import fc from "fast-check";
import { expect, test } from "vitest";
import { countAtMost, interpolate, pick, quantileRank, rangeOf, rowsWhere, sortedQuantile } from "./order";

test("pick(), rowsWhere() and rangeOf() select by row and value", () => {
  const odd = rowsWhere(4, (row) => row % 2 === 1);
  expect([...pick([5, 6, 7, 8], odd)]).toEqual([6, 8]);
  expect(rangeOf([2, -1, 7])).toEqual([-1, 7]);
});

test("countAtMost() agrees with counting", () => {
  const property = fc.property(fc.array(fc.nat(9)), fc.nat(9), (values, limit) => {
    expect(countAtMost(values.toSorted(), limit)).toBe(values.filter((value) => value <= limit).length);
  });
  fc.assert(property, { seed: 1 });
});

test("quantileRank() agrees with whole-number arithmetic", () => {
  for (const count of [1, 7, 100, 3600]) {
    for (let percent = 1; percent < 100; percent++) {
      expect(quantileRank(count, percent / 100)).toBe(Math.ceil((count * percent) / 100));
    }
  }
});

test("sortedQuantile() is of type 1", () => {
  expect([1e-9, 0.5, 0.51, 1 - 1e-16].map((level) => sortedQuantile([1, 2, 3, 4], level))).toEqual([
    1, 2, 3, 4,
  ]);
});

test("interpolate() is linear inside, flat outside, and steps at tied points", () => {
  expect([-1, 1, 2, 3, 9].map((x) => interpolate([0, 2, 2, 4], [0, 4, 8, 6], x))).toEqual([0, 2, 8, 7, 6]);
});
