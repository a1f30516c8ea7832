import fc from "fast-check";
import { expect, test } from "vitest";
import { partitionAt } from "./partition";

test("partitionAt puts before the place what a sort would, with ties too, and leaves the values around alone", () => {
  const value = fc.oneof(fc.integer({ min: 0, max: 3 }), fc.integer());
  fc.assert(
    fc.property(fc.array(value, { maxLength: 60, size: "max" }), fc.nat(), (inner, draw) => {
      const count = draw % (inner.length + 1);
      const values = Float64Array.of(9, ...inner, -9);
      partitionAt(values, 1 + count, 1, 1 + inner.length);
      values.subarray(1, 1 + count).sort();
      values.subarray(1 + count, -1).sort();
      expect([...values]).toEqual([9, ...inner.toSorted((a, b) => a - b), -9]);
    }),
    { seed: 1 },
  );
});
