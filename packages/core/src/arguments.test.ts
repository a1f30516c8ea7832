import { expect, test } from "vitest";
import {
  checkChoice,
  checkCount,
  checkLevel,
  checkPositive,
  toColumns,
  toNumbers,
  toSample,
  toWeights,
} from "./arguments";

test.each([0, 1, -0.5, Number.NaN, "0.5", undefined])("checkLevel(%j) throws BAD_LEVEL", (level) => {
  expect(() => checkLevel(level)).toThrow(expect.objectContaining({ code: "BAD_LEVEL" }));
});

test("the option checks return what is sound", () => {
  expect([checkLevel(0.5), checkPositive(2, "h"), checkCount(0, "k", 0)]).toEqual([0.5, 2, 0]);
  expect(checkChoice("a", ["a", "b"], "kernel")).toBe("a");
});

test.each([
  [/did you mean 0\.995\?/, () => checkLevel(99.5)],
  [/h must be a number above 0/, () => checkPositive(0, "h")],
  [/k must be a whole number/, () => checkCount(1.5, "k")],
  [/choose from a, b/, () => checkChoice("c", ["a", "b"], "kernel")],
  [/y\[1\] is the text "2"/, () => toNumbers([1, "2"], "y")],
  [/y\[0\] is null/, () => toNumbers([null], "y")],
  [/y must be an array/, () => toNumbers("12", "y")],
  [/0 or more/, () => toWeights([1, -1], 2)],
  [/at least one must be above 0/, () => toWeights([0, 0], 2)],
  [/x\[1\] must be a row of 2/, () => toColumns([[1, 2], [3]])],
  [/fitted to 2/, () => toColumns([1], 2)],
  [/at least one covariate/, () => toColumns({ columns: [] })],
  [/x has 2 values but y has 1/, () => toSample([1, 2], [1])],
  [/give at least 3/, () => toSample([1], [1], 3)],
])("bad input is named: %s", (message, call) => {
  expect(call).toThrow(message);
});

test("toNumbers() copies", () => {
  const values = Float64Array.of(1);
  toNumbers(values, "y")[0] = 2;
  expect(values[0]).toBe(1);
});

test("toColumns() takes one covariate, rows, columns, or no rows", () => {
  const columns = [Float64Array.of(1, 3), Float64Array.of(2, 4)];
  expect(toColumns([1, 3])).toEqual([columns[0]]);
  expect(
    toColumns([
      [1, 2],
      [3, 4],
    ]),
  ).toEqual(columns);
  expect(toColumns({ columns })).toEqual(columns);
  expect(toColumns([], 2)).toEqual([new Float64Array(), new Float64Array()]);
});
