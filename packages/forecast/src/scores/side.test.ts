import fc from "fast-check";
import { sum } from "simple-statistics";
import { expect, test } from "vitest";
import { findingsOf, tableFromColumns, verify } from "../index";

function verified(obs, level, quantile) {
  const time = obs.map((_, day) => Date.UTC(2020, 0, 1 + day));
  return verify(tableFromColumns({ obs, time, [`q${level}`]: obs.map(() => quantile) }), {
    variable: "temperature",
  });
}

test("a 0.01-quantile that is undercut 47 times too often has a tail ratio of 47", () => {
  const result = verified(
    Array.from({ length: 1000 }, (_, day) => (day % 100) - 50),
    0.01,
    -3.5,
  );
  const score = result.scores.find(({ method }) => method === "forecast");
  expect(score).toMatchObject({ tailRatio: 47, beyond: 470, expectedBeyond: 10, exceedances: 530 });
  expect(score.exceedanceRatio).toBeCloseTo(530 / 990, 12);
  expect(sum(findingsOf(result).best.months.map(({ beyond }) => beyond))).toBe(470);
});

test("the low side of some values scores as the high side of their negatives", () => {
  const values = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 40, maxLength: 80 });
  fc.assert(
    fc.property(values, fc.integer({ min: -9, max: 9 }), (obs, quantile) => {
      const low = verified(obs, 0.25, quantile).scores.at(-1);
      const high = verified(
        obs.map((value) => -value),
        0.75,
        -quantile,
      ).scores.at(-1);
      expect([low.tailRatio, low.beyond, low.expectedBeyond]).toEqual([
        high.exceedanceRatio,
        high.exceedances,
        high.expectedExceedances,
      ]);
    }),
    { seed: 1, numRuns: 20 },
  );
});
