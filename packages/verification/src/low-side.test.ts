import fc from "fast-check";
import { expect, test } from "vitest";
import { brierScore, chanceReliability, climatologyChances, rocArea, warningRecords } from "./index";

test("an event below each row's own amount is scored as its outcome says", () => {
  const row = fc.record({
    y: fc.integer({ min: -3, max: 3 }),
    amount: fc.integer({ min: -1, max: 1 }),
    percent: fc.nat(100),
  });
  fc.assert(
    fc.property(fc.array(row, { minLength: 2, maxLength: 40 }), (rows) => {
      const chances = rows.map(({ percent }) => percent / 100);
      const splits = [{ train: [...rows.keys()].slice(1), test: [0] }];
      const scores = (y, threshold) => [
        brierScore(y, chances, threshold),
        rocArea(y, chances, threshold),
        warningRecords(y, chances, threshold, [0.3]),
        chanceReliability(y, chances, threshold).bins,
        climatologyChances(y, splits, threshold),
      ];
      const low = { side: "below", amount: rows.map(({ amount }) => amount) };
      const outcomes = rows.map(({ y, amount }) => +(y < amount));
      expect(
        scores(
          rows.map(({ y }) => y),
          low,
        ),
      ).toEqual(scores(outcomes, 0.5));
    }),
    { seed: 1, numRuns: 50 },
  );
});

test.each([
  [{ amount: 0, side: "under" }, /side.*above, below/],
  [{ amount: [0, 1, 2] }, /amount has 3/],
  [{ side: "below" }, /threshold must be a finite number/],
])("the threshold %j is refused", (threshold, message) => {
  expect(() => brierScore([1, 2], [0, 1], threshold)).toThrow(message);
});
