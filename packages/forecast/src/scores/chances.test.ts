import { createRandom } from "@tailcast/core";
import { parseUnit } from "@tailcast/core/internal";
import { describe, expect, test } from "vitest";
import { codesOf, valuesFor } from "../../../core/test/remarks";
import { evaluate, findingsOf, simulateForecasts, tableFromColumns, verify } from "../index";

const DAY = 86_400_000;

/** A day of exponential rain with a known scale for each row, and the true chance of more than 20. */
function truth(days, seed = 1) {
  const random = createRandom(seed);
  const scales = Array.from({ length: days }, () => 1 - 6 * Math.log(random()));
  return {
    obs: scales.map((scale) => -scale * Math.log(random())),
    time: scales.map((_, day) => day * DAY),
    chances: scales.map((scale) => Math.exp(-20 / scale)),
  };
}
const withColumns = ({ obs, time }, columns) => ({
  ...tableFromColumns({ obs, time }),
  numbers: new Map(Object.entries(columns)),
});
const total = (result, method) => result.thresholds.find((score) => score.method === method);

describe("verify", () => {
  test("scores a column of chances alone, against the share of events in the other folds", () => {
    const obs = [30, 0, 0, 0, 30, 30, 0, 0, 0, 0, ...new Array(10).fill(20)];
    const fold = obs.map((_, row) => (row < 4 ? 1 : 2));
    const result = verify(withColumns({ obs }, { exceed20: obs.map(() => 0.1), fold }));
    const climate = (1 * (14 / 16) ** 2 + 3 * (2 / 16) ** 2 + 2 * (3 / 4) ** 2 + 14 * (1 / 4) ** 2) / 20;
    const brier = (3 * 0.81 + 17 * 0.01) / 20;
    expect(total(result, "forecast")).toMatchObject({ n: 20, events: 3, rocArea: 0.5 });
    expect(total(result, "forecast").brierSkill).toBeCloseTo(1 - brier / climate, 12);
    expect([result.scores, result.levels]).toEqual([[], []]);
  });

  test("a blank chance leaves its row out of that amount alone, with a note", () => {
    const data = truth(100);
    const result = verify(withColumns(data, { "q0.9": data.obs, exceed20: data.chances.with(3, null) }));
    expect([result.rows, total(result, "forecast").n]).toEqual([100, 99]);
    expect(valuesFor(result, "chances-lacking")).toEqual([
      { method: "forecast", side: "above", amount: 20, rows: 1, total: 100 },
    ]);
  });

  test("percentages are not scored as chances, and a label is no amount", () => {
    const data = truth(100);
    const percent = data.chances.map((chance) => 100 * chance);
    const result = verify(withColumns(data, { "q0.9": data.obs, exceed20: percent, exceed_2: data.chances }));
    expect(result.thresholds).toEqual([]);
    const row = percent.findIndex((value) => value > 1);
    expect(codesOf(result, "warning")).toEqual(["chances-not-scored"]);
    expect(valuesFor(result, "chances-not-scored")).toEqual([
      { column: "exceed20", row: row + 1, value: percent[row] },
    ]);
    expect(valuesFor(result, "labels-not-scored")).toEqual([{ columns: ["exceed_2"] }]);
  });

  test("an amount is converted with the forecasts that it came with", () => {
    const data = truth(100);
    const input = { options: {}, units: parseUnit("cm").name };
    const result = verify({ ...withColumns(data, { exceed2: data.chances }), units: "mm", input });
    expect(total(result, "forecast")).toMatchObject({
      amount: 20,
      events: data.obs.filter((value) => value > 20).length,
    });
  });
});

describe("the advice", () => {
  const data = truth(6000);
  const adviceFor = (chances, part = data) =>
    findingsOf(verify(withColumns(part, { exceed20: chances })), "mm").advice[0];

  test("is the cost ratio for calibrated chances, with the counts that it gave", () => {
    const { record, sentence } = adviceFor(data.chances);
    const hits = data.obs.filter((value, row) => value > 20 && data.chances[row] >= 0.1).length;
    expect(record).toMatchObject({ trigger: 0.1, hits });
    expect(sentence).toContain(
      `warn of more than 20 mm when forecast gives a chance of 10% or more. Row by row, that caught ${hits} of`,
    );
  });

  test("is a lower chance for chances that are five times too low", () => {
    expect(adviceFor(data.chances.map((chance) => chance / 5)).record.trigger).toBeLessThanOrEqual(0.03);
  });

  test("is withheld for chances that tell nothing, and for one long storm", () => {
    expect(adviceFor(data.chances.map(() => 0.05)).sentence).toMatch(/did no better than never warning/);
    const storm = {
      time: data.time.slice(0, 100),
      obs: data.obs.slice(0, 100).map((_, day) => (day < 15 ? 30 : 0)),
    };
    expect(
      adviceFor(
        storm.obs.map((value) => value / 30),
        storm,
      ).sentence,
    ).toMatch(/cannot be judged: it came in 15 of 100 rows/);
  });
});

test("evaluate scores the chances that its methods give out of fold, and they change no other score", () => {
  const table = simulateForecasts({ stations: 2, leads: [24, 72], years: 3, members: 9 });
  const options = { methods: ["climatology", "ensemble", "emos"], levels: [0.9] };
  const result = evaluate(table, { ...options, exceed: [10] });
  const [, , { quantiles, exceedances }] = result.forecasts;
  // A quantile is above the amount exactly where the amount's chance is above 1 − level.
  expect(Array.from(exceedances[0].values, (chance) => chance > 0.1)).toEqual(
    Array.from(quantiles[0], (value) => value > 10),
  );
  const squares = exceedances[0].values.map((chance, row) => (chance - +(table.obs[row] > 10)) ** 2);
  expect(total(result, "emos").brier).toBeCloseTo(
    squares.reduce((sum, square) => sum + square) / table.rows,
    12,
  );
  expect(total(result, "climatology").brierSkill).toBe(0);
  expect(result.thresholds.filter(({ method }) => method === "emos").map(({ group }) => group)).toEqual([
    {},
    { lead: 24 },
    { lead: 72 },
  ]);
  expect(result.scores).toEqual(evaluate(table, options).scores);
});
