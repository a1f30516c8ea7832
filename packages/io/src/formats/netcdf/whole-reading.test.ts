import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { adviceOf } from "../../../test/warnings";
import { readTable } from "../../read-table";

// reference/netcdf.py wrote the files, and says what their values are.
const source = (name) => ({
  name: `${name}.nc`,
  bytes: readFileSync(new URL(`../../../reference/netcdf/${name}.nc`, import.meta.url)),
});
const read = async (names, observed, options = {}) =>
  (await readTable(names.map(source), { observations: [source(observed)], ...options })).table;

test("runs that start before their issue time are joined from it on", async () => {
  const { lead, obs, members, station, numbers } = await read(
    ["river-early", "river-late"],
    "river-observed",
  );
  expect([...lead]).toEqual([0, 0, 24, 24, 48, 48, 0, 0, 24, 24]);
  expect([...obs]).toEqual([102, 103, 104, 105, 106, 107, 104, 105, 106, 107]);
  expect([...members[1]]).toEqual([106, 107, 110, 111, 114, 115, 110, 111, 114, 115]);
  expect([station.names, [...numbers.keys()]]).toEqual([
    ["H-01", "H-02"],
    ["lat", "lon"],
  ]);
});

test("a single run is the forecast with no option", async () => {
  const { obs, members, numbers } = await read(["river-single"], "river-observed");
  const values = [102, 103, 104, 105, 106, 107];
  expect([[...obs], members.map((member) => [...member])]).toEqual([values, [values]]);
  expect([...numbers.get("discharge")]).toEqual(values);
});

test.each(["reforecasts", "reforecasts-dated"])(
  "%s.nc meets observations whose runs overlap",
  async (name) => {
    const { obs, members } = await read([name], "reforecasts-observed");
    // Both runs start on 28 February in 2019, and so are one.
    expect([...obs]).toEqual([424, 425, 1520, 1521, 425, 426]);
    expect(obs).toEqual(members[0]);
  },
);

test("files are joined over equal bounds, whatever their stamps", async () => {
  expect([...(await read(["bounds"], "bounds-midday")).obs]).toEqual([11, 12, 13]);
});

test("observations of shorter periods are refused within the file, and summed from one of their own", async () => {
  await expect(readTable([source("bounds-unequal")])).rejects.toThrow(/`observations`.*`obs: "none"`/);
  expect((await readTable([source("bounds-unequal")], { obs: "none" })).table.rows).toBe(3);
  expect([...(await read(["bounds-unequal"], "bounds-halves")).obs]).toEqual([12 + 13, 14 + 15, 16 + 17]);
});

test("predictor picks one field of several, in its own unit", async () => {
  const { table } = await readTable([source("heights")], { predictor: "precipitation_amount" });
  expect([[...table.numbers.get("precipitation_amount")], table.units, table.members]).toEqual([
    [5, 6],
    "mm",
    [],
  ]);
});

const days = (times) => Array.from(times, (time) => new Date(time).toISOString().slice(0, 13));

test("a time in doubt that bounds depend on is named in a note, whose advice settles it", async () => {
  const { remarks } = await readTable([source("bounds-in-doubt")]);
  const doubt = remarks.find(({ code }) => code === "time-assumed");
  expect(Object.keys(adviceOf(doubt))).toEqual(["issueTime"]);
  const { table } = await readTable([source("bounds-in-doubt")], {
    issueTime: doubt.values.column,
    observations: [source("bounds-midday")],
  });
  expect([days(table.time), [...table.obs]]).toEqual([
    ["2020-01-02T00", "2020-01-03T00"],
    [10, 11],
  ]);
});

test.each(["totals-by-step", "totals-bounded", "totals-by-time"])(
  "%s.nc gives each day's rain beside its observation",
  async (name) => {
    const { time, members, obs } = await read([name], "bounds-midday", { runningTotals: true });
    expect(days(time)).toEqual(["2020-01-02T00", "2020-01-03T00", "2020-01-04T00"]);
    expect([[...members[0]], [...obs]]).toEqual([
      [1, 2, 3],
      [10, 11, 12],
    ]);
  },
);
