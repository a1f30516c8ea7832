import { expect, test } from "vitest";
import { pitHistogram, rankHistogram } from "./index";

test("rankHistogram is flat when each value takes its turn as the observation, dry ones too", () => {
  const values = [0, 0, 0, 2, 2, 7];
  const members = [1, 2, 3, 4, 5].map((shift) => values.map((_, i) => values[(i + shift) % 6]));
  for (const count of rankHistogram(values, members)) expect(count).toBeCloseTo(1, 12);
});

test("rankHistogram stretches a row with missing members", () => {
  expect(rankHistogram([5], [[1], [Number.NaN], [Number.NaN]])).toEqual([0, 0, 0.5, 0.5]);
});

test("pitHistogram spreads a dry day over the chance of one", () => {
  expect(pitHistogram([0.5, 0.6, 1], { below: [0, 0.6, 1], bins: 4 })).toEqual([0.5, 0.5, 1, 1]);
});
