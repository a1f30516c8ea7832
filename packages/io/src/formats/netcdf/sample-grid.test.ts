import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { valuesFor } from "../../../../core/test/remarks";
import { lists, spelled } from "../../../test/tables";
import { warningsOf } from "../../../test/warnings";
import { readFiles } from "../../node";

const reference = (name) => fileURLToPath(new URL(`../../../reference/${name}`, import.meta.url));
// reference/grids.py made the files, and these values with xarray, scipy and pyproj.
const EXPECTED = JSON.parse(readFileSync(reference("grids.json"), "utf8"));
const read = (name, options) => readFiles([reference(`netcdf/${name}.nc`)], options);
const station = (id, latitude, longitude) => ({ id, latitude, longitude });

test.each([
  ["grid-global", "nearest", 9],
  ["grid-global", "bilinear", 9],
  ["grid-lambert", "nearest", 9],
  // The map around each station stands in for Lambert's own.
  ["grid-lambert", "bilinear", 2],
])("%s has xarray's %s values", async (name, interpolation, digits) => {
  const { stations, [interpolation]: members } = EXPECTED[name];
  const { table, warnings } = await read(name, { stations, interpolation, parameter: "TP" });
  expect(lists(table.members)).toEqual(
    members.map((column) => column.map((value) => expect.closeTo(value, digits))),
  );
  expect(spelled(table.station)).toEqual([...stations, ...stations].map(({ id }) => id));
  expect([table.units, [...table.numbers.keys()], warnings]).toEqual(["mm", [], []]);
  expect(table.input.options).toMatchObject({ stations, interpolation, parameter: "TP" });
});

test("stations off the grid and on a masked point are named, and the others have values", async () => {
  const stations = [
    station("sea", 52.1, 5.1),
    station("far", 40, 5),
    station("near", 52.7, 5.7),
    station("edge", 53, 5.5),
  ];
  const hasValues = ({ table }) => Array.from(table.members[0].subarray(0, 4), Number.isFinite);
  const nearest = await read("grid-masked", { stations });
  expect(hasValues(nearest)).toEqual([false, false, true, true]);
  expect(warningsOf(nearest)).toMatchObject([
    { code: "off-grid", values: { file: reference("netcdf/grid-masked.nc"), stations: ["far"] } },
    { code: "masked-point", values: { stations: ["sea"] } },
  ]);
  const bilinear = await read("grid-masked", { stations, interpolation: "bilinear" });
  expect(hasValues(bilinear)).toEqual([false, false, false, true]);
  expect(valuesFor(bilinear, "masked-point")).toMatchObject([{ stations: ["sea", "near"] }]);
});

test.each([
  ["grid-masked", { stations: [station("swapped", 5, 52)] }, /every station lies off the grid \(swapped\)/],
  [
    "grid-unplaced",
    { stations: [station("a", 52, 0)] },
    /does not give the latitude and longitude .*,curvilinear/,
  ],
  [
    "grid-reduced",
    { stations: [station("a", 52, 0)] },
    /does not give the latitude and longitude .*,regular/,
  ],
  ["grid-global", { stations: [station("a", 52, 0)] }, /several variables .*`parameter`/],
  ["grid-global", { parameter: "2t" }, /the parameter "2t" is not there; give `parameter` one of/],
  ["grid-masked", { stations: [station("a", 95, 0)] }, /stations\[0\]: the latitude 95/],
  ["grid-masked", { interpolation: "cubic" }, /must be one of nearest, bilinear/],
])("%s with %j is refused", async (name, options, message) => {
  await expect(read(name, options)).rejects.toThrow(message);
});

test("station series are not sampled, and a note says so", async () => {
  const [plain, given] = await Promise.all([
    read("xarray"),
    read("xarray", { stations: [station("a", 52, 0)] }),
  ]);
  expect(given.table.members).toEqual(plain.table.members);
  expect(given.remarks.at(-1)).toMatchObject({ code: "idle-option", values: { option: "stations" } });
});
