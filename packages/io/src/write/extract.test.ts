import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { at, csv, day, lists, read, spelled } from "../../test/tables";
import {
  csvChunks,
  extractColumns,
  parquetBytes,
  predictionColumns,
  predictionNetcdf,
  readTable,
  tableNetcdf,
} from "../index";

const csvOf = (columns) => [...csvChunks(columns)].join("");
const WRITERS = {
  CSV: (table) => Buffer.from(csvOf(extractColumns(table))),
  Parquet: (table) => parquetBytes(extractColumns(table)),
  NetCDF: tableNetcdf,
};
const readBack = async (bytes) =>
  (await readTable([{ name: "a", bytes: await bytes }], { keepRepeats: true })).table;

/** The rows that hold anything, in no order. NetCDF fills its box of runs, leads and stations with empty ones. */
function contentOf({ rows, time, station, lead, obs, members, period, units }) {
  const lines = Array.from({ length: rows }, (_, row) =>
    [obs, ...members].map((values) => values[row]),
  ).flatMap((values, row) =>
    values.every(Number.isNaN)
      ? []
      : JSON.stringify([time?.[row], station && spelled(station)[row], lead?.[row], period?.[row], values]),
  );
  return { lines: lines.sort(), units };
}

describe.each(Object.entries(WRITERS))("a table in %s", (_, write) => {
  test("reads back as it was", async () => {
    const amount = fc.nat(5000).map((hundredths) => hundredths / 100);
    const row = fc.tuple(
      fc.nat(5),
      fc.constantFrom("007", "Tromsø", "De Bilt"),
      fc.constantFrom(6, 12, 30),
      fc.option(amount),
      amount,
      fc.option(amount),
    );
    await fc.assert(
      fc.asyncProperty(fc.array(row, { minLength: 1, maxLength: 30 }), async (rows) => {
        const text = csv(
          "init_time,station,lead,obs,m1,m2",
          rows.map(([run, ...rest]) => [at(12 * run), ...rest]),
        );
        const { table } = await read(text, {
          units: "mm",
          obsUnits: "mm",
          forecastPeriod: 6,
          keepRepeats: true,
        });
        expect(contentOf(await readBack(write(table)))).toEqual(contentOf(table));
      }),
      { seed: 1, numRuns: 25 },
    );
  });

  test.each([
    ["no times", "obs,m1,m2,cape\n1,2,3,4\n5,6,7,8"],
    [
      "days and no leads",
      csv("date,obs,m1,m2,cape", [
        [day(0), 1, 2, 3, 4],
        [day(1), 5, 6, 7, 8],
      ]),
    ],
  ])("keeps a table with %s, and its other columns", async (_, text) => {
    const { table } = await read(text, { forecastPeriod: 72 });
    const back = await readBack(write(table));
    expect(contentOf(back)).toEqual(contentOf(table));
    expect(back.numbers).toEqual(table.numbers);
  });
});

test("extractColumns has the same names whatever the file's were, and guards text", async () => {
  const { table } = await read("init_time,site,lead_days,CTR,P1,P2,remark\n2021-06-01,=A1,1,1,2,3,x", {
    units: "cm",
  });
  expect(csvOf(extractColumns(table))).toBe(
    "date,station,lead,m1,m2,m3,units,remark\n2021-06-02T00:00:00Z,'=A1,24,10,20,30,mm,x\n",
  );
});

test("dates that name days stay dates", async () => {
  const text = "date,station,lead,obs,m1,m2\n2021-06-01,A,24,0,1,2\n";
  expect(csvOf(extractColumns((await read(text)).table))).toBe(text);
});

test("a prediction in Parquet and NetCDF reads back with its quantiles, observations, unit and period", async () => {
  const text = csv(
    "init_time,station,lead,obs,m1",
    [24, 48, 72].map((lead) => [at(0), "A", lead, 1, 2]),
  );
  const { table } = await read(text, { period: 48, units: "mm" });
  const prediction = {
    dry: [0.5, 0.25],
    quantiles: [{ level: 0.99, values: [30, 40] }],
    exceedances: [{ amount: 20, values: [0.1, 0.2] }],
    rowNotes: ["", "extrapolated"],
  };
  for (const bytes of [
    parquetBytes(predictionColumns(table, prediction)),
    predictionNetcdf(table, prediction),
  ]) {
    const back = await readBack(bytes);
    expect(
      lists([back.time, back.obs, back.period, back.numbers.get("q0.99"), back.numbers.get("exceed20")]),
    ).toEqual([[...table.time], [2, 2], [48, 48], [30, 40], [0.1, 0.2]]);
    expect([back.units, spelled(back.texts.get("note"))]).toEqual(["mm", ["", "extrapolated"]]);
  }
});

test("a column whose name NetCDF does not allow is refused", async () => {
  await expect(tableNetcdf((await read("obs,m1,m2,a/b\n1,2,3,4")).table)).rejects.toThrow(
    /"a\/b" cannot have that name/,
  );
});
