// Statistics, rates, totals and impossible observations in tables and NetCDF.
import { readFileSync, writeFileSync } from "node:fs";
import { createRandom } from "@tailcast/core";
import { describe, expect, test } from "vitest";
import { valuesFor } from "../../../../packages/core/test/remarks";
import { netcdfBytes } from "../write-netcdf";
import { extraction } from "./extraction";
import { csv, gauge, netcdf, stepsOf, timeAt, times } from "./writers";

const { run, extract, path } = extraction();
const withObs = (content, flags, text) =>
  extract(content, `--observations o.csv ${flags}`, { "o.csv": text });
const stating = (statistic, unit = "") => ({
  unit,
  more: ({ start, end }) => ({ period_hours: end - start, statistic }),
});

describe("a statistic", () => {
  const halves = stepsOf(12, [4, 10]);
  const hours = gauge(times(24, (i) => i));

  test("of a flag overrules the file's, for forecasts and for observations", async () => {
    const { rows } = await withObs(
      csv(halves, stating("mean")),
      "--period 24h --statistic min --obs-statistic max",
      hours,
    );
    expect(rows).toMatchObject([{ m1: "4", obs: "23", statistic: "min", obs_statistic: "max" }]);
  });

  test("that is stated gives each forecast the period of its step", async () => {
    expect((await withObs(csv(halves), "--statistic max", hours)).column("obs")).toEqual([11, 23]);
  });

  test("of a provider's gusts holds beside forecasts of the mean, with a warning", async () => {
    const knmi = ["STN,YYYYMMDD,HH,FX", ...times(24, (i) => `A,20210601,${i + 1},${10 * i}`)].join("\n");
    const result = await withObs(csv(halves, stating("mean", "m/s")), "", knmi);
    expect([result.column("obs"), result.warnings]).toEqual([[11, 23], ["statistics-differ"]]);
  });

  test.each([
    { standard_name: "wind_speed_of_gust" },
    { cell_methods: "time: mean (interval: 3 s) time: maximum" },
  ])("of gusts shows in %j", async (attributes) => {
    const file = netcdf({
      gust: [
        stepsOf(12, [
          [4, 4],
          [10, 9],
        ]),
        attributes,
      ],
    });
    expect((await extract(file, "--period 24h")).column("m1")).toEqual([10]);
  });

  test("and a unit stay with an ensemble's mean in NetCDF", async () => {
    const text = "init_time,lead,mean (m/s),sd (m/s)\n2021-06-01T00:00,12,30,2\n2021-06-01T00:00,24,10,2";
    await extract(text, "--statistic max --out mean.nc");
    expect((await run("extract mean.nc --period 24h")).rows).toMatchObject([{ mean: "30", units: "m/s" }]);
  });

  test("must be one for all rows", async () => {
    const mixed = csv(halves, { more: ({ end }) => ({ statistic: end === 12 ? "max" : "min" }) });
    expect((await extract(mixed)).stderr).toMatch(/holds both maxima and minima/);
  });

  test("that is misspelt in one row is refused, and not passed over with its column", async () => {
    const misspelt = csv(halves, { more: ({ end }) => ({ statistic: end === 12 ? "max" : "mx" }) });
    expect((await extract(misspelt)).stderr).toMatch(/line 3, column "statistic": "mx" is no statistic/);
  });

  test("gathers a record for its return levels", async () => {
    const random = createRandom(1);
    const days = times(3650, (i) => `${timeAt(24 * i).slice(0, 10)},${5 - 3 * Math.log(1 - random())}`);
    const levelOf = async (flags) =>
      (
        await run(`return-levels r --variable wind --years 2 ${flags}`, { r: `date,obs\n${days.join("\n")}` })
      ).column("amount")[0];
    // The exponential distribution's value that one day in two years passes.
    const daily = 5 + 3 * Math.log(730);
    expect(Math.abs((await levelOf("--period 72h --statistic max")) - daily)).toBeLessThan(2);
    expect(await levelOf("--period 72h")).toBeLessThan(daily - 5);
  });
});

describe("a daily observation", () => {
  const mean = csv(stepsOf(24, [5, 6]), stating("mean", "m3/s"));
  const days = (clock) =>
    `time,station,obs\n${times(3, (i) => `2021-06-0${i + 1}${clock},A,${i + 1}`).join("\n")}`;

  test.each(["csv", "parquet", "netcdf"])(
    "is of its calendar day, or ends at its time of day, beside %s",
    async (format) => {
      await extract(mean, `--format ${format} --out copy`);
      const joined = async (clock, flags = "") =>
        (await run(`extract copy --observations o ${flags}`, { o: days(clock) })).column("obs");
      expect([await joined(""), await joined("T00:00Z"), await joined("", "--shift-obs 0h")]).toEqual([
        [1, 2],
        [2, 3],
        [2, 3],
      ]);
    },
  );
});

describe("a rate", () => {
  test.each([
    ["mm/h", {}, 12],
    ["in/h", {}, 304.8],
    ["mm s-1", {}, 43_200],
    ["mm/day", {}, 2],
    ["mm/day", { step_type: "avg" }, 0.5],
    ["mm/h", { cell_methods: "time: point" }, 12],
    ["mm/h", { cell_methods: "time: maximum" }, 2],
    ["m s-1", { standard_name: "lwe_precipitation_rate" }, 43_200_000],
  ])("of 2 %s over six hours, with %j, is %d", async (units, attributes, expected) => {
    const file = netcdf({
      rain: [
        stepsOf(6, [
          [2, 2],
          [2, 2],
        ]),
        { units, ...attributes },
      ],
    });
    expect((await extract(file)).column("m1")).toEqual([expected, expected]);
  });

  test("per day is summed as a rate, with a warning unless it is said to be a mean", async () => {
    const halves = csv(stepsOf(12, [4, 10]), { unit: "mm/day" });
    expect(await extract(halves, "--period 24h")).toMatchObject({
      rows: [{ m1: "7" }],
      warnings: ["rate-as-amount"],
    });
    expect(await extract(halves, "--statistic mean")).toMatchObject({
      rows: [{ m1: "2" }, { m1: "5" }],
      warnings: [],
    });
  });

  test("that is stated to be summed is an amount already", async () => {
    const file = netcdf({
      prate: [stepsOf(24, [[20, 21]]), { units: "kg m-2 s-1", GRIB_stepType: "accum" }],
    });
    expect((await extract(file)).rows).toMatchObject([{ m1: "20", units: "mm" }]);
  });

  test("among observations is summed as amounts", async () => {
    const tenMinutes = gauge(Array(12).fill(3), { name: "obs (mm/h)", step: 1 / 6 });
    expect((await withObs(csv(stepsOf(1, [1, 1])), "", tenMinutes)).column("obs")).toEqual([3, 3]);
  });
});

describe("the components of the wind", () => {
  const [u, v] = [[[3, 5]], [[-4, 12]]].map((values) => [stepsOf(24, values), { units: "m s-1" }]);

  test.each([
    ["u10", "v10"],
    ["wind_u_10m", "wind_v_10m"],
    ["x_wind_10m", "y_wind_10m"],
    ["uas", "vas"],
  ])("%s and %s in NetCDF give each member's speed", async (east, north) => {
    expect((await extract(netcdf({ [east]: u, [north]: v }))).rows).toMatchObject([{ m1: "5", m2: "13" }]);
    expect((await extract(netcdf({ [east]: u, [north]: v }), `--parameter ${north}`)).column("m1")).toEqual([
      -4,
    ]);
  });

  test.each([
    "date,number,u10,v10\n2021-06-01,0,3,-4\n2021-06-01,1,5,12",
    "date,u_1,v_1,u_2,v_2\n2021-06-01,3,-4,5,12",
  ])("in a table give each member's speed", async (text) => {
    expect((await extract(text)).rows).toMatchObject([{ m1: "5", m2: "13" }]);
  });

  test("get a warning if one stands for the speed", async () => {
    expect((await extract(netcdf({ u10: u }), "--variable wind")).warnings).toEqual(["one-component"]);
    expect((await extract(netcdf({ si10: u }), "--variable wind")).warnings).toEqual([]);
    const table = (first) => `date,member,u10\n2021-06-01,1,${first}\n2021-06-01,2,4`;
    expect((await extract(table(-3), "--variable wind")).warnings).toEqual(["one-component"]);
    expect((await extract(table(3), "--variable wind")).warnings).toEqual([]);
  });

  test("stay covariates beside members", async () => {
    expect((await extract("date,m1,m2,u10,v10\n2021-06-01,1,2,3,4")).rows).toMatchObject([
      { m1: "1", u10: "3" },
    ]);
  });
});

describe("running totals", () => {
  const totals = [1, 0.99, 1, 0.99].map((value, i) => ({ start: 0, end: 6 * i + 6, values: [value] }));

  test("that wobble by their packing gain no rain in a sum", async () => {
    expect((await extract(csv(totals), "--running-totals --period 24h")).column("m1")).toEqual([0.99]);
    expect((await extract(csv(totals), "--running-totals --period 6h")).column("m1")).toEqual([
      1, 0, 0.01, 0,
    ]);
  });

  test("beside observations over the same periods stay as they are", async () => {
    const text = csv(totals, { more: ({ end }) => ({ period_hours: end, obs: 1 }) });
    expect((await extract(text)).column("m1")).toEqual([1, 0.99, 1, 0.99]);
  });
});

test.each(["precipitation (mm)", "temperature_2m (°C)"])(
  "previous runs of %s are gathered along their times",
  async (name) => {
    const names = ["", "_previous_day1"].map((age) => name.replace(" ", `${age} `));
    const rows = times(24, (i) => `${timeAt(i + 1).slice(0, 16)},${i},1`);
    const text = ["latitude,longitude,utc_offset_seconds\n52,5,0\n", `time,${names}`, ...rows].join("\n");
    const expected = name.startsWith("pre") ? [276, 24] : [11.5, 1];
    expect((await extract(text, "--period 24h")).column("fcst")).toEqual(expected);
    await extract(text, "--out steps.csv");
    expect((await run("extract steps.csv --period 24h")).column("fcst")).toEqual(expected);
  },
);

describe("an impossible observation", () => {
  const days = csv(stepsOf(24, [5, 6]), { unit: "mm" });
  const hours = (odd) => times(48, (i) => (i === 30 ? odd : 1));

  test("leaves its period out, and is named with its file and line", async () => {
    const result = await withObs(days, "", gauge(hours(-3)));
    expect(result.column("obs")).toEqual([24, null]);
    expect(valuesFor(result, "impossible-observation")).toEqual([
      { value: -3, count: 1, first: "o.csv, line 32" },
    ]);
  });

  test("is none if only packing made it, or if it is a temperature", async () => {
    expect(await withObs(days, "", gauge(hours(-1e-6)))).toMatchObject({
      rows: [{}, { obs: "23" }],
      warnings: [],
    });
    const frost = await withObs(
      csv(stepsOf(24, [5, 6])),
      "--variable temperature --statistic min",
      gauge(hours(-3)),
    );
    expect(frost.column("obs")).toEqual([1, -3]);
  });

  test("enters no window and no area", async () => {
    const own = csv(stepsOf(24, [5, 6, 7]), { more: ({ end }) => ({ obs: end === 24 ? -1 : 4 }) });
    expect((await extract(own, "--period 48h")).column("obs")).toEqual([null, 8]);
    const two = "date,station,obs,m1\n2021-06-01,A,-1,3\n2021-06-01,B,9,3";
    const area = await extract(two, "--areas areas.csv", { "areas.csv": "station,area\nA,X\nB,X" });
    expect([area.column("obs"), area.warnings]).toEqual([[null], ["impossible-observation"]]);
  });

  test("is not interpolated", async () => {
    const radar = netcdfBytes(
      { time: 4, lat: 2, lon: 2 },
      {
        time: ["time", [12, 24, 36, 48], { units: `hours since ${timeAt(0)}` }],
        lat: ["lat", [53, 51]],
        lon: ["lon", [4, 6]],
        rain: ["time lat lon", times(4, (i) => [8, 8, 8, i === 3 ? -3 : 4]), { units: "mm" }],
      },
    );
    expect((await withObs(days, "--interpolation bilinear", radar)).column("obs")).toEqual([14, null]);
  });
});

describe("a table of several quantities", () => {
  const day = "date,m1\n2021-06-01,5";
  const ghcn = (rain) => `DATE,ELEMENT,DATA_VALUE\n20210601,TMAX,215\n20210601,PRCP,${rain}`;

  test("gives the rows that are named, in their own unit", async () => {
    const text = "date,variable,value,unit\n2021-06-01,rain,0.5,in\n2021-06-01,heat,70,degF";
    expect((await withObs(day, "--obs-parameter RAIN", text)).rows).toMatchObject([
      { obs: "12.7", units: "mm" },
    ]);
    expect((await withObs(day, "--obs-parameter snow", text)).stderr).toMatch(
      /no rows of "snow"; .* one of rain, heat/,
    );
  });

  test("of GHCN is in tenths, unless it has decimals", async () => {
    expect((await withObs(day, "--obs-parameter PRCP", ghcn(63))).rows).toMatchObject([
      { obs: "6.3", units: "mm" },
    ]);
    expect((await withObs(day, "--obs-parameter TMAX", ghcn(63))).rows).toMatchObject([
      { obs: "21.5", units: "degC" },
    ]);
    expect((await withObs(day, "--obs-parameter PRCP", ghcn(6.3))).column("obs")).toEqual([6.3]);
  });
});

test.each([
  ["fcst,V1,V2,V3", "", 0],
  ["fcst,cc1,cc2,ppt1,ppt2", "", 0],
  ["fcst,m1,m2,m3", "--covariates *", 3],
  ["fcst,CTR,run1,run2", "", 3],
  [`fcst,${times(10, (j) => `run${j + 1}`)}`, "", 10],
  [`fcst,${times(10, (j) => `V${j + 1}`)}`, "--covariates *", 0],
])("the columns %s %s hold %d members", async (names, flags, members) => {
  const { rows } = await extract(`date,${names}\n2021-06-01,${names.split(",").map(() => 1)}`, flags);
  expect(Object.keys(rows[0]).filter((name) => /^m\d+$/.test(name))).toHaveLength(members);
});

describe("a model", () => {
  const value = (day) => 5 + ((7 * day) % 11);
  const runs = (options) =>
    csv(
      times(30, (day) =>
        stepsOf(12, [
          [value(day), 4],
          [2, 3],
        ]).map((step) => ({ ...step, day })),
      ).flat(),
      options,
    );
  const OBSERVED = gauge(times(720, (i) => (i % 24 === 5 ? value(Math.floor(i / 24)) : 1)));
  const fit = (past, flags) =>
    run(`fit past --observations o.csv --method ensemble --refits 0 --period 24h --out m.json ${flags}`, {
      past,
      "o.csv": OBSERVED,
    });
  /** With two members, the quantile at 2/3 is the greater. */
  const predict = (today, flags = "") => run(`predict m.json today --levels 2/3 ${flags}`, { today });
  const top = ({ column }) => column("q0.666667");
  const morning = (options) =>
    csv(
      stepsOf(12, [
        [30, 4],
        [10, 3],
      ]),
      options,
    );

  /** A model of the formats 1 to 3 has none of these fields. */
  function asReleased(changes = {}) {
    const { input, ...model } = JSON.parse(readFileSync(path("m.json"), "utf8"));
    const { statistic, isStatisticStated, wrongStatistic, ...older } = input;
    writeFileSync(path("m.json"), JSON.stringify({ ...model, version: 3, input: { ...older, ...changes } }));
  }

  test("gathers by the statistic of its training, also when it is verified", async () => {
    await fit(runs({}), "--variable wind --statistic max");
    const forecast = await predict(morning({}));
    expect([top(forecast), forecast.warnings]).toEqual([[30], []]);
    expect((await run("inspect m.json")).stdout).toContain("their statistic is max");
    const verify = (flags) =>
      run(`verify stored --observations o.csv ${flags} --json`, { stored: forecast.stdout });
    expect(JSON.parse((await verify("--model m.json")).stdout).scores.at(-1).score).toBeCloseTo(
      (30 - value(0)) / 3,
      9,
    );
    expect(valuesFor(await verify("--variable wind"), "observations-gathered")).toMatchObject([
      { statistic: "maximum" },
    ]);
  });

  test("warns of a file that states another, unless that was so in training", async () => {
    await fit(runs(stating("mean")), "--variable wind --statistic max");
    expect((await predict(morning(stating("mean")))).warnings).toEqual([]);
    const minima = await predict(morning(stating("min")));
    expect([top(minima), minima.warnings]).toEqual([[30], ["statistic-unlike-training"]]);
  });

  test("of buckets takes no differences of what extract wrote", async () => {
    const buckets = (day) =>
      [3, 4, 8, 18].map((total, i) => ({ day, end: 6 * i + 6, values: [total + value(day), total] }));
    await fit(csv(times(30, buckets).flat()), "--bucket 12h");
    const today = csv(buckets(0));
    const steps = (await extract(today, "--bucket 12h")).stdout;
    expect([top(await predict(today)), top(await predict(steps))]).toEqual([[32], [32]]);
  });

  test("in kelvin warns of an amount that is meant in degrees Celsius", async () => {
    const nights = times(
      30,
      (day) => `2021-01-${String(day + 1).padStart(2, "0")},${270 + value(day)},${271 + value(day)}`,
    );
    await run("fit k --variable temperature --units K --obs-units K --method linear --out m.json", {
      k: `date,obs,m1\n${nights.join("\n")}`,
    });
    expect((await run("predict m.json k --below 0")).warnings).toEqual(["amount-impossible"]);
    expect((await run("predict m.json k --below 273.15")).warnings).toEqual([]);
  });

  test("of a release averages maxima as it did, with a warning", async () => {
    await fit(runs({}), "--variable wind");
    asReleased();
    const forecast = await predict(
      csv(
        stepsOf(12, [
          [9, 4],
          [3, 3],
        ]),
        stating("max"),
      ),
    );
    expect([top(forecast), forecast.warnings]).toEqual([[6], ["statistic-unlike-training"]]);
  });

  test("reads a unit in full-width brackets, unless it is of a release", async () => {
    await fit(runs({ unit: "mm" }), "");
    const today = morning({ unit: "cm" }).replaceAll("(", "（").replaceAll(")", "）");
    expect(top(await predict(today, "--members m*"))).toEqual([400]);
    asReleased();
    const older = await predict(today, "--members m*");
    expect([top(older), older.warnings]).toEqual([[40], ["unit-passed-over"]]);
  });

  test("of a release sums what it summed, and averages what it averaged", async () => {
    await fit(runs({}), "");
    asReleased();
    const steps = stepsOf(12, [
      [9, 4],
      [3, 3],
    ]);
    const means = netcdf({ rain: [steps, { step_type: "avg" }] });
    for (const today of [means, csv(steps, stating("mean"))])
      expect(top(await predict(today, "--stations s.csv"))).toEqual([12]);
    expect(top(await predict(csv(steps, { unit: "m/s" })))).toEqual([6]);
  });

  test("of a release clips differences before it sums them, and keeps the rates that it was fitted to", async () => {
    await fit(runs({ unit: "mm" }), "");
    const wobbling = csv(
      [1, 0.99].map((total, i) => ({ start: 0, end: 12 * i + 12, values: [total, total] })),
    );
    expect(top(await predict(wobbling, "--running-totals"))).toEqual([0.99]);
    asReleased();
    expect(top(await predict(wobbling, "--running-totals"))).toEqual([1]);
    asReleased({ units: "kg m-2 s-1" });
    const rates = await predict(morning({ unit: "kg m-2 s-1" }));
    expect([top(rates), rates.warnings]).toEqual([[40], ["rate-as-amount"]]);
  });
});
