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
])("convertUnit() turns 1 %s into %d m3/s", (spelling, expected) => {
  const values = Float64Array.of(1);
  convertUnit(values, parseUnit(spelling), parseUnit("m3/s"));
  expect(parseUnit(spelling).kind).toBe("flow");
  expect(values[0]).toBeCloseTo(expected, 9);
});
