import { expect, test } from "vitest";
import { convertUnit, parseUnit } from "./units";

// A foot is 0.3048 m by definition, so a cubic foot is 0.028316846592 m³.
test.each([
  ["CMS", 1],
  ["m³/s", 1],
  ["m**3 s**-1", 1],
  ["CFS", 0.028316846592],
  ["ft3/s", 0.028316846592],
  ["kcfs", 28.316846592],
  ["L/s", 0.001],
  ["ML/day", 1 / 86.4],
  ["m3/h", 1 / 3600],
  ["m3 d-1", 1 / 86_400],
])("convertUnit() turns 1 %s into %d m3/s", (spelling, expected) => {
  const values = Float64Array.of(1);
  convertUnit(values, parseUnit(spelling), parseUnit("m3/s"));
  expect(parseUnit(spelling).kind).toBe("flow");
  expect(values[0]).toBeCloseTo(expected, 9);
});

test.each([
  ["0.01 in", 0.254],
  ["in.", 25.4],
  ['"', 25.4],
  ["inches per day", 25.4],
  ["m d-1", 1000],
  ["cm/24h", 10],
])("parseUnit(%j) is a depth of %d mm", (spelling, scale) => {
  expect(parseUnit(spelling)).toMatchObject({ kind: "depth", scale });
});

test("parseUnit() takes no other quantity per day for that quantity", () => {
  expect(parseUnit("K/day").kind).toBeUndefined();
});
