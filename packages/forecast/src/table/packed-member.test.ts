import { allRows } from "@tailcast/core/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { gather, packed, valueAt } from "./packed-member";
import { sharedColumn } from "./shared";

const unpacked = (member, rows) => gather(member, allRows(rows), new Float64Array(rows));
const counting = (rows, change) => Float64Array.from({ length: rows }, (_, row) => change(row));

test("packed gives back every value, also NaN, −0 and repeats", () => {
  const value = fc.oneof(fc.double(), fc.constantFrom(0, -0, Number.NaN, 0.1));
  fc.assert(
    fc.property(fc.array(value, { minLength: 1 }), (values) => {
      // A column may be part of a longer one.
      const member = packed(Float64Array.of(7, ...values).subarray(1));
      expect([...unpacked(member, values.length)]).toEqual(values);
      expect(values.map((_, row) => valueAt(member, row))).toEqual(values);
    }),
    { seed: 1 },
  );
});

test.each([
  ["65,536 rounded values", counting(70_000, (row) => (row % 65_536) / 100), 2],
  ["more 32-bit numbers", counting(70_000, (row) => Math.fround(row / 100)).with(5, Number.NaN), 4],
  ["65,537 doubles", counting(70_000, (row) => (row % 65_537) / 100), 8],
])("packed keeps %s exactly, in memory that threads still share", (_, column, bytesPerRow) => {
  const member = packed(sharedColumn(column));
  const { BYTES_PER_ELEMENT, buffer } = member.codes ?? member;
  expect(BYTES_PER_ELEMENT).toBe(bytesPerRow);
  expect(buffer).toBeInstanceOf(SharedArrayBuffer);
  expect(unpacked(member, column.length).every((value, row) => Object.is(value, column[row]))).toBe(true);
});
