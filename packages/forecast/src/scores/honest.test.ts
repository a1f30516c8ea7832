// Verdicts that claim no more than they know, on simulated forecasts whose truth is known.
import { createRandom } from "@tailcast/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { archive, mean, normals } from "../../test/archives";
import { evaluate, simulateForecasts, verdictOf, verify } from "../index";

/** Exponential amounts, with a forecast for each factor: the true quantile times that factor. */
function verified({
  days,
  level,
  seed,
  factors = { true: () => 1, low: () => 0.9 },
  stations = ["A"],
  leads = [24],
}) {
  const random = createRandom(seed);
  return verify(
    archive(days, () =>
      stations.flatMap((station) => {
        const scale = 1 + 9 * random();
        const obs = -scale * Math.log(random());
        return leads.flatMap((lead) =>
          Object.entries(factors).map(([method, factor]) => ({
            station,
            lead,
            method,
            obs,
            [`q${level}`]: -factor(station, lead) * scale * Math.log(1 - level),
          })),
        );
      }),
    ),
  );
}
const pairOf = ({ comparisons }) =>
  comparisons.find(({ method, against }) => ![method, against].includes("climatology"));
const seeds = (length) => Array.from({ length }, (_, seed) => seed);

test.each([
  [180, 0.995],
  [365, 0.999],
])(
  "in %d days at %d, the p-value often favours a forecast that runs low, and the verdict never",
  (days, level) => {
    const results = seeds(60).map((seed) => verified({ days, level, seed }));
    expect(
      mean(results.map(pairOf).map(({ method, pValue }) => +(method === "low" && pValue < 0.05))),
    ).toBeGreaterThan(0.1);
    expect(results.map(pairOf).filter(({ decidable }) => decidable)).toEqual([]);
    expect(results.flatMap(verdictOf).join()).not.toMatch(/significant|best method/);
  },
);

test("a long record is decidable, and so is a short one in which a forecast is often exceeded", () => {
  expect(pairOf(verified({ days: 1100, level: 0.99, seed: 1 })).decidable).toBe(true);
  const factors = { true: () => 1, low: () => 0.3 };
  expect(pairOf(verified({ days: 180, level: 0.995, seed: 1, factors }))).toMatchObject({
    method: "true",
    decidable: true,
  });
});

test("one storm at many stations is one exceedance", () => {
  const table = archive(100, (day) =>
    seeds(50).flatMap((station) =>
      [10, 11].map((q) => ({ station, method: `at ${q}`, obs: day === 40 ? 30 : 1, "q0.99": q })),
    ),
  );
  expect(pairOf(verify(table)).decidable).toBe(false);
});

test("the interval leaves out 0 exactly when the p-value is under 0.05", () => {
  const setting = fc.record({
    days: fc.constantFrom(8, 25, 200),
    level: fc.constantFrom(0.1, 0.8, 0.98),
    seed: fc.nat(),
  });
  const outcomes = new Set();
  const agree = (given) => {
    for (const { interval, pValue, skillDifference } of verified({ ...given, stations: ["A", "B", "C"] })
      .comparisons) {
      expect(interval[0] > 0).toBe(pValue < 0.05);
      expect(interval[0] <= skillDifference && skillDifference <= interval[1]).toBe(true);
      outcomes.add(pValue < 0.05);
    }
  };
  fc.assert(fc.property(setting, agree), { seed: 1, numRuns: 60 });
  expect(outcomes.size).toBe(2);
});

describe("seasonalSkill", () => {
  const normal = normals(1);
  const climate = (day, station) => 10 * Math.cos((2 * Math.PI * day) / 365.25) + (station === "A" ? 0 : 8);
  /** The 0.9-quantile of the standard normal distribution. */
  const Z90 = 1.2816;
  // The anomaly is a signal of sd 2.4 and noise of sd 1.8, which make 3. A normal's pinball loss goes with its sd.
  const table = archive(2200, (day) =>
    ["A", "B"].flatMap((station) => {
      const [usual, signal] = [climate(day, station), 2.4 * normal()];
      const obs = usual + signal + 1.8 * normal();
      return [
        { station, obs, method: "calendar", "q0.9": usual + 3 * Z90 },
        { station, obs, method: "skilled", "q0.9": usual + signal + 1.8 * Z90 },
      ];
    }),
  );
  const result = verify(table);
  const scoreOf = (name) => result.scores.find(({ method }) => method === name);

  test("is about 0 for a forecast that knows only the station and the season, whose skill is high", () => {
    expect(scoreOf("calendar").skill).toBeGreaterThan(0.5);
    expect(Math.abs(scoreOf("calendar").seasonalSkill)).toBeLessThan(0.03);
  });

  test("is 1 − 1.8/3 for one that knows the signal, and the verdict says so", () => {
    expect(Math.abs(scoreOf("skilled").seasonalSkill - 0.4)).toBeLessThan(0.03);
    expect(verdictOf(result).at(-1)).toMatch(
      /knows the station and the season, the skill of skilled is 0\.[34]/,
    );
  });

  test("is the skill itself without times or stations", () => {
    const bare = {
      ...simulateForecasts({ stations: 1, leads: [24], years: 1, members: 5 }),
      time: undefined,
    };
    for (const { skill, seasonalSkill } of evaluate(bare, { methods: ["ensemble"] }).scores)
      expect(seasonalSkill).toBeCloseTo(skill, 12);
  });
});

describe("calibration by station and lead", () => {
  const setting = { days: 1500, level: 0.98, stations: ["A", "B", "C", "D"], leads: [24, 48] };
  const namedIn = (result) =>
    result.miscalibrated.filter(({ method }) => method === "mine").map(({ group }) => group);

  test("the stations that are far off are named, those that run low first", () => {
    const result = verified({
      ...setting,
      seed: 1,
      factors: { mine: (station) => ({ B: 2, C: 0.6 })[station] ?? 1 },
    });
    expect(namedIn(result).filter(({ station }) => station)).toEqual([{ station: "C" }, { station: "B" }]);
    expect(verdictOf(result).join(" ")).toMatch(
      /too often, at station C \(\d+ times at level 0.98, for 60 expected\).*too seldom, at station B/,
    );
  });

  test("so is a lead time", () => {
    const result = verified({ ...setting, seed: 1, factors: { mine: (_, lead) => (lead === 48 ? 0.8 : 1) } });
    expect(namedIn(result)).toContainEqual({ lead: 48 });
    expect(namedIn(result)).not.toContainEqual({ lead: 24 });
  });

  test("a calibrated forecast is seldom named, though its leads share their observations", () => {
    const named = seeds(40).map((seed) =>
      namedIn(verified({ ...setting, days: 300, seed, factors: { mine: () => 1 } })),
    );
    expect(named.filter(({ length }) => length > 0).length).toBeLessThanOrEqual(2);
  });

  test("a desert station is not named for its quantiles of 0", () => {
    const random = createRandom(1);
    const table = archive(2000, () => [
      { station: "desert", obs: 0, "q0.9": 0 },
      { station: "coast", obs: random(), "q0.9": 0.9 },
    ]);
    expect(verify(table).miscalibrated.filter(({ method }) => method === "forecast")).toEqual([]);
  });
});

test("the gain over the raw ensemble comes first", () => {
  const table = simulateForecasts({ stations: 1, leads: [24], years: 3, members: 11 });
  const result = evaluate(table, { methods: ["climatology", "ensemble", "emos"] });
  const skillOf = (name) =>
    mean(
      result.scores.filter(({ method, group }) => method === name && !group.lead).map(({ skill }) => skill),
    );
  expect(verdictOf(result)[0]).toMatch(
    `Against the raw ensemble, emos gains ${(skillOf("emos") - skillOf("ensemble")).toFixed(3)} in skill`,
  );
});
