import { fit, loadModel, saveModel } from "@tailcast/forecast";
import { describe, expect, test } from "vitest";
import { at, csv, day, hoursOf, lists, NA, read, showers, spelled, times } from "../../../test/tables";
import { warningsOf } from "../../../test/warnings";

const rain = showers(64);

/** A saved and loaded model of a table with this header and a row for each of 60 days. */
async function modelOf(header, rowsOf, options = {}, variable = "precipitation") {
  const { table } = await read(csv(header, times(60, rowsOf).flat()), options);
  return loadModel(saveModel(fit(table, { method: "linear", refits: 0, variable })));
}
const daily = (header, written, ...rest) =>
  modelOf(header, (i) => [[day(i), rain[i], written(rain[i]), written(rain[i + 1])]], ...rest);
const membersOf = async (...given) => lists((await read(...given)).table.members);

describe("a model fitted to metres", async () => {
  const model = await daily("date,obs,m1,m2", (mm) => mm / 1000, { units: "m", obsUnits: "mm" });

  test("has today's file read in metres, and says so", async () => {
    const { table, facts, remarks, warnings } = await read("date,obs,m1,m2\n2022-06-01,25,0.02,0.03", {
      model,
    });
    expect([lists([table.obs, ...table.members]), facts.units, warnings]).toEqual([
      [[25], [20], [30]],
      { value: "m", basis: "model" },
      [],
    ]);
    expect(remarks[1]).toMatchObject({ code: "read-as-training", values: { units: "m" } });
  });

  test.each([
    ["an option", "m1,m2\n0.2,0.3", { units: "mm" }, [[0.2], [0.3]]],
    ["a label", "m1 (in),m2 (in)\n1,2", {}, [[25.4], [50.8]]],
    ["values that are impossible in metres", "m1,m2\n0.5,30", {}, [[0.5], [30]]],
  ])("gives way to %s", async (_, text, options, members) => {
    expect(await membersOf(text, { model, ...options })).toEqual(members);
  });

  test("does not give way to one gross error among many", async () => {
    const [first] = await membersOf(
      csv(
        "m1,m2",
        times(40, (i) => [i === 0 ? 50 : 0.02, 0.03]),
      ),
      { model },
    );
    expect(first[1]).toBe(20);
  });
});

test.each([
  ["K", 273.15, 12, 12],
  ["K", 273.15, 285.15, 12],
  ["degC", 0, 285.15, 12],
])("a model fitted to %s reads a temperature in either scale", async (units, offset, today, celsius) => {
  const model = await daily("date,obs (degC),m1,m2", (value) => value + offset, { units }, "temperature");
  expect(await membersOf(`m1,m2\n${today},${today}`, { model })).toEqual([[celsius], [celsius]]);
});

describe("a model fitted to running totals", async () => {
  const totals = (i) =>
    [1, 2, 3].map((days) => [
      at(24 * i),
      24 * days,
      rain[i + days],
      rain.slice(i + 1, i + days + 1).reduce((a, b) => a + b),
    ]);
  const model = await modelOf("init_time,lead,obs,m1", totals, { runningTotals: true });
  const today = (values) =>
    csv(
      "init_time,lead,m1",
      Object.entries(values).map(([lead, value]) => [at(0), lead, value]),
    );

  test.each([
    ["a whole run", { 24: 10, 48: 10, 72: 14 }, [10, 0, 4]],
    ["a run without its second step", { 24: 1, 72: 14 }, [1, NA]],
    ["a single late step", { 48: 14 }, [NA]],
    ["finer steps", { 0: 0, 12: 1, 24: 3, 36: 7, 48: 15 }, [NA, NA, 3, 6, 12]],
    ["the noise of packing", { 24: 0.002, 48: 0.001, 72: 0.001 }, [0.002, 0, 0]],
  ])("takes differences over its own periods of %s", async (_, values, amounts) => {
    const { table, warnings } = await read(today(values), { model });
    expect([[...table.members[0]], warnings]).toEqual([amounts, []]);
  });

  test("keeps to totals when one row among many falls", async () => {
    const text = csv(
      "init_time,lead,m1",
      times(4, (run) =>
        [1, 2, 3].map((step) => [day(run), 24 * step, run === 3 && step === 3 ? 0 : 10 * step]),
      ).flat(),
    );
    const { table, remarks } = await read(text, { model });
    expect([...table.members[0]]).toEqual([...times(11, () => 10), NA]);
    expect(warningsOf({ remarks })).toMatchObject([
      { code: "totals-fall", values: { falls: 1 }, advice: { runningTotals: false } },
    ]);
  });

  test("reads values that fall as amounts, with a warning that the option ends", async () => {
    const text = today({ 24: 10, 48: 2, 72: 14 });
    const [unasked, asked] = [await read(text, { model }), await read(text, { model, runningTotals: false })];
    expect(lists([unasked, asked].map(({ table }) => table.members[0]))).toEqual([
      [10, 2, 14],
      [10, 2, 14],
    ]);
    expect(warningsOf(unasked)).toMatchObject([
      { code: "totals-unlike-training", advice: { runningTotals: false } },
    ]);
    expect(asked.warnings).toEqual([]);
  });
});

describe("the columns and spellings of the training file", async () => {
  const dayFirst = (i) => day(i).split("-").reverse().join("/");
  const options = { issueTime: "run_day", station: "where", members: "a,b*", missing: ["gone"] };
  const model = await modelOf(
    "run_day,lead,where,obs,a,b1",
    (i) => [[dayFirst(i), 24, "A", rain[i], rain[i], 1]],
    options,
  );

  test("hold for today's", async () => {
    const { table } = await read("run_day,lead,where,a,b1,b2\n01/06/2021,24,A,1,gone,3", { model });
    expect([hoursOf(table.time), spelled(table.station), lists(table.members)]).toEqual([
      [24],
      ["A"],
      [[1], [NA], [3]],
    ]);
  });

  test("do not hold for a file of another layout", async () => {
    const { table } = await read("valid_time,lead,station,m1,m2\n2021-06-02,24,A,1,2", { model });
    expect([hoursOf(table.time), spelled(table.station), lists(table.members)]).toEqual([
      [24],
      ["A"],
      [[1], [2]],
    ]);
  });

  test("give way to an option", async () => {
    const { table } = await read("run_day,lead,where,a,b1\n01/06/2021,24,A,1,2", { model, time: "run_day" });
    expect(hoursOf(table.time)).toEqual([0]);
  });
});

test("a date beside steps means what it did in training, and the valid time for a model with no record", async () => {
  const rows = (i) => [[day(i), 24, rain[i], rain[i]]];
  const valid = await modelOf("date,step,obs,m1", rows);
  const issued = await modelOf("date,step,obs,m1", rows, { issueTime: "date" });
  const hours = [];
  for (const model of [valid, issued, { ...valid, input: undefined }])
    hours.push(...hoursOf((await read(`date,step,m1\n${day(0)},24,1`, { model })).table.time));
  expect(hours).toEqual([0, 24, 0]);
});

test("a single point is named as the model's points were", async () => {
  const model = await modelOf("date,lat,lon,obs,m1", (i) =>
    [51, 52].map((north) => [day(i), north, 5, rain[i], rain[i]]),
  );
  expect(spelled((await read(`date,lat,lon,m1\n${day(0)},52,5,1`, { model })).table.station)).toEqual([
    "52N 5E",
  ]);
});

describe("a model fitted to days", () => {
  const hourly = csv(
    "time,m1,m2",
    times(24, (i) => [at(i), 1, 2]),
  );

  test("doubts hours", async () => {
    const model = await daily("date,obs,m1,m2", Number);
    expect(warningsOf(await read(hourly, { model }))).toMatchObject([
      { code: "period-unlike-training", values: { hours: 1, fitted: 24 }, advice: { forecastPeriod: 24 } },
    ]);
    expect((await read(hourly, { model, forecastPeriod: 24 })).warnings).toEqual([]);
  });

  test("refuses hours where both periods are stated", async () => {
    const model = await daily("date,obs,m1,m2", Number, { forecastPeriod: 24 });
    await expect(read(hourly, { model, forecastPeriod: 1 })).rejects.toThrow(
      /cover 1 h, but the model's covered 24 h/,
    );
  });
});

test("a label that was overruled in training counts as none, and the model's unit is for a file without one", async () => {
  const model = await daily("date,obs (mm),m1 (mm),m2 (mm)", (mm) => mm / 1000, { units: "m" });
  expect(await membersOf("m1 (mm),m2 (mm)\n0.02,0.03", { model })).toEqual([[20], [30]]);
  expect(await membersOf(["units,m1\nin,1", "m1\n0.02"], { model })).toEqual([[25.4, 20]]);
});

test("a predictor beside the members is converted to its unit in training", async () => {
  const { table } = await read(
    csv(
      "date,obs,m1,radar (mm)",
      times(60, (i) => [day(i), rain[i], 1, rain[i]]),
    ),
    { predictor: "radar", numeric: ["radar"] },
  );
  const model = loadModel(saveModel(fit(table, { method: "linear", predictor: "radar", refits: 0 })));
  expect([...(await read("m1,radar (m)\n1,0.035", { model })).table.numbers.get("radar")]).toEqual([35]);
});

test("a decimal mark from training needs no proof, and gives way to the file's own", async () => {
  const model = await daily("date,obs,m1,m2", Math.round, { decimal: "comma" });
  expect(await membersOf("m1;m2\n1,234;2,345", { model })).toEqual([[1.234], [2.345]]);
  expect(await membersOf("m1,m2\n35.125,30.5", { model })).toEqual([[35.125], [30.5]]);
});

test("steps that are finer than in training only at the late leads are doubted", async () => {
  const run = (leads) => (i) => leads.map((lead) => [at(24 * i), lead, rain[i], rain[i]]);
  const model = await modelOf("init_time,lead,obs,m1", run([6, 12, 24, 36]));
  const warnings = async (leads) =>
    warningsOf(await read(csv("init_time,lead,obs,m1", run(leads)(0)), { model }));
  expect(await warnings([6, 12, 18, 24, 30, 36])).toMatchObject([
    { code: "period-unlike-training", values: { hours: 6, fitted: 12 } },
  ]);
  expect(await warnings([12, 24, 36])).toEqual([]);
});

test.each([
  ["mm/h", "rate-as-amount", { hours: [24] }],
  ["mm/6h", "period-unlike-training", { hours: 6 }],
])("a model of days doubts rain in %s", async (unit, code, values) => {
  const model = await daily("date,obs,m1,m2", Number);
  expect(warningsOf(await read(`date,m1 (${unit})\n${day(0)},1.5`, { model }))).toMatchObject([
    { code, values },
  ]);
});

test("a morning's bare date is doubted if it looks like one run, unless training had that column", async () => {
  const rows = (i) => [24, 48].map((lead) => [day(i), lead, rain[i], rain[i]]);
  const morning = csv("date,lead,obs,m1", rows(0));
  const [same, other] = [
    await modelOf("date,lead,obs,m1", rows),
    await modelOf("valid_time,lead,obs,m1", rows),
  ];
  expect((await read(morning, { model: same })).warnings).toEqual([]);
  expect(warningsOf(await read(morning, { model: other }))).toMatchObject([
    { code: "time-doubtful", advice: { issueTime: "date" } },
  ]);
});

test("codes for missing values add to those of the training file", async () => {
  const model = await daily("date,obs,m1,m2", Number, { missing: ["777"] });
  expect(await membersOf("m1,m2,m3\n777,888,5", { model, missing: ["888"] })).toEqual([[NA], [NA], [5]]);
});

test("a file that states no unit is in the model's, whatever the file beside it states", async () => {
  const model = await daily("date,obs,m1,m2", Number);
  const files = [`date,units,m1\n${day(0)},m,0.02`, `date,m1\n${day(1)},30`];
  expect(await membersOf(files, { model })).toEqual([[20, 30]]);
});

describe("a table that was read with no variable", () => {
  test.each([
    ["precipitation", "sum"],
    ["wind", "mean"],
    ["other", "mean"],
  ])("gives a model of %s the statistic %s", async (variable, statistic) => {
    const model = await daily("date,obs,m1,m2", Number, {}, variable);
    expect((await read("m1,m2\n1,2", { model })).facts.statistic).toEqual({
      value: statistic,
      basis: "model",
    });
  });

  test("gives any model its sums, if it was summed", async () => {
    const model = await daily("date,obs,m1,m2", Number, { period: 48 }, "other");
    expect(model.input.statistic).toBe("sum");
  });
});
