import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createRandom } from "@tailcast/core";
import { gribReader } from "@tailcast/grib";
import { predictionNetcdf } from "@tailcast/io";
import { readFiles } from "@tailcast/io/node";
import { beforeAll, describe, expect, test } from "vitest";
import { gribBytes, gribPoints, HAS_ECCODES, regularGrid } from "../../../packages/grib/test/write-grib";
import { records, workspace } from "./run";
import { netcdfBytes } from "./write-netcdf";

const { folder, path, succeed, tailcast } = workspace();
const [DAY, FIRST] = [86_400_000, Date.UTC(2020, 0, 1)];
const [LATS, LONS, MEMBERS, LEADS] = [
  [53, 52, 51, 50],
  [-2, -1, 0, 1, 2],
  [0, 1, 2],
  [24, 48],
];
const REGION = ["--region", "50.5:53,-1:1.5"];
const overGrid = (valueAt) => LATS.flatMap((lat) => LONS.map((lon) => valueAt(lat, lon)));
const heightAt = (lat, lon) => 200 * (lat - 50) + 100 * (lon + 2);
const forecastAt = (lat, lon, member, lead) => 280 + lat - 50 + lon / 2 + member + lead / 24;

/** Simulated temperatures at gauges, whose forecasts run warm on hills and cold to the east. */
function archiveCsv() {
  const random = createRandom(1);
  const sites = Array.from({ length: 30 }, (_, s) => [
    `S${s}`,
    49.5 + 4 * random(),
    5 * random() - 2.5,
    1000 * random(),
  ]);
  const rows = Array.from({ length: 40 }, (_, day) =>
    sites.flatMap(([station, lat, lon, height]) =>
      LEADS.map((lead) => {
        const centre = 275 + 15 * random();
        const obs = centre + lon - height / 200 + 2 * random();
        return [
          new Date(FIRST + day * DAY).toJSON(),
          station,
          lat,
          lon,
          height,
          lead,
          obs,
          "K",
          centre - 1,
          centre,
          centre + 1,
        ];
      }),
    ),
  );
  return ["date,station,lat,lon,height,lead,obs,units,m1,m2,m3", ...rows.flat()].join("\n");
}

function runNetcdf({ hasOrography = true, valueAt = forecastAt, lons = LONS, steps = LEADS } = {}) {
  return netcdfBytes(
    { time: 1, step: 2, number: 3, lat: 4, lon: 5 },
    {
      time: ["time", [20], { units: "days since 2020-01-01", standard_name: "forecast_reference_time" }],
      step: ["step", steps, { units: "hours" }],
      number: ["number", MEMBERS],
      lat: ["lat", LATS],
      lon: ["lon", lons],
      t2m: [
        "time step number lat lon",
        LEADS.map((lead) => MEMBERS.map((member) => overGrid((lat, lon) => valueAt(lat, lon, member, lead)))),
        { units: "K" },
      ],
      ...(hasOrography && { orog: ["lat lon", overGrid(heightAt), { units: "m" }] }),
    },
  );
}

function runGrib(orography) {
  const grid = {
    ...regularGrid({ north: 53, west: -2, columns: 5, rows: 4 }),
    longitudeOfFirstGridPointInDegrees: 358,
    dataDate: 20200121,
    dataTime: 0,
  };
  const fields = LEADS.flatMap((step) =>
    MEMBERS.map((perturbationNumber) => ({
      productDefinitionTemplateNumber: 1,
      shortName: "2t",
      step,
      perturbationNumber,
      values: overGrid((lat, lon) => forecastAt(lat, lon, perturbationNumber, step)),
    })),
  );
  return gribBytes("regular_ll_sfc_grib2", [{ ...grid, bitsPerValue: 24, ...orography }, ...fields]);
}

const predicted = async (...args) =>
  records(await succeed("predict", "model.json", ...args, "--exceed", "283"));
const resultsOf = (rows) =>
  rows
    .map(({ station, step, lead = step, note, exceed283, ...row }) => [
      station,
      lead,
      note,
      Number(exceed283),
      Number(row["q0.99"]),
    ])
    .sort();

/** The region's points as a file of stations. */
function writeStations(name, hasHeights) {
  const rows = [51, 52, 53].flatMap((lat) =>
    [-1, 0, 1].map((lon) => [
      `${lat}N ${Math.abs(lon)}${lon < 0 ? "W" : "E"}`,
      lat,
      lon,
      hasHeights ? heightAt(lat, lon) : "",
    ]),
  );
  writeFileSync(path(name), ["station,lat,lon,height", ...rows].join("\n"));
}

beforeAll(async () => {
  writeFileSync(path("archive.csv"), archiveCsv());
  writeFileSync(path("run.nc"), runNetcdf());
  writeFileSync(path("flat.nc"), runNetcdf({ hasOrography: false }));
  writeStations("points.csv", true);
  writeStations("bare.csv", false);
  await succeed("fit", "archive.csv", "--variable", "temperature", "--refits", "0", "--out", "model.json");
});

describe("a grid point's forecast equals that of an unseen station at the same place and height", () => {
  test("in NetCDF, with and without orography", async () => {
    const [high, flat] = [await predicted("run.nc", ...REGION), await predicted("flat.nc", ...REGION)];
    expect(high.map(({ note }) => note)).toEqual(Array(18).fill("interpolated"));
    expect(resultsOf(high)).toEqual(resultsOf(await predicted("flat.nc", "--stations", "points.csv")));
    expect(resultsOf(flat)).toEqual(resultsOf(await predicted("flat.nc", "--stations", "bare.csv")));
    expect(resultsOf(flat)).not.toEqual(resultsOf(high));
  });

  test.skipIf(!HAS_ECCODES).each([
    ["orog", 1],
    ["z", 9.80665],
  ])("in GRIB, with the field %s", async (shortName, perMetre) => {
    writeFileSync(
      path("run.grib"),
      runGrib({
        shortName,
        typeOfLevel: "surface",
        values: overGrid((lat, lon) => perMetre * heightAt(lat, lon)),
      }),
    );
    const expected = resultsOf(await predicted("flat.nc", "--stations", "points.csv"));
    expect(resultsOf(await predicted("run.grib", ...REGION))).toEqual(
      expected.map((row) => row.map((cell) => (typeof cell === "number" ? expect.closeTo(cell, 3) : cell))),
    );
  });
});

test("the model's own stations are not missed, but a lead is", async () => {
  const warningsOf = async (...flags) =>
    (await tailcast("predict", "model.json", ...flags, ...REGION)).remarks
      .filter(({ severity }) => severity === "warning")
      .map(({ code }) => code);
  expect(await warningsOf("run.nc")).toEqual([]);
  writeFileSync(path("short.nc"), runNetcdf({ steps: [24, 36] }));
  expect(await warningsOf("short.nc")).toEqual(["absent-lead"]);
});

test("a region may cross the date line, and its longitudes then go on rising", async () => {
  writeFileSync(path("pacific.nc"), runNetcdf({ lons: [178, 179, -180, -179, -178] }));
  const { table } = await readFiles([path("pacific.nc")], { region: "52:52,179:-179" });
  expect(table.input.region).toMatchObject({ kind: "regular", latitudes: [52], longitudes: [179, 180, 181] });
});

test("files of two grids are refused", async () => {
  writeFileSync(path("other.nc"), runNetcdf({ lons: LONS.map((lon) => lon + 0.5) }));
  await expect(predicted("run.nc", "other.nc", ...REGION)).rejects.toThrow(/other.nc has other grid points/);
});

test("the page has a field, hatched where a point has no forecast, and lists each day's worst point", async () => {
  const valueAt = (lat, lon, ...rest) =>
    lat === 51 && lon === 0 ? Number.NaN : forecastAt(lat, lon, ...rest);
  writeFileSync(path("holed.nc"), runNetcdf({ valueAt }));
  const rows = await predicted("holed.nc", ...REGION, "--report", "page.html");
  const page = readFileSync(path("page.html"), "utf8");
  const [worst] = rows.toSorted((a, b) => b.exceed283 - a.exceed283);
  expect(page).toContain(`The greatest known risk is at ${worst.station} `);
  expect(page).toMatch(/<g class="field".*<path class="s5"/);
  expect(page).toContain('<path class="unforecast"');
  const worstAt = (step) =>
    rows.filter((row) => row.step === step).sort((a, b) => b.exceed283 - a.exceed283)[0];
  const listed = Array.from(page.matchAll(/<th scope="row"><a[^>]*>([^<]*)/g), ([, name]) => name);
  expect(new Set(listed)).toEqual(new Set(["24", "48"].map((step) => worstAt(step).station)));
});

/** What xarray makes of a file: its dimensions, and the place and the q0.99 of each cell that has one. */
function opened(file) {
  const script = `
import json, sys, xarray
field = xarray.open_dataset(sys.argv[1], decode_timedelta=False)["q0.99"]
rows = field.to_dataframe().reset_index().dropna(subset=["q0.99"])
print(json.dumps({"dimensions": field.dims, "cells": rows[["lat", "lon", "q0.99"]].values.tolist()}))`;
  return JSON.parse(
    execFileSync(process.env.PYTHON, ["-c", script, file], { cwd: folder, encoding: "utf8" }),
  );
}

describe.skipIf(!HAS_ECCODES || !process.env.TAILCAST_DATA || !process.env.PYTHON).each([
  ["regular_ll_msl.grib", [48, 54, -6, 5], ["lat", "lon"]],
  ["reduced_gg.grib", [40, 60, -10, 20], ["point"]],
  ["lambert_grid.grib", [50, 50.2, 4, 4.4], ["y", "x"]],
])("the real file %s", (name, [south, north, west, east], dimensions) => {
  const file = join(process.env.TAILCAST_DATA ?? "", "providers", "grib", name);
  const region = `${south}:${north},${west}:${east}`;

  test("gives the points and values that ecCodes has in the region, and xarray finds each in its place", async () => {
    const points = gribPoints(file)
      .map(([lat, lon, value]) => [lat, lon > 180 ? lon - 360 : lon, value])
      .filter(
        ([lat, lon]) =>
          lat >= south - 1e-4 && lat <= north + 1e-4 && lon >= west - 1e-4 && lon <= east + 1e-4,
      );
    expect(points.length).toBeGreaterThan(50);
    const { table } = await readFiles([file], { region, variable: "other", grib: gribReader() });
    const prediction = {
      dry: table.members[0],
      quantiles: [{ level: 0.99, values: table.members[0] }],
      exceedances: [],
      rowNotes: Array(table.rows).fill(""),
    };
    writeFileSync(path("grid.nc"), await predictionNetcdf(table, prediction));
    const found = opened("grid.nc");
    expect(found.dimensions).toEqual(["forecast_reference_time", "lead", ...dimensions]);
    expect(found.cells).toHaveLength(points.length);
    for (const [lat, lon, value] of points)
      expect(
        found.cells.find((cell) => Math.abs(cell[0] - lat) + Math.abs(cell[1] - lon) < 2e-5)[2],
      ).toBeCloseTo(value, 4);
  });
});
