import { createRandom } from "@tailcast/core";
import { describe, expect, test } from "vitest";
import {
  fit,
  loadModel,
  predict,
  saveModel,
  selectRows,
  simulateForecasts,
  tableFromRows,
} from "../../index";

const DAY = 86_400_000;
const fitted = (table, variable = "precipitation") =>
  loadModel(saveModel(fit(table, { method: "climatology", refits: 0, variable })));
const mapped = (table, change) => ({ ...table, members: table.members.map((member) => member.map(change)) });
const first = (table, rows) => selectRows(table, [...new Array(rows).keys()]);
const row = (members) => tableFromRows([{ members }]);
/** The code and the values of each warning. */
const warnings = (model, table) =>
  predict(model, table)
    .remarks.filter(({ severity }) => severity === "warning")
    .map(({ code, values }) => ({ code, ...values }));
/** The climatology does not follow the members. */
const BEYOND_CLIMATOLOGY = "extrapolated; below ensemble";
const METRES = { code: "looks-like-metres" };
const UNLIKE = { code: "unlike-training" };
const misread = (units, takenAs) => ({ ...UNLIKE, units, takenAs, isTrainingUnit: false });
const trainedIn = (units, takenAs) => ({ ...UNLIKE, units, takenAs, isTrainingUnit: true });

/** Two years of a simulated variable with five members. `value` gets a seasonal swing and noise, each within ±1. */
function series(value) {
  const random = createRandom(1);
  const noise = () => 2 * random() - 1;
  return tableFromRows(
    Array.from({ length: 730 }, (_, day) => {
      const weather = 0.7 * Math.sin(day / 58) + 0.3 * noise();
      const draw = () => value(weather, noise());
      return { time: day * DAY, obs: draw(), members: Array.from({ length: 5 }, draw) };
    }),
  );
}

describe("rain", () => {
  const options = { stations: 1, leads: [24], years: 3, members: 5 };
  const train = simulateForecasts(options);
  const later = simulateForecasts({ ...options, seed: 2 });
  const model = fitted(train);
  const record = model.groups[0].range[1];

  test("ordinary days, one at a time or together, get next to no warning", () => {
    const warned = [...later.time.keys()].filter(
      (day) => warnings(model, selectRows(later, [day])).length > 0,
    );
    expect(warned.length).toBeLessThan(0.005 * later.rows);
    for (const days of [7, 30, later.rows]) expect(warnings(model, first(later, days))).toEqual([]);
  });

  test("a wet day in metres is named, even where training is not rounded", () => {
    const day = row([0.02, 0.024, 0.027, 0.022, 0.03]);
    expect(warnings(model, day)).toMatchObject([
      { ...METRES, evidence: "decimals", amount: 30, convertTo: "mm" },
    ]);
    expect(warnings(fitted(mapped(train, (value) => (value * Math.PI) / 3)), day)).toMatchObject([
      { ...METRES, evidence: "agreement" },
    ]);
    expect(warnings(model, row([20, 24, 27, 22, 30]))).toEqual([]);
  });

  test.each([{ units: "mm", isUnitStated: true }, { units: "m" }])(
    "drizzle that was read with %j is no suspect",
    (read) => {
      const input = { options: {}, runningTotals: false, isByPosition: false, ...read };
      expect(warnings(model, { ...row([0.02, 0.024, 0.027, 0.022, 0.03]), input })).toEqual([]);
    },
  );

  test("a trace in one member and a dry day are no suspects", () => {
    expect(warnings(model, row([0, 0, 0, 0.01, 0.03]))).toEqual([]);
    expect(warnings(model, row([0, 0, 0, 0, 0]))).toEqual([]);
  });

  test.each([
    [1 / 1000, 30, METRES],
    [1 / 1000, 1000, METRES],
    [1 / 25.4, 365, { ...misread("in", "mm"), side: "below" }],
    [10, 365, { ...misread("0.1 mm", "mm"), side: "above" }],
    [0, 120, { code: "constant-forecasts", value: 0, days: 120 }],
  ])("forecasts times %d on %d days are named", (factor, days, cause) => {
    const table = mapped(first(later, days), (value) => value * factor);
    expect(warnings(model, table)).toMatchObject([cause]);
  });

  test("mm that were read as metres are named, with the unit to read them in", () => {
    const input = { options: {}, units: "m", runningTotals: false, isByPosition: false };
    expect(warnings(model, { ...row([900, 1200, 2000, 1500, 400]), units: "mm", input })).toMatchObject([
      { ...misread("mm", "m"), readWith: "mm" },
    ]);
  });

  test("training that was in metres without saying so is named", () => {
    const inMetres = { ...mapped(train, (value) => value / 1000), units: undefined };
    expect(warnings(fitted(inMetres), row([2, 4, 7, 3, 5]))).toMatchObject([trainedIn("m", "mm")]);
    expect(warnings(fitted(inMetres), row([0.002, 0.004, 0.007, 0.003, 0.005]))).toEqual([]);
  });

  test.each([2, 5])("a storm of %d times the record is marked, and gets no warning", (factor) => {
    const prediction = predict(model, row([0.96, 0.97, 0.98, 0.99, 1].map((x) => x * factor * record)));
    expect(prediction).toMatchObject({ warnings: [], rowNotes: [BEYOND_CLIMATOLOGY] });
  });

  test("temperatures and copies of one forecast are told by their spread", () => {
    const temperatures = series((weather, noise) => 15 + 5 * weather + 0.3 * noise);
    expect(warnings(model, first(temperatures, 10))).toEqual([{ code: "members-too-close" }]);
    expect(warnings(model, row([8, 8, 8, 8, 8]))).toEqual([{ code: "members-too-close" }]);
  });

  test("a single forecast is judged too", () => {
    const single = (table) => ({ ...table, members: [], numbers: new Map([["fcst", table.members[0]]]) });
    const own = fitted(single(train));
    expect(warnings(own, tableFromRows([{ fcst: 0.0243 }]))).toMatchObject([METRES]);
    expect(warnings(own, single(mapped(first(later, 10), () => 7)))).toMatchObject([
      { code: "constant-forecasts", value: 7 },
    ]);
    expect(warnings(own, single(later))).toEqual([]);
  });
});

test("running totals are told from amounts, unless training grew with the lead too", () => {
  const leads = [24, 48, 72, 96];
  const train = simulateForecasts({ stations: 1, leads, years: 1, members: 8 });
  const run = (amounts) =>
    tableFromRows(
      leads.map((lead, step) => ({
        lead,
        time: (step + 1) * DAY,
        members: [4, 5, 6, 7, 8, 9, 10, 11].map((share) => (share * amounts[step]) / 10),
      })),
    );
  expect(warnings(fitted(train), run([3, 8, 10, 14]))).toEqual([{ code: "looks-like-totals" }]);
  expect(warnings(fitted(train), run([3, 5, 2, 4]))).toEqual([]);
  const growing = mapped(train, (value, i) => (value * train.lead[i]) / 24);
  expect(warnings(fitted(growing), run([3, 8, 10, 14]))).toEqual([]);
});

test("kelvin and Fahrenheit are told from Celsius, and a heat wave is not blamed", () => {
  const train = series((weather, noise) => 10 + 15 * weather + noise);
  const model = fitted(train, "temperature");
  const day = row([19, 20, 20.5, 21, 22]);
  const inKelvin = (table) => mapped(table, (value) => value + 273.15);
  expect(warnings(model, inKelvin(day))).toMatchObject([{ ...misread("K", "degC"), convertTo: "degC" }]);
  expect(
    warnings(
      model,
      mapped(day, (value) => 32 + 1.8 * value),
    ),
  ).toMatchObject([misread("degF", "degC")]);
  expect(warnings(fitted(inKelvin(train), "temperature"), day)).toMatchObject([trainedIn("K", "degC")]);
  expect(
    predict(
      model,
      mapped(day, (value) => value + 13),
    ),
  ).toMatchObject({ warnings: [], rowNotes: [BEYOND_CLIMATOLOGY] });
});

test("cfs are told from m3/s, and a flood is not blamed", () => {
  const train = { ...series((weather, noise) => 50 * Math.exp(weather + 0.1 * noise)), units: "m3/s" };
  const model = fitted(train, "other");
  const day = row([46, 48, 50, 52, 55]);
  expect(
    warnings(
      model,
      mapped(day, (value) => value * 35.3),
    ),
  ).toMatchObject([misread("cfs", "m3/s")]);
  expect(warnings(model, row([0, 0, 0, 0, 0]))).toMatchObject([{ ...UNLIKE, side: "below" }]);
  expect(
    predict(
      model,
      mapped(day, (value) => value * 7),
    ),
  ).toMatchObject({ warnings: [], rowNotes: [BEYOND_CLIMATOLOGY] });
});

describe("a table that was not read as training was", () => {
  const plain = { options: {}, runningTotals: false, isByPosition: false };
  const train = simulateForecasts({ stations: 1, leads: [24], years: 1, members: 3 });
  const day = row([0, 2, 5]);

  test("gets a warning if training was converted, until it states a unit", () => {
    const model = fitted({ ...train, input: { ...plain, units: "in" } });
    const converted = { code: "reading-forgotten", option: "units", from: "in", to: "mm" };
    expect(warnings(model, day)).toEqual([{ ...converted, convertTo: "mm" }]);
    expect(warnings(model, { ...day, input: plain })).toEqual([{ ...converted, readWith: "in" }]);
    expect(warnings(model, { ...day, units: "mm" })).toEqual([]);
    expect(warnings(model, { ...day, units: "mm", input: { ...plain, units: "in" } })).toEqual([]);
    expect(warnings(fitted({ ...train, input: { ...plain, units: "mm" } }), day)).toEqual([]);
  });

  test("gets a warning if training was of running totals, unless the reader knew that", () => {
    const model = fitted({ ...train, input: { ...plain, runningTotals: true } });
    expect(warnings(model, { ...day, input: plain })).toEqual([
      { code: "reading-forgotten", option: "runningTotals" },
    ]);
    expect(warnings(model, { ...day, input: { ...plain, runningTotals: true } })).toEqual([]);
    expect(warnings(model, { ...day, input: { ...plain, isLikeModel: true } })).toEqual([]);
  });
});
