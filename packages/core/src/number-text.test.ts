import { expect, test } from "vitest";
import {
  chanceText,
  columnDecimals,
  countText,
  decimalsText,
  digitsText,
  levelLabel,
  listText,
  skillText,
} from "./index";

test("decimalsText drops the sign of a zero, and only of a zero", () => {
  expect([-0.0004, -0.0006, -10, Number.NaN].map((value) => decimalsText(value, 3))).toEqual([
    "0.000",
    "-0.001",
    "-10.000",
    "n/a",
  ]);
});

test("digitsText keeps the whole part", () => {
  expect([0.012345, 72.25001, 4216.4, -0].map((value) => digitsText(value))).toEqual([
    "0.0123",
    "72.3",
    "4216",
    "0",
  ]);
});

test("chanceText never says 0% or 100%", () => {
  expect([0, 0.0009, 0.005, 0.00999, 0.354, 0.99, 0.996, 1].map(chanceText).join(" ")).toBe(
    "<0.1% <0.1% 0.5% 1% 35% 99% >99% >99%",
  );
});

test("countText groups thousands", () => {
  expect([countText(1, "row"), countText(1234567, "miss", "misses")]).toEqual(["1 row", "1,234,567 misses"]);
});

test("listText counts the items that it does not name", () => {
  expect([1, 3, 4].map((most) => listText(["a", "b", 7], most))).toEqual([
    "a and 2 more",
    "a, b, 7",
    "a, b, 7",
  ]);
});

test("columnDecimals gives the least score three digits", () => {
  expect([[0.0081, 0.2], [2.5, 0], [4000], [0], [1e-30]].map(columnDecimals)).toEqual([5, 2, 0, 0, 8]);
});

test("levelLabel writes only a long decimal as a fraction, and skillText shortens a hopeless skill", () => {
  expect([51 / 52, 0.99, 39 / 40, 1 / 3].map(levelLabel)).toEqual(["51/52", "0.99", "0.975", "1/3"]);
  expect([0.4219, -31.279].map(skillText)).toEqual(["0.422", "-31"]);
});
