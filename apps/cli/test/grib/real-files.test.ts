// Providers' files against ecCodes' own tools, and bilinear values against formulas that share nothing with ours.
import { execFileSync } from "node:child_process";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createRandom } from "@tailcast/core";
import { beforeAll, describe, expect, test } from "vitest";
import { valuesFor } from "../../../../packages/core/test/remarks";
import { gribPoints, HAS_ECCODES, toolNumbers } from "../../../../packages/grib/test/write-grib";
import { records, workspace } from "../run";

const { tailcast, succeed, path } = workspace();
const FOLDER = join(process.env.TAILCAST_DATA ?? "", "providers", "grib");
const IS_THERE = HAS_ECCODES && Boolean(process.env.TAILCAST_DATA);
const FILES = IS_THERE ? readdirSync(FOLDER).filter((name) => !name.startsWith("spherical")) : [];

/** The real Lambert file has three values in wide patches, where any weights give the right one. This copy varies. */
const ROUGH_LAMBERT = "rough-lambert.grib";
const pathOf = (file) => (file === ROUGH_LAMBERT ? path(file) : join(FOLDER, file));

const tool = (name, file, ...args) => toolNumbers(name, pathOf(file), ...args);
const pointsOf = (file) => gribPoints(pathOf(file));

function writeRoughLambert() {
  const random = createRandom(2);
  const values = pointsOf("lambert_grid.grib").map(() => Math.floor(1000 * random()));
  writeFileSync(path("rules"), `set bitsPerValue = 16; set values = {${values}}; write;`);
  execFileSync("grib_filter", ["-o", pathOf(ROUGH_LAMBERT), path("rules"), pathOf("lambert_grid.grib")]);
}

async function extract(file, places, ...flags) {
  writeFileSync(
    path("s.csv"),
    ["station,lat,lon", ...places.map((place, i) => [`s${i}`, ...place])].join("\n"),
  );
  const rows = records(await succeed("extract", pathOf(file), "--stations", "s.csv", ...flags));
  // Depths come in metres, and are written in mm.
  const numberOf = (row, name) =>
    row[name] === "" ? Number.NaN : row[name] / (row.units === "mm" ? 1000 : 1);
  return { numberOf, rowsOf: (i) => rows.filter(({ station }) => station === `s${i}`) };
}

const timeOf = (date, clock) =>
  Date.UTC(
    Math.floor(date / 1e4),
    (Math.floor(date / 100) % 100) - 1,
    date % 100,
    Math.floor(clock / 100),
    clock % 100,
  );
const close = (value, digits) => (Number.isNaN(value) ? value : expect.closeTo(value, digits));

/** Places inside a grid: between neighbours in a row, where two points are as near, and anywhere in a cell. */
function placesIn(points) {
  const random = createRandom(1);
  const places = [];
  while (places.length < 8) {
    const i = Math.floor(random() * (points.length - 1));
    const [[north, east], next] = [points[i], points[i + 1]];
    const below = points.find(
      ([latitude], j) => j > i && Math.abs(latitude - north) > 0.015 && Math.abs(points[j][1] - east) < 1,
    );
    if (!below || Math.abs(next[1] - east) > 20 || Math.abs(next[0] - north) > 0.015 || Math.abs(north) > 85)
      continue;
    const [down, across] = [
      [0, 0.5],
      [0.5, 0],
    ][places.length] ?? [random(), random()];
    places.push(
      [north + down * (below[0] - north), east + across * (next[1] - east)].map((degrees) =>
        degrees.toFixed(4),
      ),
    );
  }
  return places;
}

/** Places in cells of a mesh whose opposite corners differ, spread over all such cells. */
function placesOnSlopes(points, columns) {
  const across = (i) => points[i + columns + 1];
  const cells = [...points.keys()].filter(
    (i) =>
      i % columns < columns - 1 &&
      across(i) &&
      across(i)[2] !== points[i][2] &&
      Math.abs(across(i)[1] - points[i][1]) < 1,
  );
  return [0.1, 0.3, 0.5, 0.7, 0.9].map((share) => {
    const i = cells[Math.floor(share * cells.length)];
    const along = (k) =>
      share * (points[i + 1][k] - points[i][k]) + 0.3 * (points[i + columns][k] - points[i][k]);
    return [0, 1].map((k) => points[i][k] + along(k));
  });
}

/** Linear along each of the two rows around a place, and then between them. */
function bilinearByRows(points, north, east) {
  const latitudes = [...new Set(points.map(([latitude]) => latitude))];
  const around = (values, at) => [
    Math.max(...values.filter((value) => value <= at)),
    Math.min(...values.filter((value) => value > at)),
  ];
  const between = ([low, high], at, valueAt) =>
    valueAt(low) + ((at - low) / (high - low)) * (valueAt(high) - valueAt(low));
  return between(around(latitudes, north), north, (latitude) => {
    const row = new Map(
      points
        .filter((point) => point[0] === latitude)
        .flatMap(([, longitude, value]) => [-360, 0, 360].map((turn) => [longitude + turn, value])),
    );
    return between(around([...row.keys()], east), east, (longitude) => row.get(longitude));
  });
}

describe.skipIf(!IS_THERE)("providers' GRIB files", () => {
  beforeAll(writeRoughLambert);

  test.each([...FILES, ROUGH_LAMBERT])(
    "%s has the values, times and members that grib_get -l gives",
    async (file) => {
      const places = placesIn(pointsOf(file));
      const { rowsOf, numberOf } = await extract(file, places);
      for (const [i, place] of places.entries()) {
        const fields = tool(
          "grib_get",
          file,
          "-f",
          "-F",
          "%.12g",
          "-p",
          "validityDate,validityTime,dataDate,dataTime,number",
          "-l",
          `${place},1`,
        );
        const members = [...new Set(fields.map((field) => field[4] || 0))].sort((a, b) => a - b);
        const rows = new Map(rowsOf(i).map((row) => [`${Date.parse(row.date)} ${row.lead}`, row]));
        const keys = fields.map(
          ([date, clock, runDate, runClock]) =>
            `${timeOf(date, clock)} ${(timeOf(date, clock) - timeOf(runDate, runClock)) / 3_600_000}`,
        );
        expect([...rows.keys()].sort()).toEqual([...new Set(keys)].sort());
        expect(Object.keys(rowsOf(i)[0]).filter((name) => /^m\d+$/.test(name))).toHaveLength(members.length);
        expect(
          fields.map((field, j) => numberOf(rows.get(keys[j]), `m${members.indexOf(field[4] || 0) + 1}`)),
        ).toEqual(fields.map((field) => close(field[5] === 9999 ? Number.NaN : field[5], 6)));
      }
    },
  );

  test.each([
    "aifs-ens-cf-t500.grib2",
    "alternate-scanning.grib",
    "fields_with_missing_values.grib",
    "reduced_gg.grib",
    "regular_ll_msl.grib",
    "scanning_mode_64.grib",
    "wgust_ens.grib",
  ])("%s has the right bilinear values, also across longitudes 0 and 180", async (file) => {
    const points = pointsOf(file);
    const places = [
      [50.33, -0.07],
      [40.61, 0.06],
      [45.17, 359.96],
      [47.77, 8.88],
    ];
    if (points.some(([north]) => north < 0)) places.push([-17.3, 179.9], [-17.3, -179.9], [-60.1, -0.4]);
    const { rowsOf, numberOf } = await extract(file, places, "--interpolation", "bilinear");
    expect(places.map((_, i) => numberOf(rowsOf(i)[0], "m1"))).toEqual(
      places.map((place) => close(bilinearByRows(points, ...place), 4)),
    );
  });

  test.each(["lambert_grid.grib", ROUGH_LAMBERT])(
    "%s is bilinear on Lambert's own map, also across longitude 0",
    async (file) => {
      const points = pointsOf(file);
      const [[columns, parallel, meridian]] = tool("grib_get", file, "-p", "Nx,Latin1InDegrees,LoVInDegrees");
      const radians = (degrees) => (degrees * Math.PI) / 180;
      const cone = Math.sin(radians(parallel));
      const onMap = ([north, east]) => {
        const [radius, angle] = [
          Math.tan(radians(45 + north / 2)) ** -cone,
          cone * radians(((east - meridian + 540) % 360) - 180),
        ];
        return [radius * Math.sin(angle), -radius * Math.cos(angle)];
      };
      const [origin, corner] = [points[0], points.at(-1)].map(onMap);
      const places = [
        [52.1, 5.2],
        [51.5, -0.01],
        [51.5, 0.01],
        [55.55, 358.3],
        ...placesOnSlopes(points, columns),
      ];
      const { rowsOf, numberOf } = await extract(file, places, "--interpolation", "bilinear");
      for (const [i, place] of places.entries()) {
        const [x, y] = onMap(place).map(
          (at, k) =>
            ((at - origin[k]) / (corner[k] - origin[k])) * ((k ? points.length / columns : columns) - 1),
        );
        const corners = [0, 1, columns, columns + 1].map(
          (step) => points[Math.floor(y) * columns + Math.floor(x) + step][2],
        );
        const weights = [
          (1 - (x % 1)) * (1 - (y % 1)),
          (x % 1) * (1 - (y % 1)),
          (1 - (x % 1)) * (y % 1),
          (x % 1) * (y % 1),
        ];
        const expected = corners.reduce((sum, value, k) => sum + weights[k] * value, 0);
        expect(Math.abs(numberOf(rowsOf(i)[0], "m1") - expected)).toBeLessThanOrEqual(
          1e-5 * (Math.max(...corners) - Math.min(...corners)) + 1e-6,
        );
      }
    },
  );

  test("the advice for rows that are stored backwards gives the values of the right side", async () => {
    const file = join(FOLDER, "alternate-scanning.grib");
    writeFileSync(path("s.csv"), "station,lat,lon\nA,50.9,-10\nB,51,-10\n");
    const run = await tailcast("extract", file, "--stations", "s.csv");
    expect(valuesFor(run, "mirrored-rows")).toMatchObject([{ stations: ["A"] }]);
    const setting = /^warning: .* grib_set -s (\S+)/m.exec(run.stderr)[1];
    execFileSync("grib_set", ["-s", setting, file, path("mended.grib")]);
    const { stdout, stderr } = await tailcast("extract", "mended.grib", "--stations", "s.csv");
    const [a, b] = records(stdout).map(({ m1 }) => Number(m1));
    expect([Math.abs(a - b) < 0.5, stderr.includes("warning")]).toEqual([true, false]);
  });

  test("spherical harmonics are refused", async () => {
    const { status, stderr } = await tailcast("inspect", join(FOLDER, "spherical_harmonics.grib"));
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^error: .* spherical harmonics.*\n$/)]);
  });
});
