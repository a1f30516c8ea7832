import { expect, test } from "vitest";
import { DAY } from "../../test/archives";
import { selectRows, simulateForecasts, verdictOf, verify } from "../index";

/** Observations 0, 1, 2, … with a q0.9 of 1, so that the losses are 0.1, 0, 0.9, 1.8, …. */
function tableOf({ days, stations = 1, leads = 1 }) {
  const rows = Array.from({ length: days * stations * leads }, (_, row) => row);
  const leadOf = (row) => Math.floor(row / stations) % leads;
  return {
    rows: rows.length,
    obs: rows,
    time: rows.map((row) => DAY * (Math.floor(row / stations / leads) + leadOf(row))),
    lead: rows.map((row) => 24 * leadOf(row)),
    station: { names: rows.slice(0, stations).map(String), codes: rows.map((row) => row % stations) },
    numbers: new Map([["q0.9", rows.map(() => 1)]]),
  };
}

test("verify gives three days their loss and their count of exceedances, and judges nothing else", () => {
  const result = verify(tableOf({ days: 3 }));
  expect(result).toMatchObject({ rows: 3, days: 3, folds: "none", comparisons: [], calibration: [] });
  expect(result.scores[0]).toMatchObject({
    method: "forecast",
    score: expect.closeTo(1 / 3, 12),
    skill: Number.NaN,
    exceedanceRatio: Number.NaN,
    tailRatio: Number.NaN,
    exceedances: 1,
    expectedExceedances: expect.closeTo(0.3, 12),
  });
  expect(verdictOf(result)).toEqual([]);
  expect(result.caveats).toEqual([
    expect.stringMatching(
      /^Skill and significance cannot be judged from 3 rows and 3 days.*20 rows and 10 days/,
    ),
    expect.stringMatching(/^The tail ratio and reliability cannot .* 50 rows at level 0.9,/),
  ]);
});

test.each([
  [{ days: 19 }, { skill: false, verdict: false, caveats: 2 }],
  [{ days: 20 }, { skill: true, verdict: true, caveats: 1 }],
  [{ days: 49 }, { skill: true, verdict: true, caveats: 1 }],
  [{ days: 50 }, { skill: true, verdict: true, caveats: 0 }],
  [
    { days: 1, stations: 60 },
    { skill: false, verdict: false, caveats: 2 },
  ],
  [
    { days: 1, stations: 5, leads: 12 },
    { skill: false, verdict: false, caveats: 2 },
  ],
  [
    { days: 9, stations: 6 },
    { skill: true, verdict: false, caveats: 2 },
  ],
  [
    { days: 10, stations: 6 },
    { skill: true, verdict: true, caveats: 0 },
  ],
])("verify on %j gives %j", (size, expected) => {
  const result = verify(tableOf(size));
  expect({
    skill: result.scores.some(({ skill }) => !Number.isNaN(skill)),
    verdict: verdictOf(result).length > 0,
    caveats: result.caveats.length,
  }).toEqual(expected);
});

test("verify counts the exceedances of one day at many stations, and gives no ratio", () => {
  const { scores, calibration } = verify(tableOf({ days: 1, stations: 60 }));
  expect([scores[0].exceedances, scores[0].exceedanceRatio, calibration]).toEqual([58, Number.NaN, []]);
});

test("verify refuses a table with no row to score, and says why", () => {
  expect(() => verify({ ...tableOf({ days: 1 }), obs: [null] })).toThrow(/1 with no observation/);
});

test("a figure is NaN only where a caveat says that it cannot be judged, wet or dry", () => {
  const wet = simulateForecasts({ stations: 2, leads: [24, 48], years: 1, members: 5 });
  const dry = {
    ...wet,
    obs: wet.obs.map(() => 0),
    members: wet.members.map((member) => member.map(() => 0)),
  };
  for (const table of [wet, dry]) {
    for (let count = 1; count <= 24; count++) {
      const rows = new Int32Array(count).map((_, row) => row);
      const result = verify(selectRows(table, rows), { highForecasts: true });
      expect(result.rows).toBe(count);
      JSON.stringify(result, (key, value) => {
        const isExplained =
          ["skill", "seasonalSkill", "exceedanceRatio", "tailRatio", "crpsSkill"].includes(key) &&
          result.caveats.join().includes("no climatology");
        if (Number.isNaN(value) && !isExplained) expect.fail(`${key} is NaN with ${count} rows`);
        return value;
      });
    }
  }
});
