import { expect, test } from "vitest";
import { exceedanceRatio } from "./index";

test("exceedanceRatio() counts strict exceedances against n (1 − τ)", () => {
  expect(exceedanceRatio([1, 2, 3, 4], [2, 2, 2, 2], 0.75)).toBe(2);
  expect(exceedanceRatio([0, 0], [0, 0], 0.5)).toBe(0);
});

test("exceedanceRatio() refuses bad input", () => {
  expect(() => exceedanceRatio([], [], 0.5)).toThrow(/nothing to score/);
  expect(() => exceedanceRatio([1], [1], 1)).toThrow(/strictly between/);
});
