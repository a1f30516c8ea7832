import { createRandom } from "@tailcast/core";
import { expect, test } from "vitest";
import { evaluate, simulateForecasts, tableFromColumns, verify } from "../index";
import { distributionScore, placeAmongQuantiles, WHOLE_LEVELS } from "./whole-distribution";

const COUNT = 20_000;

/** Dry with the given chance, and otherwise exponential with scale 1. */
function mixture(dry) {
  const random = createRandom(1);
  const quantile = (level) => (level <= dry ? 0 : -Math.log((1 - level) / (1 - dry)));
  const observed = Float64Array.from({ length: COUNT }, () => quantile(random()));
  return { observed, columnsAt: (levels) => levels.map((level) => observed.map(() => quantile(level))) };
}

test.each([0, 0.63, 0.93])(
  "the CRPS is within 1%% of the closed form and the PIT is flat, with a dry chance of %s",
  (dry) => {
    const { observed, columnsAt } = mixture(dry);
    // E|X − y| − E|X − X′| / 2.
    const wet = 1 - dry;
    const exact =
      observed.reduce((sum, y) => sum + y - 2 * wet * (1 - Math.exp(-y)) + wet ** 2 / 2, 0) / COUNT;
    const placing = placeAmongQuantiles(
      observed,
      columnsAt(WHOLE_LEVELS),
      WHOLE_LEVELS,
      observed.map(() => dry),
    );
    const { crps, pitHistogram } = distributionScore("true", placing);
    expect(Math.abs(crps / exact - 1)).toBeLessThan(0.01);
    for (const count of pitHistogram) expect(Math.abs(count / COUNT - 0.1)).toBeLessThan(0.008);
  },
);

test("verify scores deciles as a whole distribution, and not two quantiles", () => {
  const { observed, columnsAt } = mixture(0.35);
  const scoresOf = (levels) =>
    verify({
      ...tableFromColumns({ obs: observed }),
      numbers: new Map(columnsAt(levels).map((column, j) => [`q${levels[j]}`, column])),
    }).distributions;
  expect(scoresOf([0.1, 0.9])).toEqual([]);
  const [, own] = scoresOf([0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9]);
  expect(own.crpsSkill).toBeCloseTo(0, 2);
  for (const count of own.pitHistogram) expect(Math.abs(count / COUNT - 0.1)).toBeLessThan(0.008);
});

test("the tail of a portrait stops where the forecasts do", () => {
  const table = simulateForecasts({ stations: 1, leads: [24], members: 11 });
  expect(verify(table, { portrait: true }).portrait.tail.map(({ level }) => level)).toEqual([0.5, 0.8, 0.9]);
});

test("a dry day is no exceedance in the tail of a portrait, and widens its band", () => {
  const obs = Array.from({ length: 400 }, (_, i) => +(i % 200 === 0));
  const table = tableFromColumns({ obs, members: obs.map(() => new Array(19).fill(0)) });
  const { tail } = verify(table, { portrait: true }).portrait;
  expect(tail.map(({ exceedances, band }) => [exceedances, band[0]])).toEqual(new Array(4).fill([2, 0]));
});

test("evaluate gives the members the CRPS that verify does, and its portrait is of the best method", () => {
  const table = simulateForecasts({ stations: 2, leads: [24, 72], years: 3, members: 9 });
  const result = evaluate(table, { methods: ["emos", "ensemble"], portrait: true });
  const [emos, raw] = result.distributions;
  expect(raw.crps).toBeCloseTo(verify(table).ensemble.crps, 10);
  expect(emos.crpsSkill).toBeGreaterThan(raw.crpsSkill);
  const { method, groups, tail } = result.portrait;
  expect([method, groups.map(({ group }) => group.lead)]).toEqual(["emos", [24, 72]]);
  const { exceedances } = result.scores.find((score) => score.method === "emos" && score.level === 0.99);
  expect(tail.find(({ level }) => level === 0.99).exceedances).toBeCloseTo(exceedances, 0);
});
