import { readFileSync } from "node:fs";
import { TailcastError } from "@tailcast/core";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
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
  expect((await read("own-axis")).notes.join()).toContain("outside its valid range count as missing (2)");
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
