import { execFileSync } from "node:child_process";
import { beforeAll, expect, test } from "vitest";
import { records, workspace } from "./run";

const { folder, simulate, succeed } = workspace();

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
