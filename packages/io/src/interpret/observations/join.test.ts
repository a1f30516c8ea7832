import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { valuesFor } from "../../../../core/test/remarks";
import { at, csv, day, NA, read, showers, spelled, times } from "../../../test/tables";
import { warningsOf } from "../../../test/warnings";

const total = (values) => Number(values.reduce((sum, value) => sum + value, 0).toFixed(6));
const obsOf = async (...given) => [...(await read(...given)).table.obs];

describe("finer observations of rain", () => {
  const hourly = showers(72);
  const days = times(3, (i) => total(hourly.slice(24 * i, 24 * i + 24)));
  const byDate = csv(
    "date,m1",
    times(3, (i) => [day(i), days[i]]),
  );
  const from = (first, values = hourly) =>
    csv(
      "time,obs",
      values.map((value, i) => [at(first + i), value]),
    );

  test.each([0, 1])("whose hours count from %d make up calendar days", async (first) => {
    const { table, facts, remarks } = await read(byDate, { observations: from(first) });
    expect([...table.obs]).toEqual(days);
    expect([facts.period.value, facts.obsPeriod.value]).toEqual([[24], [1]]);
    expect(valuesFor({ remarks }, "observations-gathered")).toEqual([
      { statistic: "sum", hours: 24, obsHours: 1 },
    ]);
  });

  test("whose hours count to 24 end their steps, wherever the record starts", async () => {
    const rows = hourly.map((value, i) => [day(Math.floor(i / 24)), (i % 24) + 1, value]).slice(5, -5);
    expect(await obsOf(byDate, { observations: csv("date,hour,obs", rows) })).toEqual([NA, days[1], NA]);
  });

  test("that are reported just before the hour count to that hour", async () => {
    expect(await obsOf(byDate, { observations: from(0.9) })).toEqual(days);
  });

  test("with their own start and end are summed by those", async () => {
    const rows = hourly.map((value, i) => [at(i), at(i + 1), value]);
    expect(await obsOf(byDate, { observations: csv("start_time,end_time,obs", rows) })).toEqual(days);
  });

  test("that fill every sixth row of an hourly file cover six hours", async () => {
    const sums = hourly.map((_, i) => (i % 6 === 5 ? total(hourly.slice(i - 5, i + 1)) : ""));
    expect(await obsOf(byDate, { observations: from(1, sums), variable: "precipitation" })).toEqual(days);
  });

  test("that list only the wet hours are refused", async () => {
    const wet = hourly.flatMap((value, i) => (value > 0 ? [[at(i), value]] : []));
    await expect(read(byDate, { observations: csv("time,obs", wet) })).rejects.toThrow(/0 for the dry ones/);
  });

  test("leave a day that lacks an hour without one", async () => {
    expect(await obsOf(byDate, { observations: from(0, hourly.with(30, "")) })).toEqual([
      days[0],
      NA,
      days[2],
    ]);
  });

  test("are summed up to the valid time of a run, over steps that grow", async () => {
    const leads = [3, 6, 12, 18];
    const forecasts = csv(
      "init_time,lead,m1",
      leads.map((lead) => [at(12), lead, 1]),
    );
    expect(await obsOf(forecasts, { observations: from(1) })).toEqual(
      leads.map((lead, j) => total(hourly.slice(12 + (leads[j - 1] ?? 0), 12 + lead))),
    );
  });

  test("are summed over a period that the option states", async () => {
    const observations = csv(
      "date,obs",
      times(5, (i) => [day(i), 2 ** i]),
    );
    expect(
      await obsOf(
        csv("date,m1", [
          [day(2), 1],
          [day(4), 1],
        ]),
        { observations, forecastPeriod: 72 },
      ),
    ).toEqual([7, 28]);
  });

  test("may be hourly at one station and daily at another", async () => {
    const rain = showers(24 * 12);
    const daily = times(12, (i) => total(rain.slice(24 * i, 24 * i + 24)));
    const observations = csv("time,station,obs", [
      ...rain.map((value, i) => [at(i), "A", value]),
      ...daily.map((value, i) => [at(24 * i), "B", value]),
    ]);
    const forecasts = csv(
      "date,station,m1",
      ["A", "B"].flatMap((station) => daily.map((value, i) => [day(i), station, value])),
    );
    expect(await obsOf(forecasts, { observations })).toEqual([...daily, ...daily]);
  });

  test("show by their fit which day a date with a lead names", async () => {
    const rain = showers(4 * 90);
    const sums = times(89, (i) => total(rain.slice(4 * i, 4 * i + 4)));
    const observations = csv(
      "time,obs",
      rain.map((value, i) => [at(6 * i + 6), value]),
    );
    for (const offset of [0, 1]) {
      const forecasts = csv(
        "valid_date,lead,m1",
        sums.map((sum, i) => [day(i + offset), 24, sum]),
      );
      expect(await obsOf(forecasts, { observations })).toEqual(sums);
    }
  });

  test("give the sum of their parts, whatever the two steps and the gaps", async () => {
    const steps = fc.constantFrom([1, 6], [1, 24], [3, 12], [0.25, 1], [1 / 6, 3], [12, 24]);
    await fc.assert(
      fc.asyncProperty(steps, fc.nat(1000), fc.nat(40), async ([fine, coarse], seed, gap) => {
        const parts = Math.round(coarse / fine);
        const rain = showers(6 * parts, seed).map((value, i) => (i === gap ? NA : value));
        const observations = csv(
          "time,obs",
          rain.map((value, i) => [at(fine * (i + 1) + 1e-6), value]),
        );
        const forecasts = csv(
          "init_time,lead,m1",
          times(6, (j) => [at(0), coarse * (j + 1), 1]),
        );
        expect(await obsOf(forecasts, { observations, variable: "precipitation" })).toEqual(
          times(6, (j) => total(rain.slice(j * parts, (j + 1) * parts))),
        );
      }),
      { seed: 1, numRuns: 40 },
    );
  });
});

describe("finer observations of a level", () => {
  const observations = csv(
    "time,obs",
    times(48, (i) => [at(i + 1), 100 + i]),
  );
  const forecasts = (name = "m1") =>
    csv(`init_time,lead,${name}`, [
      [at(0), 6, 110],
      [at(0), 12, 110],
    ]);

  test.each([
    ["the statistic", "m1", { statistic: "instant" }],
    ["their unit", "m1 (cfs)", {}],
    ["the variable", "m1", { variable: "temperature" }],
  ])("are not summed, going by %s", async (_, name, options) => {
    expect(await obsOf(forecasts(name), { observations, ...options })).toEqual([105, 111]);
  });

  test("are averaged over a period that is stated", async () => {
    expect(await obsOf(forecasts(), { observations, forecastPeriod: 6, variable: "flow" })).toEqual([
      102.5, 108.5,
    ]);
  });

  test("beside dates alone get a warning", async () => {
    const reading = await read(csv("date,m1 (cfs)", [[day(1), 110]]), { observations });
    expect(warningsOf(reading)).toMatchObject([{ code: "period-unknown", values: { step: 1 } }]);
    expect(warningsOf(reading)[0].phrase.parts).toContainEqual({ option: "forecastPeriod", value: 24 });
  });
});

describe("coarser observations of rain", () => {
  const quarters = showers(4 * 40);
  const days = times(40, (i) => total(quarters.slice(4 * i, 4 * i + 4)));
  const observations = csv(
    "time,obs",
    days.map((sum, i) => [at(24 * i + 24), sum]),
  );
  const forecasts = (valueAt, count = quarters.length) =>
    csv(
      "time,m1",
      times(count, (i) => [at(6 * i + 6), valueAt(i)]),
    );

  test("are refused", async () => {
    await expect(
      read(
        forecasts((i) => quarters[i]),
        { observations },
      ),
    ).rejects.toThrow(/observations cover 24 h, but the forecasts come every 6 h/);
  });

  test("get a warning where too few rows tell", async () => {
    const reading = await read(
      forecasts((i) => quarters[i], 8),
      { observations },
    );
    expect(valuesFor(reading, "periods-differ")).toEqual([{ hours: 6, obsHours: 24 }]);
  });

  test("are joined to sums over a day that come more often", async () => {
    const obs = await obsOf(
      forecasts((i) => total(quarters.slice(Math.max(0, i - 3), i + 1))),
      { observations },
    );
    expect(obs.filter(Number.isFinite)).toEqual(days);
  });
});

describe("periods that a file states", () => {
  const observations = (end) =>
    csv(
      "time,period_start,period_end,obs",
      times(4, (i) => [at(24 * i + 12), at(24 * i + end - 24), at(24 * i + end), 10 + i]),
    );
  const run = csv("init_time,lead,m1", [
    [at(0), 24, 1],
    [at(0), 48, 1],
  ]);

  test("meet a run's periods, and a date's day", async () => {
    expect(await obsOf(run, { observations: observations(24) })).toEqual([10, 11]);
    expect(
      await obsOf(
        csv("date,m1", [
          [day(1), 1],
          [day(2), 1],
        ]),
        { observations: observations(24) },
      ),
    ).toEqual([11, 12]);
  });

  test("that are hours apart get a warning", async () => {
    const { table, remarks } = await read(run, { observations: observations(32) });
    expect([...table.obs]).toEqual([10, 11]);
    expect(warningsOf({ remarks })).toMatchObject([
      { code: "periods-apart", values: { hoursApart: 8 }, advice: { shiftObs: 24 } },
    ]);
  });

  test("give way to a shift, which works on the times as they stand", async () => {
    expect(await obsOf(run, { observations: observations(24), shiftObs: 24 })).toEqual([10, 11]);
    expect(await obsOf(run, { observations: observations(24), shiftObs: 0 })).toEqual([11, 12]);
  });
});

describe("the observations' own columns", () => {
  const forecasts = "date,station,m1\n2021-06-01,06260,1\n2021-06-01,De Kooy,1\n2021-06-02,06260,1";

  test("may be named apart from the forecasts'", async () => {
    const observations = "when,checked,gauge_ref,mm\n20210601,20210701,6260,3\n20210602,20210701,6260,4";
    expect(
      await obsOf(forecasts, { observations, obsTime: "when", obsStation: "gauge_ref", obs: "mm" }),
    ).toEqual([3, NA, 4]);
  });

  test.each([
    ["day,6260,de kooy,other", [3, 5, 4]],
    ["day,X6260,De Kooy,other", [3, 5, 4]],
    ["day,06260 (cm),De Kooy (mm),other", [30, 5, 40]],
  ])("may be one per station, as in %s", async (header, expected) => {
    expect(await obsOf(forecasts, { observations: `${header}\n2021-06-01,3,5,9\n2021-06-02,4,,9` })).toEqual(
      expected,
    );
  });

  test("may give positions in place of ids", async () => {
    const points = (name, values) =>
      csv(`date,lat,lon,${name}`, [`2021-06-01,52,-5,${values[0]}`, `2021-06-01,51.5,5,${values[1]}`]);
    const { table, facts } = await read(points("m1", [1, 2]), { observations: points("obs", [3, 4]) });
    expect([spelled(table.station), [...table.obs], facts.station.value]).toEqual([
      ["52N 5W", "51.5N 5E"],
      [3, 4],
      "position",
    ]);
  });
});

test.each([
  ",260,344",
  "date,RH_260,RH_344",
  "date,260_rain,344_rain",
  "date,Rain 260,Rain 344",
  "date,X260,X344",
])("the header %s has a column per station", async (header) => {
  const forecasts = csv("date,station,m1", [
    [day(0), 344, 1],
    [day(1), 260, 1],
  ]);
  const observations = csv(header, [
    [day(0), 1.5, 2.5],
    [day(1), 3.5, 4.5],
  ]);
  expect(await obsOf(forecasts, { observations })).toEqual([2.5, 3.5]);
});

test("daily observations under dates alone fill the stated period of two days", async () => {
  const forecasts = csv("period_start,period_end,m1", [[at(24), at(72), 1]]);
  const observations = csv(
    "date,obs",
    times(5, (i) => [day(i), 2 ** i]),
  );
  expect(await obsOf(forecasts, { observations })).toEqual([6]);
});

test("a river that is 273 m3/s above its forecasts is not taken to be in kelvin", async () => {
  const text = csv(
    "date,obs (m3/s),m1 (m3/s)",
    times(30, (i) => [day(i), 773 + i, 500 + i]),
  );
  expect(warningsOf(await read(text))).toEqual([]);
});

describe("forecasts that a model is about to make", () => {
  const model = { settings: { variable: "precipitation", predictor: "max", covariates: [] }, groups: [] };
  const forecasts = csv(
    "date,station,m1",
    times(10, (i) => [day(i + 5), "A", i]),
  );
  const observed = (days) =>
    csv(
      "date,station,obs",
      times(days, (i) => [day(i), "A", i]),
    );

  test.each([3, 7])("need no observation after the last of %i days", async (days) => {
    const { table, warnings } = await read(forecasts, { model, observations: observed(days) });
    expect([[...table.obs], warnings]).toEqual([times(10, (i) => (i + 5 < days ? i + 5 : NA)), []]);
  });

  test("are refused if none of those up to the last observation has one", async () => {
    const observations = csv("date,station,obs", [
      [day(0), "A", 1],
      [day(1), "A", 1],
      [day(20), "A", 2],
    ]);
    await expect(read(forecasts, { model, observations })).rejects.toMatchObject({
      code: "BAD_DATA",
    });
  });

  test("differ in that from those for training", async () => {
    await expect(read(forecasts, { observations: observed(3) })).rejects.toMatchObject({
      code: "BAD_DATA",
    });
  });
});
