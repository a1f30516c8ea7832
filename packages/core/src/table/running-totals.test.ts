import fc from "fast-check";
import { expect, test } from "vitest";
import { countChanges } from "./running-totals";

const PREVIOUS = Int32Array.of(-1, 0, 1, 2, -1);

test("changes are counted beyond the noise of the totals, and a blank has none", () => {
  // The noise is 0.2, from the total of 100. The last row is in no step, so it does not count.
  const columns = [
    [0, 0.1, 100, 99, 1e6],
    [5, Number.NaN, 7, 6, 0],
    [1, 1, 1.25, 1.25, 0],
  ];
  expect(countChanges(PREVIOUS, columns)).toEqual({
    steps: 3,
    risingSteps: 1,
    rises: 2,
    falls: 1,
    startsLow: true,
  });
  expect(countChanges(PREVIOUS, columns, 1)).toMatchObject({ rises: 1, falls: 0 });
});

test("sums of amounts never fall, and rise wherever an amount is added", () => {
  const amounts = fc.array(fc.integer({ min: 0, max: 9 }), { minLength: 3, maxLength: 3 });
  fc.assert(
    fc.property(fc.array(amounts, { minLength: 1 }), (members) => {
      const totals = members.map(([a, b, c]) => [0, a, a + b, a + b + c]);
      expect(countChanges(PREVIOUS, totals)).toMatchObject({
        falls: 0,
        rises: members.flat().filter(Boolean).length,
        risingSteps: [0, 1, 2].filter((step) => members.some((own) => own[step] > 0)).length,
      });
    }),
    { seed: 1 },
  );
});
