import { expect, test } from "vitest";
import { codesOf, valuesFor } from "../../../core/test/remarks";
import {
  describeTable,
  evaluate,
  fit,
  loadModel,
  predict,
  saveModel,
  simulateForecasts,
  verify,
} from "../index";

const table = simulateForecasts({ stations: 2, leads: [24, 48], years: 3, members: 9 });
const top = table.obs.map((_, row) => Math.max(...table.members.map((member) => member[row])));
const yearOf = (row) => new Date(table.time[row]).getUTCFullYear();
const raw = { methods: ["climatology", "ensemble"] };
const withColumns = (columns, rest = {}) => ({
  ...table,
  members: [],
  numbers: new Map(Object.entries(columns)),
  ...rest,
});

test("under where, models learn from all rows and climatology from those that meet it", () => {
  const counter = {
    name: "counter",
    fit: (cases) => ({ predict: ({ length }) => ({ length, quantile: () => cases.length }) }),
  };
  const { rows, forecasts } = evaluate(table, {
    methods: ["climatology", counter],
    levels: [0.9371],
    where: "max > 5",
  });
  const row = top.findIndex((value) => value > 5);
  const trains = (other) => yearOf(other) !== yearOf(row) && table.lead[other] === table.lead[row];
  const met = table.obs.filter((_, other) => trains(other) && top[other] > 5).sort();
  expect(rows).toBe(top.filter((value) => value > 5).length);
  expect(forecasts.map(({ quantiles }) => quantiles[0][row])).toEqual([
    met[Math.ceil(0.9371 * met.length) - 1],
    top.filter((_, other) => trains(other)).length,
  ]);
});

test("a year's observations do not reach its forecasts under where and season", () => {
  const options = { ...raw, where: "mean>1,lead<=24", season: "11-01:02-29" };
  const changed = { ...table, obs: table.obs.map((y, row) => (yearOf(row) === yearOf(0) ? y + 100 : y)) };
  const first = (data) =>
    evaluate(data, options).forecasts[0].quantiles[0].filter((_, row) => yearOf(row) === yearOf(0));
  expect(first(changed)).toEqual(first(table));
  expect(first(table).some(Number.isFinite)).toBe(true);
});

test.each([
  [{ where: "obs>5" }, /cannot use the observation/],
  [{ where: "max>" }, /cannot read/],
  [{ where: "wind>5" }, /"wind"/],
  [{ where: "max>1e9" }, /no usable row/],
  [{ where: "station=nowhere" }, /no row has/],
  [{ season: "02-30:04-01" }, /MM-DD:MM-DD/],
])("evaluate refuses %j", (options, message) => {
  expect(() => evaluate(table, { ...raw, ...options })).toThrow(message);
});

test("a season may span New Year, and a saved model marks rows outside it", () => {
  const season = "12-31:01-02";
  expect(describeTable(table, { season }).rows).toBe(3 * 3 * 4);
  const model = loadModel(saveModel(fit(table, { method: "climatology", season })));
  expect(predict(model, table).rowNotes.filter((note) => !note.includes("out of season"))).toHaveLength(36);
});

test("comparisons and station bands agree with the scores", () => {
  const { scores, comparisons, skillByLead } = evaluate(table, {
    ...raw,
    by: ["lead", "station"],
    levels: [0.8, 0.9],
  });
  const own = scores.filter(({ method }) => method === "ensemble");
  expect(comparisons[0]).toMatchObject({ method: "ensemble", level: 0.8, decidable: true });
  expect(comparisons[0].skillDifference).toBeCloseTo(own[0].skill, 12);
  expect(comparisons[2].level).toBeNull();
  expect(comparisons[2].skillDifference).toBeCloseTo((own[0].skill + own[1].skill) / 2, 12);
  const skills = own
    .filter(({ group, level }) => group.lead === 48 && level === 0.9)
    .map(({ skill }) => skill);
  expect(skillByLead.at(-1).stationBand).toEqual(
    skills.sort((a, b) => a - b).map((skill) => expect.closeTo(skill, 12)),
  );
});

test("verify scores members as evaluate does", () => {
  const options = { where: "max>2", season: "04-15:10-15" };
  expect(verify(table, options).scores).toEqual(evaluate(table, { ...raw, ...options }).scores);
});

test("verify takes negative data, counts missing rows, notes crossings and ignores intervals", () => {
  const low = top.map((value) => value - 20);
  const columns = { "q0.5": low.with(0, Number.NaN).with(1, 999), "q0.9": low, "q0.9_high": top };
  const result = verify(withColumns(columns, { obs: table.obs.map((y) => y - 20) }));
  expect([result.rows, result.levels]).toEqual([table.rows - 1, [0.5, 0.9]]);
  expect(valuesFor(result, "rows-left-out")).toMatchObject([{ reasons: { "a quantile missing": 1 } }]);
  expect(valuesFor(result, "quantiles-cross")).toMatchObject([{ rows: 1 }]);
});

test("verify falls back on in-sample climatology, and says so", () => {
  const result = verify(withColumns({ "q0.9": top, fold: top.map(() => 1) }));
  expect(codesOf(result)).toContain("climatology-in-sample");
  expect(result.scores[1].skill).toBeGreaterThan(0);
});
