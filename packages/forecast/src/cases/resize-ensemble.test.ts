import { createRandom } from "@tailcast/core";
import { expect, test } from "vitest";
import { resizeEnsemble } from "./resize-ensemble";

const resized = (row, usual, columns = usual) =>
  resizeEnsemble(
    row.map((value) => Float64Array.of(value)),
    { usual, columns },
  ).map(([value]) => value);
const NONE = Number.NaN;

test("resizeEnsemble takes the quantiles at i/(m+1) of the members that are present", () => {
  expect(resized([7, 1, NONE, 5, 3, 2, 6, 4], 3)).toEqual([2, 4, 6]);
  expect(resized([0, 4, 8, 12], 3)).toEqual([1, 6, 11]);
  expect(resized([3, 1, 2], 1)).toEqual([2]);
});

test("resizeEnsemble leaves a row that is no larger as it is, in the columns of training", () => {
  expect(resized([9, NONE, NONE, NONE, 3], 3, 4)).toEqual([9, 3, NONE, NONE]);
  expect(resized([9, 3], 3)).toEqual([9, 3, NONE]);
});

test("resizeEnsemble keeps the mean of a storm that only one member has", () => {
  expect(resized([...new Array(19).fill(0), 60], 3)).toEqual([0, 0, 3]);
});

test.each([12, 51])("of %d simulated members, the top and the zeros behave as those of 11 do", (size) => {
  const random = createRandom(1);
  const rain = () => Math.max(0, -Math.log(1 - random()) - Math.log(1 / 0.6));
  const rows = 5000;
  const members = Array.from({ length: size }, () => Float64Array.from({ length: rows }, rain));
  const reduced = resizeEnsemble(members, { usual: 11, columns: 11 }, 0);
  expect(reduced[10].filter((top) => rain() > top).length / rows).toBeCloseTo(1 / 12, 1.7);
  expect(
    reduced.flatMap((member) => [...member]).filter((value) => value === 0).length / rows / 11,
  ).toBeCloseTo(0.4, 1.5);
});
