import { readFileSync } from "node:fs";
import { TailcastError } from "@tailcast/core";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { valuesFor } from "../../../../core/test/remarks";
import { RawTableBuilder } from "../../raw/raw-table";
import { readNetcdf } from "./read-netcdf";

// reference/netcdf.py wrote the files with the NetCDF library, and the rows that they hold.
const reference = (name) => readFileSync(new URL(`../../../reference/${name}`, import.meta.url));
const { rows: ROWS, cape: CAPE } = JSON.parse(reference("netcdf.json"));
const FIRST_LEAD = ROWS.filter((row) => row[1] === 24);

async function read(name, options = {}, bytes = reference(`netcdf/${name}.nc`)) {
  const builder = new RawTableBuilder(
    (column) => /time|station|location/.test(column) && column !== "leadtime",
  );
  await readNetcdf(`${name}.nc`, bytes, builder, options);
  const { files, columns } = builder.finish();
  const cells = Object.fromEntries(
    columns.map(({ name, values, words, codes }) => [
      name,
      Array.from(values, (value, row) => words[codes?.[row]] ?? (Number.isNaN(value) ? null : value)),
    ]),
  );
  const { time, lead, station, obs, members = [] } = files[0].roles;
  const taken = [time, lead, station, obs, ...members].filter(Boolean);
  return {
    ...files[0],
    cells,
    rows: cells[taken[0]]?.map((_, row) => taken.map((name) => cells[name][row])),
  };
}

afterEach(() => vi.restoreAllMocks());

test.each(["classic", "offset64", "characters4", "xarray", "own-axis"])(
  "%s.nc gives exactly the rows written",
  async (name) => {
    expect((await read(name)).rows).toEqual(ROWS);
  },
);

test("other variables become columns, and units are passed on", async () => {
  const { cells, units } = await read("classic");
  expect(cells.cape).toEqual(CAPE);
  expect(cells.flag).toEqual(ROWS.map(() => -3));
  expect([units.get("obs"), units.get("rain[2]")]).toEqual(["kg m-2", "mm"]);
});

test("issueTime overrules what the file says of its time", async () => {
  const { roles, cells } = await read("broadcast", { issueTime: "time" });
  expect([roles.issueTime, roles.time, cells.time[0]]).toEqual(["time", undefined, "2020-02-27T06:00:00Z"]);
  expect(cells.obs.slice(0, 6)).toEqual(ROWS.slice(0, 6).map((row) => row[3]));
});

test("members keep their numbers", async () => {
  expect((await read("xarray")).roles.members).toEqual(["rain[1]", "rain[2]", "rain[3]"]);
});

test("values outside the valid range are counted in a note", async () => {
  expect(valuesFor(await read("own-axis"), "values-as-missing")).toMatchObject([{ count: 2 }]);
});

test("observations by valid time are repeated over the leads", async () => {
  const { rows } = await read("broadcast");
  expect(rows.filter((row) => row[4] !== null).toSorted()).toEqual(ROWS.toSorted());
});

test("verif's times are issue times, x gives quantiles, and pit is no covariate", async () => {
  const { rows, cells, units } = await read("verif");
  expect(rows).toEqual(ROWS.map((row, i) => row.with(2, String(7 + (i % 3))).with(3, row[3] ?? -999)));
  expect(cells["q0.99"]).toEqual(ROWS.map((row) => Math.max(...row.slice(4))));
  expect([units.get("q0.1"), cells.pit]).toEqual(["mm", undefined]);
});

test("a file may hold only observations, or only forecasts", async () => {
  expect((await read("observations")).rows).toEqual(
    FIRST_LEAD.map(([time, , station, obs]) => [time, station, obs]),
  );
  expect((await read("forecasts")).rows).toEqual(FIRST_LEAD.map((row) => row.toSpliced(3, 1)));
});

test("records never written are missing", async () => {
  expect((await read("unwritten")).cells.obs).toEqual(FIRST_LEAD.map((row, i) => (i < 6 ? row[3] : null)));
});

test("an ensemble of one member is no covariate as well", async () => {
  expect((await read("one-member")).columns).toEqual(["rain[0]"]);
});

test("a lone record variable has no padding, and may be unsigned", async () => {
  expect((await read("one-record")).cells).toEqual({ obs: [1, 200, null, 4, 5] });
});

test("grid points are stations, and scalar times give the lead", async () => {
  const points = ["0.1S", "52.1N"].flatMap((lat) => ["1.5W", "0E", "5.2E"].map((lon) => `${lat} ${lon}`));
  expect((await read("grid")).rows).toEqual(
    points.map((point, i) => [ROWS[0][0], 24, point, ...ROWS[i].slice(4)]),
  );
});

test("options choose among several variables", async () => {
  await expect(read("several")).rejects.toThrow("(snow, rain); name one with `members`");
  await expect(read("several", { members: "rain" })).rejects.toThrow(
    "(snow_obs, rain_obs); name one with `obs`",
  );
  for (const members of ["rain", "rain[*]"])
    expect((await read("several", { members, obs: "rain_obs" })).rows).toEqual(
      FIRST_LEAD.map((row) => row.toSpliced(1, 1)),
    );
});

test.each([
  ["calendar", "BAD_DATA", 'calendar "360_day"'],
  ["levels", "BAD_DATA", 'dimension "level"'],
  ["cdo-uneven", "BAD_DATA", "times occur from 2 to 3 times each"],
  ["timeless-value", "BAD_DATA", "record 4 has values, but its time is missing"],
  ["bounds-broken", "BAD_DATA", "a bound is missing"],
  ["bounds-unequal", "BAD_DATA", "covers the same period"],
  ["reforecasts-miscounted", "BAD_DATA", 'add a variable "valid_time"'],
  ["cdf5", "BAD_DATA", "nccopy"],
  ["groups", "BAD_DATA", "groups (forecast)"],
  ["many-rows", "LIMIT", "2,147,483,648 rows"],
  ["many-members", "LIMIT", "columns"],
  ["hollow", "LIMIT", "cells in only"],
])("%s.nc is refused with its cause", async (name, code, cause) => {
  await expect(read(name)).rejects.toMatchObject({ code, message: expect.stringContaining(cause) });
});

test.each(["classic", "xarray"])("%s.nc is refused in silence wherever it is cut", async (name) => {
  const printed = vi.spyOn(process.stderr, "write");
  const bytes = reference(`netcdf/${name}.nc`);
  for (let length = 4; length < bytes.length; length += Math.ceil(bytes.length / 40))
    await expect(read(name, {}, bytes.subarray(0, length))).rejects.toThrow(`${name}.nc is cut short`);
  expect((await read(name)).rows).toEqual(ROWS);
  expect(printed).not.toHaveBeenCalled();
});

test.each([
  ["classic", 500],
  ["characters4", 40],
])("a changed byte in %s.nc gives a table or a one-line error", async (name, numRuns) => {
  const bytes = reference(`netcdf/${name}.nc`);
  const change = fc.asyncProperty(fc.nat(bytes.length - 1), fc.nat(255), async (at, byte) => {
    const outcome = await read(name, {}, bytes.with(at, byte)).catch((error) => error);
    if (outcome instanceof Error) {
      expect(outcome).toBeInstanceOf(TailcastError);
      expect(outcome.message).not.toContain("\n");
    } else expect(outcome.columns.length).toBeGreaterThan(0);
  });
  await fc.assert(change, { seed: 1, numRuns });
});

test("a blanked string heap, on which HDF5 would never return, is refused", async () => {
  const bytes = reference("netcdf/xarray.nc");
  const first = bytes.indexOf("GCOL") + 16;
  await expect(read("xarray", {}, bytes.fill(0, first, first + 16))).rejects.toThrow("damaged");
});

/** Midnight of some days of January 2020. */
const january = (...days) => days.map((day) => `2020-01-0${day}T00:00:00Z`);

test.each(["time-timedelta", "time-since-forecast", "time-described", "verif-ensemble", "verif-no-ids"])(
  "the time of %s.nc is the issue time",
  async (name) => {
    const { roles, cells } = await read(name);
    expect(roles).toMatchObject({ issueTime: "time", time: "valid_time" });
    expect(cells.time).toEqual(january(1, 1, 2, 2));
    expect(cells.valid_time).toEqual(january(2, 3, 3, 4));
    expect(cells[roles.lead].map(Number)).toEqual([24, 48, 24, 48]);
  },
);

test.each([
  ["time-standard", {}, "time"],
  ["time-timedelta", { time: "time" }, "time"],
  ["time-in-doubt", {}, undefined],
])("the time of %s.nc with %j has a role only if it is known to be valid", async (name, options, role) => {
  const { roles, cells } = await read(name, options);
  expect([roles.time, roles.issueTime]).toEqual([role, undefined]);
  expect(cells.time).toEqual(january(1, 1, 2, 2));
});

test("leads before the issue time are passed on", async () => {
  const { roles, cells } = await read("river-early");
  expect(roles).toMatchObject({ time: "time", issueTime: "analysis_time", lead: "lead" });
  expect(cells.lead).toEqual([-24, -24, 0, 0, 24, 24, 48, 48]);
});

test.each([
  "classic",
  "verif",
  "river-early",
  "river-single",
  "river-observed",
  "reforecasts",
  "cdo",
  "bounds",
  "padded",
])("%s.nc is read alike with names that it lacks, and with those that it was read by", async (name) => {
  const plain = await read(name);
  for (const option of ["members", "time", "issueTime", "lead", "station", "obs"])
    expect(await read(name, { [option]: "absent" })).toEqual(plain);
  expect(await read(name, { ...plain.roles, members: plain.roles.members?.join() })).toEqual(plain);
});

test("a run's only variable is its forecast, unless it is asked for as a covariate", async () => {
  const { roles, columns } = await read("river-single");
  expect([roles.forecast, roles.obs]).toEqual(["discharge", undefined]);
  expect(columns).toEqual(["time", "analysis_time", "lead", "station_id", "lat", "lon", "discharge"]);
  for (const options of [{ predictor: "discharge" }, { numeric: ["*"] }])
    expect((await read("river-single", options)).roles.forecast).toBeUndefined();
});

test("members alone make one case, with its position", async () => {
  const { rows, cells } = await read("one-case");
  expect(rows).toEqual([[...january(2), 24, 0, 1, 2]]);
  expect([cells.latitude, cells.longitude]).toEqual([[72], [-16]]);
});

test.each([
  ["padded", "A", "B"],
  ["padded-no-ids", "1", "2"],
])("in %s.nc each station has its own times, and padding is left out", async (name, first, second) => {
  const { rows, remarks } = await read(name);
  const [one, two] = january(1, 2);
  expect(rows).toEqual([
    [one, first, 1],
    [two, first, 2],
    [two, second, 3],
  ]);
  expect(valuesFor({ remarks }, "rows-skipped")).toEqual([{ rows: 1 }]);
});

test("bounds give the period, and pair observations that are stamped otherwise", async () => {
  const { roles, cells, period, columns } = await read("bounds");
  expect(cells.time).toEqual(january(3, 4, 5));
  expect([cells[roles.periodStart], cells[roles.periodEnd]]).toEqual([january(2, 3, 4), january(3, 4, 5)]);
  expect(period).toEqual({ hours: 24, endsAfter: 0, statistic: "sum" });
  expect(cells.obs).toEqual([11, 12, 13]);
  expect(columns).toEqual(["time", "period_start", "period_end", "obs", "rain[0]", "rain[1]"]);
});

test.each([
  ["bounds-midday", "sum"],
  ["bounds-of-lead", "max"],
])("%s.nc keeps its stamps in the middle of their periods", async (name, statistic) => {
  const { roles, cells, period } = await read(name);
  expect(cells[roles.time][0]).toBe("2020-01-01T12:00:00Z");
  expect(cells[roles.periodStart].slice(0, 2)).toEqual(january(1, 2));
  expect(cells[roles.periodEnd].slice(0, 2)).toEqual(january(2, 3));
  expect(period).toEqual({ hours: 24, endsAfter: 12, statistic });
});

test.each([
  ["summed", { hours: 6, statistic: "sum" }],
  ["sampled", { statistic: "mean" }],
  ["lowest", { statistic: "min" }],
  ["instant", { hours: 0 }],
  ["nested", undefined],
  ["spatial", undefined],
  ["rain_point", undefined],
  ["rain_instant", undefined],
  ["rain_accum", { statistic: "sum" }],
])("the variable %s states the period %j", async (obs, period) => {
  expect((await read("methods", { obs })).period).toEqual(period);
});

test.each([
  ["cdo", [0, 1, 2], [3, 4, 5]],
  ["cdo-by-member", [0, 2, 4], [1, 3, 5]],
])("the repeated times of %s.nc are members", async (name, first, second) => {
  const { rows, remarks } = await read(name);
  expect(rows).toEqual([
    [...january(2), ...first],
    [...january(3), ...second],
  ]);
  expect(valuesFor({ remarks }, "provider-format")).toEqual([{ provider: "CDO", members: 3 }]);
});

test("ERA5's versions are merged, and the final one wins", async () => {
  const { cells } = await read("versions");
  expect(cells.tp).toEqual([1, 2, 3, 4, 5, null]);
  expect(cells.latitude).toEqual(["52", "53", "52", "53", "52", "53"]);
});

test.each(["reforecasts", "reforecasts-dated", "reforecasts-observed", "reforecasts-miscounted-dated"])(
  "the years of %s.nc count back from its time",
  async (name) => {
    const { cells, roles } = await read(name);
    // The runs of 28 and 29 February 2020, for 2016 and 2019, at one and two days.
    const days = [
      "2016-02-29",
      "2016-03-01",
      "2019-03-01",
      "2019-03-02",
      "2016-03-01",
      "2016-03-02",
      "2019-03-01",
      "2019-03-02",
    ];
    expect(cells[roles.time]).toEqual(days.map((day) => `${day}T00:00:00Z`));
    expect(new Set(cells[roles.station])).toEqual(new Set(["11101"]));
  },
);
