import { createRandom } from "@tailcast/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  climatologyChances,
  climatologyQuantiles,
  foldSplits,
  forwardSplits,
  seasonalQuantiles,
} from "../index";

const NA = Number.NaN;
const rowsOf = (splits) => splits.map(({ train, test }) => [[...train], [...test]]);

test("foldSplits trains on the other folds, tested or not, and never on a row without one", () => {
  expect(rowsOf(foldSplits([2, 1, NA, 2, 3], (row) => row !== 0 && row !== 4))).toEqual([
    [[0, 3, 4], [1]],
    [[1, 4], [3]],
  ]);
});

test("the climatologies are the sorted value and the share of a split's training rows", () => {
  const splits = [{ train: [0, 1, 2, 3], test: [4] }];
  const observed = [4, 1, 3, 2, 99];
  expect(climatologyQuantiles(observed, splits, [0.5, 0.8]).map((column) => [...column])).toEqual([
    [NA, NA, NA, NA, 2],
    [NA, NA, NA, NA, 4],
  ]);
  expect([...climatologyChances(observed, splits, 3)]).toEqual([NA, NA, NA, NA, 0.25]);
});

test("no climatology learns from a row that its split does not train on", () => {
  const rows = Array.from({ length: 60 }, (_, row) => row);
  const known = {
    time: rows.map((row) => Date.UTC(2020, 0, 1 + 12 * row)),
    station: rows.map((row) => row % 2),
  };
  // Forward in time, with a gap: the rows from 40 to 44 are in neither part.
  const splits = [{ train: rows.slice(0, 40), test: rows.slice(45) }];
  const all = (y) => [
    climatologyQuantiles(y, splits, [0.9]),
    climatologyChances(y, splits, 5),
    seasonalQuantiles(y, splits, [0.9], known),
  ];
  const values = fc.array(fc.nat(20), { minLength: 60, maxLength: 60 });
  fc.assert(
    fc.property(values, fc.integer({ min: 40, max: 59 }), (y, row) => {
      expect(all(y.with(row, 1000))).toEqual(all(y));
    }),
    { seed: 1, numRuns: 30 },
  );
});

test("seasonalQuantiles follows a season that the plain climatology cannot", () => {
  const random = createRandom(1);
  const time = Array.from({ length: 3650 }, (_, day) => Date.UTC(2010, 0, 1 + day));
  const centres = time.map((_, day) => 10 * Math.sin((2 * Math.PI * day) / 365.25));
  const y = centres.map((centre) => centre + 8 * (random() - 0.5));
  const [median] = seasonalQuantiles(y, foldSplits(time.map((_, day) => Math.floor(day / 365))), [0.5], {
    time,
  });
  expect(Math.max(...median.map((value, day) => Math.abs(value - centres[day])))).toBeLessThan(1);
});

test.each([
  [foldSplits([1, 1, 1]), /no rows to train on/],
  [[{ train: [0, 3], test: [1] }], /names row 3; choose from 0 to 2/],
])("a bad split is refused (%#)", (splits, message) => {
  expect(() => climatologyQuantiles([1, 2, 3], splits, [0.5])).toThrow(message);
});

test("seasonalQuantiles follows a lower tail that is long only in winter, and leaves the upper one alone", () => {
  const random = createRandom(1);
  const time = Array.from({ length: 30 * 365 }, (_, day) => Date.UTC(1990, 0, 1 + day));
  const cold = time.map((_, day) => 2 + Math.cos((2 * Math.PI * day) / 365.25));
  // The lowest fifth is exponential with a seasonal scale, and the rest is uniform.
  const quantile = (level, day) => (level < 0.2 ? cold[day] * Math.log(level / 0.2) : 10 * (level - 0.2));
  const y = time.map((_, day) => quantile(random(), day));
  const splits = foldSplits(time.map((_, day) => Math.floor(day / 3650)));
  const [low, high] = seasonalQuantiles(y, splits, [0.01, 0.9], { time });
  const meanError = (values, level) =>
    values.reduce((sum, value, day) => sum + Math.abs(value - quantile(level, day)), 0) / values.length;
  // The true 0.01-quantile runs from −3 to −9, so a constant would be off by 1.9.
  expect(meanError(low, 0.01)).toBeLessThan(0.6);
  expect(meanError(high, 0.9)).toBeLessThan(0.3);
});

test("forwardSplits scores the last four of six blocks, and learns from before their earliest issue", () => {
  const valid = [1, 2, 3, 4, 5, 6, 7, 8];
  expect(rowsOf(forwardSplits(valid, { issued: valid.map((time) => time - 1) }))).toEqual([
    [[0, 1, 2], [4]],
    [[0, 1, 2, 3], [5]],
    [[0, 1, 2, 3, 4], [6]],
    [[0, 1, 2, 3, 4, 5], [7]],
  ]);
  expect(rowsOf(forwardSplits(valid, { refitEvery: 3, window: 2 }))).toEqual([
    [
      [2, 3],
      [4, 5, 6],
    ],
    [[5, 6], [7]],
  ]);
});

test("forwardSplits tests no row twice, and trains on none that was valid after a tested one was issued", () => {
  const rows = fc.array(fc.tuple(fc.nat(40), fc.nat(5)), { maxLength: 60 });
  const span = fc.option(fc.integer({ min: 1, max: 20 }), { nil: undefined });
  fc.assert(
    fc.property(rows, span, span, (pairs, refitEvery, window) => {
      const [valid, issued] = [pairs.map(([time]) => time), pairs.map(([time, lead]) => time - lead)];
      const splits = forwardSplits(valid, { issued, refitEvery, window });
      const tested = splits.flatMap(({ test }) => [...test]);
      expect(new Set(tested).size).toBe(tested.length);
      for (const { train, test } of splits) {
        const first = Math.min(...Array.from(test, (row) => issued[row]));
        const known = (time) => time < first && time >= first - (window ?? Number.POSITIVE_INFINITY);
        expect([...train]).toEqual([...valid.keys()].filter((row) => known(valid[row])));
      }
    }),
    { seed: 1 },
  );
});
