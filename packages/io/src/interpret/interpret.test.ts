import { simulateForecasts } from "@tailcast/forecast";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { codesOf, valuesFor } from "../../../core/test/remarks";
import { warningsOf } from "../../test/warnings";
import { readTable } from "../read-table";
import { csvChunks } from "../write/csv";
import { tableColumns } from "../write/table-columns";
import { RowIndex } from "./cases/row-index";

const source = (name, text) => ({ name, bytes: new TextEncoder().encode(text) });
const read = (text, { observations, ...options } = {}) =>
  readTable([source("f.csv", text)], {
    ...options,
    observations: observations && [source("o.csv", observations)],
  });
const lists = (columns) => columns.map((column) => [...column]);
const iso = (times) => Array.from(times, (time) => new Date(time).toISOString().slice(0, 13));
const csv = (table) => [...csvChunks(tableColumns(table))].join("");
const NA = Number.NaN;

describe("roles", () => {
  test("a family with units keeps its bare name as the control", async () => {
    const { table, roles } = await read(
      "time,precipitation_sum (inch),precipitation_sum_member01 (inch),precipitation_sum_member02 (inch)\n2024-05-01,1,2,0.5",
    );
    expect(roles.members).toHaveLength(3);
    expect([table.units, lists(table.members)]).toEqual(["mm", [[25.4], [50.8], [12.7]]]);
  });

  test.each(["Gauge", "measured", "obs [mm]", "obs_mm", "rain_obs", "Observed rain (mm)"])(
    "%s is the observations",
    async (name) => {
      expect((await read(`${name},m1\n1,2`)).roles.obs).toBe(name);
    },
  );

  test.each([
    ["date,hour,lead", "2012-01-31,6,24", 24],
    ["Date,Time,lead (days)", "31/01/2012,06:00,2", 48],
    ["year,month,day,hour,lead_min", "2012,1,31,6,90", 1.5],
    ["init_time,lead", "2012-01-30T06:00,24", 24],
    ["init_date,run,fhr", "20120129,12,42", 42],
    ["run,leadtime", "2012-01-30,30h", 30],
    ["time,step", "2012-01-30,1 days 06:00:00", 30],
    ["time,step,valid_time", "2012-01-30,30,2012-01-31 06:00", 30],
    ["forecast_reference_time,time", "2012-01-30,2012-01-31T06:00", 30],
    ["run,time,lead", "7,2012-01-31T06:00,12", 12],
  ])("%s gives the valid time and lead", async (header, row, lead) => {
    const { table } = await read(`${header},obs\n${row},1`);
    expect([iso(table.time), [...table.lead]]).toEqual([["2012-01-31T06"], [lead]]);
  });

  test("an open date order is asked for, with the file and column", async () => {
    const text = "date,obs\n01/02/2012,1\n05/06/2012,1\n03/11/2012,1";
    await expect(read(text)).rejects.toThrow(/f.csv, column "date".*`dateOrder: "dmy"`/);
    expect(iso((await read(text, { dateOrder: "mdy" })).table.time)[0]).toBe("2012-01-02T00");
  });

  test("quantiles and their method have a role", async () => {
    expect(valuesFor(await read("obs,method,q0.9,q0.99\n1,a,2,3"), "columns")).toMatchObject([
      { noRole: [] },
    ]);
  });
});

describe("long tables", () => {
  const head = ",time,step,number,latitude,surface,tp,obs\n";
  const rows = "0,2012-01-01,24,0,50,0,1,\n1,2012-01-02,24,0,50,0,2,8\n2,2012-01-01,24,1,50,0,3,7\n";

  test("become wide, with absent members missing", async () => {
    const { table } = await read(head + rows);
    expect(lists([table.obs, ...table.members])).toEqual([
      [7, 8],
      [1, 2],
      [3, NA],
    ]);
    expect(iso(table.time)).toEqual(["2012-01-02T00", "2012-01-03T00"]);
  });

  test.each([
    ["3,2012-01-01,24,1,50,0,4,7", /line 4 and f.csv, line 5 .* member "1"/],
    ["3,2012-01-02,24,1,50,0,4,9", /line 3 and f.csv, line 5 .* the observation/],
  ])("refuse the conflict in %s", async (row, message) => {
    await expect(read(head + rows + row)).rejects.toThrow(message);
  });

  test("with two variables need `members`", async () => {
    const text = "date,member,sp,t\n2012-01-01,cf,1,2\n2012-01-01,p1,3,4";
    await expect(read(text)).rejects.toThrow(/`members` one of sp, t/);
    expect(lists((await read(text, { members: "t" })).table.members)).toEqual([[2], [4]]);
  });
});

describe("separate observations", () => {
  const forecasts =
    "time,station,m1 (m),m2 (m)\n2012-01-01T06,06260,0.001,0.002\n2012-01-02T06,06260,0,0\n2012-01-01T06,B,0.004,0.003";

  test("join by date and station, in agreeing units", async () => {
    const { table, remarks } = await read(forecasts, {
      observations: "site,date,amount\nb,2012-01-01,5\n6260,2012-01-01,1.5",
    });
    expect(lists([table.obs, table.members[0]])).toEqual([
      [1.5, NA, 5],
      [1, 0, 4],
    ]);
    expect(codesOf({ remarks }, "note")).toContain("joined-by-date");
    expect(valuesFor({ remarks }, "observations-joined")).toEqual([{ matched: 2, rows: 3 }]);
  });

  test("need no common name for one station, and can be shifted", async () => {
    const { table } = await read("date,station,m1\n2012-01-01,A,1", {
      observations: "date,stn,rr\n2012-01-01,9,2\n2012-01-02,9,3",
      shiftObs: -24,
    });
    expect([...table.obs]).toEqual([3]);
  });

  test.each([
    [
      "date,station,obs\n2013-01-01,B,1",
      /f.csv has 2012-01-01T06.*"06260".*o.csv has 2013-01-01, station "B"/,
    ],
    ["date,obs\n2012-01-01,1", /o.csv names none/],
    ["date,station,a,b\n2012-01-01,B,1,2", /`obs` one of a, b/],
    ["date,station,obs\n2012-01-01,B,1\n2012-01-01,B,2", /o.csv, line 2 and o.csv, line 3/],
  ])("refuse %j", async (observations, message) => {
    await expect(read(forecasts, { observations })).rejects.toThrow(message);
  });
});

describe("units", () => {
  test.each([
    ["obs (°C),m1 (K)\n1,273.15", {}, "degC", 1, 0],
    ["obs_degF,m1 [degC]\n50,100", {}, "degF", 50, 212],
    ["obs (km/h),m1 (kt)\n36,10", { toUnits: "m/s" }, "m/s", 10, 5.1444444444],
    ["obs (cm),m1 (kg m-2)\n1,2", {}, "mm", 10, 2],
    ["obs (in),m1\n1,2", {}, "mm", 25.4, 50.8],
    ["obs,m1 (mm)\n1,0.002", { units: "m", obsUnits: "in" }, "mm", 25.4, 2],
    ["obs,m1\n1,2", { toUnits: "in" }, undefined, 1, 2],
  ])("%j with %j", async (text, options, ...expected) => {
    const { table } = await read(text, options);
    expect([table.units, table.obs[0], table.members[0][0]]).toEqual(expected);
  });

  test.each([
    [{ variable: "other" }, "cm", 12, 15],
    [{}, "mm", 120, 150],
  ])("of a depth in cm are kept only if it is no rain: %j", async (options, ...expected) => {
    const { table } = await read("obs (cm),m1 (cm)\n12,15", options);
    expect([table.units, table.obs[0], table.members[0][0]]).toEqual(expected);
  });

  test("reach single forecasts and quantiles, but not covariates", async () => {
    const { table } = await read("obs (mm),fcst (cm),q0.9 (cm),depth (m)\n1,2,3,4");
    expect(Array.from(table.numbers, ([name, values]) => [name, values[0]])).toEqual([
      ["fcst", 20],
      ["q0.9", 30],
      ["depth (m)", 4],
    ]);
  });

  test("of different kinds, or unknown, are refused", async () => {
    await expect(read("obs (mm),m1 (K)\n1,2")).rejects.toThrow(/cannot be converted.*`units`/);
    await expect(read("obs,m1\n1,2", { units: "ell" })).rejects.toMatchObject({ code: "BAD_OPTION" });
  });
});

test.each([9999, 999.9, -99.9, -3276.8, 1e20, 9.96921e36])(
  "%d is caught and named, and pressure is spared",
  async (code) => {
    const { table, remarks } = await read(`obs,m1,pressure\n${code},1,999.9\n250,${code},985\n0,0,990`);
    expect(lists([table.obs, ...table.members, table.numbers.get("pressure")])).toEqual([
      [NA, 250, 0],
      [1, NA, 0],
      [999.9, 985, 990],
    ]);
    expect(warningsOf({ remarks })).toMatchObject([
      {
        code: "missing-code",
        values: { cells: 2, columns: ["obs", "m1"] },
        advice: { missing: [String(code)] },
      },
    ]);
  },
);

describe("rows with one station, time and lead", () => {
  const text = "date,station,lead,obs,m1\n2012-01-01,A,24,,2\n2012-01-01,A,48,1,2\n2012-01-01,A,24,";

  test("are dropped with a note if they are equal, unless asked for", async () => {
    const { table, remarks } = await read(`${text},2`);
    expect([...table.lead]).toEqual([24, 48]);
    expect(remarks[1]).toMatchObject({
      code: "repeats-dropped",
      values: { rows: 1, first: "f.csv, line 4" },
    });
    expect((await read(`${text},2`, { keepRepeats: true })).table.rows).toBe(3);
  });

  test("are an error that names both if they differ", async () => {
    await expect(read(`${text},3`)).rejects.toThrow(
      /f.csv, line 2 and f.csv, line 4 are both for 2012-01-01, station "A", lead 24 h/,
    );
  });

  test.each([
    "obs,m1\n0,0\n0,0",
    "date,station,method,q0.9\n2012-01-01,A,a,1\n2012-01-01,A,b,2",
    "date,station,lat,obs\n2012-01-01,A,50,1\n2012-01-01,A,51,2",
    "date,town,obs\n2012-01-01,A,1\n2012-01-01,B,2",
  ])("are not seen in %j", async (rows) => {
    expect((await read(rows)).table.rows).toBe(2);
  });

  test("are found as a search of all rows finds them", () => {
    const cell = fc.constantFrom(0, -0, 1, 0.5, NA, 1.3e12);
    fc.assert(
      fc.property(fc.array(fc.tuple(cell, cell), { maxLength: 60 }), (rows) => {
        const { firsts } = new RowIndex(
          [0, 1].map((j) => Float64Array.from(rows, (row) => row[j])),
          rows.length,
        );
        expect([...firsts]).toEqual(rows.map((row) => rows.findIndex((other) => `${other}` === `${row}`)));
      }),
      { seed: 1 },
    );
  });
});

describe("suspicions on simulated rain", () => {
  const clean = simulateForecasts({ stations: 1, years: 1, members: 5, leads: [24, 48, 72] });
  const rowAt = new Map(Array.from(clean.time, (time, row) => [`${time} ${clean.lead[row]}`, row]));
  const DAY = 86_400_000;
  const total = (values, row) =>
    row === undefined
      ? NA
      : values[row] +
        (clean.lead[row] === 24
          ? 0
          : total(values, rowAt.get(`${clean.time[row] - DAY} ${clean.lead[row] - 24}`)));

  test.each([1, 2, 3, 4, 5])("are not raised by sound data, seed %d", async (seed) => {
    expect(
      (await read(csv(simulateForecasts({ seed, stations: 2, years: 1, members: 5 })))).warnings,
    ).toEqual([]);
  });

  test.each([
    [
      "units-differ",
      { members: clean.members.map((values) => values.map((value) => value / 1000)) },
      { units: "m" },
    ],
    [
      "looks-like-totals",
      { members: clean.members.map((values) => values.map((_, row) => total(values, row))) },
      { runningTotals: true },
    ],
  ])("raise %s, whose advice restores the data: %#", async (code, damage, mend) => {
    const text = csv({ ...clean, ...damage });
    expect(warningsOf(await read(text))).toMatchObject([{ code, advice: mend }]);
    const { table, warnings } = await read(text, mend);
    expect(warnings).toEqual([]);
    for (const [got, wanted] of [
      [table.obs, clean.obs],
      [table.members[4], clean.members[4]],
    ]) {
      // Only rows at the ends of the record may be lost.
      expect(got.filter((value, row) => !(Math.abs(value - wanted[row]) < 1e-4)).length).toBeLessThanOrEqual(
        3,
      );
      expect(got.some((value, row) => Math.abs(value - wanted[row]) >= 1e-4)).toBe(false);
    }
  });
});
