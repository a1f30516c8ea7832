import { checkForecastMethod } from "@tailcast/core/testing";
import { expect, test } from "vitest";
import {
  blend,
  evaluate,
  fit,
  forecastMethod,
  loadModel,
  predict,
  saveModel,
  selectRows,
  simulateForecasts,
} from "../../index";

const table = simulateForecasts({ stations: 4, leads: [24], years: 3, members: 11 });
const quantilesOf = (data, options) =>
  predict(fit(data, { refits: 0, ...options }), data, { levels: [0.99] }).quantiles[0].values;
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const meanSkill = (data, options) =>
  mean(
    evaluate(data, { methods: ["auto"], ...options })
      .scores.filter(({ group }) => !group.lead)
      .map(({ skill }) => skill),
  );

test("a blend is the mean of its methods' quantiles, and can be saved by name", () => {
  const [emos, linear] = ["emos", "linear"].map((method) => quantilesOf(table, { method }));
  const model = loadModel(saveModel(fit(table, { method: "emos+linear", refits: 0 })));
  const [{ values }] = predict(model, table, { levels: [0.99] }).quantiles;
  const row = table.members[0].findIndex((value) => value > 3);
  expect(values[row]).toBeCloseTo((emos[row] + linear[row]) / 2, 10);
});

test("blend keeps the method contract", () => {
  expect(() =>
    checkForecastMethod(blend([forecastMethod("climatology"), forecastMethod("emos")], [1, 3])),
  ).not.toThrow();
});

test("auto learns that one station is wetter than its forecasts", () => {
  const isWet = (_, row) => table.station.codes[row] === 0;
  const changed = { ...table, obs: table.obs.map((value, row) => (isWet(0, row) ? 2 * value : value)) };
  const [before, after] = [table, changed].map((data) => quantilesOf(data, {}));
  const ratio = (passes) => mean(after.filter(passes)) / mean(before.filter(passes));
  expect(ratio(isWet)).toBeGreaterThan(1.2 * ratio((_, row) => !isWet(0, row)));
});

test("useless covariates do auto little harm, and a useful one helps", () => {
  const noise = Array.from({ length: 20 }, (_, j) => [
    `noise${j}`,
    table.obs.map((_, row) => Math.sin(row * row * (j + 1.5))),
  ]);
  const hint = ["hint", table.obs.map((value, row) => value * (1 + 0.5 * Math.sin(row * row)))];
  const skillWith = (columns) => meanSkill({ ...table, numbers: new Map(columns) }, { covariates: ["*"] });
  const plain = meanSkill(table, {});
  expect(skillWith(noise)).toBeGreaterThan(plain - 0.02);
  expect(skillWith([...noise, hint])).toBeGreaterThan(plain + 0.1);
});

test.each(["climatology", "linear", "cst", "auto"])(
  "the intervals of %s hold the quantile, widen with confidence, and survive saving",
  (method) => {
    const model = fit(table, { method, refits: 10 });
    const [narrow, wide] = [0.5, 0.95].map(
      (interval) => predict(model, table, { levels: [0.995], interval }).quantiles[0],
    );
    const isNested = (value, row) =>
      wide.interval.low[row] <= narrow.interval.low[row] &&
      narrow.interval.low[row] <= value &&
      value <= narrow.interval.high[row] &&
      narrow.interval.high[row] < wide.interval.high[row];
    expect(narrow.values.every(isNested)).toBe(true);
    expect(
      predict(loadModel(saveModel(model)), table, { levels: [0.995], interval: 0.95 }).quantiles[0],
    ).toEqual(wide);
  },
);

test("intervals narrow with more data", () => {
  const [few, many] = [1, 16].map((years) => {
    const model = fit(simulateForecasts({ stations: 1, leads: [24], years, members: 11 }));
    const [{ interval }] = predict(model, table, { levels: [0.99], interval: 0.9 }).quantiles;
    return mean(interval.high) - mean(interval.low);
  });
  expect(many).toBeLessThan(few / 2);
});

test("an interval needs refits", () => {
  expect(() => predict(fit(table, { refits: 0 }), table, { interval: 0.9 })).toThrow(/`refits: 0`/);
});

test.each([32, 44, 49])("auto gives quantiles of the data's size on a short, odd record: seed %d", (seed) => {
  const whole = simulateForecasts({ stations: 1 + (seed % 3), leads: [24], years: 1, members: 11, seed });
  const short = selectRows(
    whole,
    Int32Array.from({ length: 200 }, (_, row) => row),
  );
  const records = [
    { ...short, members: short.members.map((member) => member.map(() => 0)), obs: short.obs.map(Math.round) },
    { ...short, obs: short.members[0] },
  ];
  for (const record of records) {
    for (const variable of ["precipitation", "temperature", "other"]) {
      const [{ values }] = predict(fit(record, { variable, refits: 10 }), record, {
        levels: [0.9],
        interval: 0.9,
      }).quantiles;
      expect(mean(values)).toBeLessThan(Math.max(...record.obs));
    }
  }
});

test("a refit to a few rows that does not converge does not stop the fit", () => {
  const whole = simulateForecasts({ stations: 3, leads: [24], years: 1, members: 11, seed: 92 });
  const short = selectRows(
    whole,
    Int32Array.from({ length: 60 }, (_, row) => row),
  );
  const [{ interval }] = predict(fit({ ...short, obs: short.obs.map(Math.round) }), short, {
    interval: 0.9,
  }).quantiles;
  expect(interval.high.every(Number.isFinite)).toBe(true);
});
