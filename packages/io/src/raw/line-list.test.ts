import fc from "fast-check";
import { expect, test } from "vitest";
import { LineList } from "./line-list";

test("a LineList gives back any lines", () => {
  fc.assert(
    fc.property(fc.array(fc.nat(4)), (lines) => {
      const list = new LineList();
      for (const line of lines) list.push(line);
      expect(Array.from({ length: list.length }, (_, row) => list.at(row))).toEqual(lines);
    }),
    { seed: 1 },
  );
});
