import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { converted, parseUnit, UNIT_NAMES } from "@tailcast/core/internal";
import { tableNetcdf } from "@tailcast/io";
import { beforeAll, expect, test } from "vitest";
import { records, workspace } from "./run";

const { folder, path, simulate, succeed } = workspace();

/** What xarray makes of a file: each variable's unit, and a row for each case that has a value of `name`. */
function opened(file, name) {
  const script = `
import json, sys, xarray
data = xarray.open_dataset(sys.argv[1], decode_timedelta=True)
first = data.isel(realization=0, missing_dims="ignore").assign(start=data.time_bounds.isel(bounds=0))
rows = first.drop_dims("bounds").to_dataframe().reset_index().dropna(subset=[sys.argv[2]])
rows["lead"] = rows.lead.dt.total_seconds() / 3600
units = {name: variable.attrs.get("units") for name, variable in data.items()}
print(json.dumps({"units": units, "rows": json.loads(rows.to_json(orient="records", date_unit="ms", double_precision=15))}))`;
  const python = process.env.PYTHON ?? "python3";
  return JSON.parse(
    execFileSync(python, ["-c", script, file, name], { cwd: folder, encoding: "utf8", maxBuffer: 1 << 28 }),
  );
}

/** xarray's rows are those of the CSV, with the right valid time, issue time and start of the period. */
function expectSameRows(rows, csv, name, csvName = name) {
  const expected = records(csv)
    .filter((row) => row[csvName] !== "")
    .map((row) => {
      const [time, lead] = [Date.parse(row.date ?? row.time), Number(row.lead)];
      return {
        time,
        lead,
        station: row.station,
        forecast_reference_time: time - lead * 3_600_000,
        start: time - 48 * 3_600_000,
        [name]: expect.closeTo(Number(row[csvName]), 9),
      };
    });
  const inOrder = (list) =>
    list.toSorted((a, b) => a.time - b.time || a.lead - b.lead || a.station.localeCompare(b.station));
  expect(expected.length).toBeGreaterThan(1000);
  expect(inOrder(rows)).toMatchObject(inOrder(expected));
}

beforeAll(async () => {
  await simulate("days.csv", { leads: [24, 48, 72], years: 2 });
  // Times with their hour are the ends of their periods, which gives the file its bounds.
  execFileSync("sed", ["-i", "-E", "s/^([0-9-]{10}),/\\1T06:00Z,/", "days.csv"], { cwd: folder });
});

const READ = ["days.csv", "--period", "48h", "--units", "mm"];

test("xarray opens an extracted table with its times and units", async () => {
  await succeed("extract", ...READ, "--out", "table.nc");
  const { units, rows } = opened("table.nc", "forecast");
  expect(units).toMatchObject({ forecast: "mm", obs: "mm" });
  expectSameRows(rows, await succeed("extract", ...READ), "forecast", "m1");
});

test("xarray opens a prediction with its times and units", async () => {
  await succeed("fit", ...READ, "--method", "linear", "--refits", "0", "--out", "model.json");
  const predict = ["predict", "model.json", "days.csv", "--levels", "0.99", "--exceed", "20"];
  await succeed(...predict, "--out", "forecast.nc");
  const { units, rows } = opened("forecast.nc", "q0.99");
  expect(units).toMatchObject({ "q0.99": "mm", exceed20: "1", dry: "1" });
  expectSameRows(rows, await succeed(...predict), "q0.99");
});

/** What a Python expression gives for each of some files, which xarray has opened as `data`. */
function ofEach(expression, files) {
  const script = `
import json, sys, xarray
print(json.dumps([${expression} for data in map(xarray.open_dataset, sys.argv[1:])]))`;
  return JSON.parse(
    execFileSync(process.env.PYTHON ?? "python3", ["-c", script, ...files], {
      cwd: folder,
      encoding: "utf8",
    }),
  );
}

const GUSTS = "init_time,lead,station,m1,m2\n2021-06-01T00:00,24,A,30,40\n2021-06-01T00:00,24,B,20,10";

test("xarray finds the places as coordinates, from the stations or from the table", async () => {
  writeFileSync(path("gusts.csv"), GUSTS);
  writeFileSync(path("s.csv"), "station,lat,lon\nB,48.5,-3\nA,52,5");
  await succeed("extract", "gusts.csv", "--stations=s.csv", "--statistic=max", "--out=listed.nc");
  await succeed("extract", "listed.nc", "--out=own.nc");
  const facts =
    "[data.featureType, data.forecast.cell_methods, *(data.forecast[name].values.tolist() for name in ['station', 'lat', 'lon'])]";
  expect(ofEach(facts, ["listed.nc", "own.nc"])).toEqual(
    Array(2).fill(["timeSeries", "time: maximum", ["A", "B"], [52, 48.5], [5, -3]]),
  );
});

test("UDUNITS reads every unit that we write as we mean it, and so do we", async () => {
  const STANDARD = { depth: "mm", rate: "mm/h", temperature: "degC", speed: "m/s", flow: "m3/s" };
  // Tenths of a degree or of a speed are always turned into whole ones.
  const names = [...UNIT_NAMES.filter((name) => !parseUnit(name).whole), "in/h", "m per second", "mm/min"];
  const files = names.map((_, j) => `unit${j}.nc`);
  for (const [j, units] of names.entries())
    writeFileSync(path(files[j]), await tableNetcdf({ rows: 1, members: [[30]], time: [0], units }));
  for (const [j, spelling] of ofEach("data.forecast.units", files).entries()) {
    const unit = parseUnit(names[j]);
    const answer = execFileSync("udunits2", ["-H", `30 (${spelling})`, "-W", STANDARD[unit.kind]], {
      encoding: "utf8",
    });
    const ours = converted(30, unit, parseUnit(STANDARD[unit.kind]));
    expect(Number(/= (\S+)/.exec(answer)[1]) / ours, spelling).toBeCloseTo(1, 4);
    expect(parseUnit(spelling).name).toBe(unit.name);
  }
});
