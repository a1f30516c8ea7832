import { expect, test } from "vitest";
import {
  decidability,
  ensemblePit,
  miscalibratedGroups,
  quantilePit,
  recentDrift,
  skillLead,
} from "../index";

const rows = Array.from({ length: 900 }, (_, row) => row);
const zeros = rows.map(() => 0);
/** Observations that lie on one side of a forecast of 0 in the rows that pass a test. */
const passing = (sign, passes) => rows.map((row) => (passes(row) ? sign : -sign));

test.each([
  [0.95, 1],
  [0.05, -1],
])("at level %d, a group that is passed four times too often is named", (level, sign) => {
  const observed = passing(sign, (row) => row % (row < 600 ? 20 : 5) === 0);
  const groups = rows.map((row) => (row < 600 ? 7 : 8));
  // Half the Poisson deviance of 60 for 15, as no two of them are in one spell.
  const count = { beyond: 60, expected: expect.closeTo(15), evidence: expect.closeTo(60 * Math.log(4) - 45) };
  expect(miscalibratedGroups(observed, zeros, level, groups)).toEqual([{ group: 8, ...count }]);
  expect(recentDrift(observed, zeros, level)).toEqual({ since: 600, ...count });
});

test("a calibrated forecast has no group that is far off, and no drift", () => {
  const observed = passing(1, (row) => row % 20 === 0);
  expect(
    miscalibratedGroups(
      observed,
      zeros,
      0.95,
      rows.map((row) => row % 3),
    ),
  ).toEqual([]);
  expect(recentDrift(observed, zeros, 0.95)).toBeUndefined();
});

test.each([
  ["ten spells", (row) => row % 90 === 0, true],
  ["nine spells of three days", (row) => row % 100 < 3, false],
])("decidability at level 0.999 with %s", (_, passes, expected) => {
  expect(decidability(passing(1, passes), [zeros, rows.map(() => 2)], 0.999)(0, 1)).toBe(expected);
});

test("skillLead is the difference of the mean losses over the reference's, of either sign", () => {
  const [low, high, reference] = [1, 2, 4].map((size) => rows.map((row) => size * (1 + (row % 2))));
  expect(
    [skillLead(low, high, reference), skillLead(high, low, reference)].map(
      ({ skillDifference }) => skillDifference,
    ),
  ).toEqual([expect.closeTo(0.25), expect.closeTo(-0.25)]);
  expect(skillLead([1, 2], [2, 4], [4, 4])).toMatchObject({ pValue: 1 });
});

test("the PIT lies between the levels of the quantiles or members around an observation", () => {
  const ends = ({ below, atMost }) => [...below, ...atMost];
  expect(ends(quantilePit([1.5], [[1], [2]], [0.2, 0.9]))).toEqual([0.2, 0.9]);
  expect(ends(ensemblePit([0], [[0], [0], [5], [Number.NaN]]))).toEqual([0, 0.75]);
  expect(() => quantilePit([1], [[1], [2]], [0.9, 0.2])).toThrow(/levels must ascend/);
});
