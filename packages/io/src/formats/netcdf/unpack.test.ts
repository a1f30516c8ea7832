import fc from "fast-check";
import { expect, test } from "vitest";
import { shortDecimal, unpacker } from "./unpack";

test("shortDecimal gives back any decimal of six digits", () => {
  const property = fc.property(fc.integer({ min: -999_999, max: 999_999 }), fc.nat(12), (digits, places) => {
    const decimal = Number(`${digits}e-${places}`);
    expect(shortDecimal(Math.fround(decimal))).toBe(decimal);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test("shortDecimal never changes the float32", () => {
  const property = fc.property(fc.float(), (value) => {
    expect(Math.fround(shortDecimal(value))).toBe(value);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test("unpacker takes the step nearest zero as dry, and a float range as unpacked", () => {
  const numbers = { scale_factor: [0.003], add_offset: [30.001], valid_range: [0, 60] };
  const attributes = new Map(
    Object.entries(numbers).map(([name, values]) => [name, { type: "float64", values }]),
  );
  const unpack = unpacker({ type: "int16", attributes }, () => {});
  expect([-10000, -9999, 20000, -32767].map(unpack)).toEqual([
    0,
    expect.closeTo(0.004, 9),
    Number.NaN,
    Number.NaN,
  ]);
});
