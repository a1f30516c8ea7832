import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { HOUR } from "../../../test/tables";
import { readTable } from "../../read-table";

// reference/netcdf-providers.py summed up how xarray reads each file, from its issue time on.
const SUMMARIES = JSON.parse(
  readFileSync(new URL("../../../reference/netcdf-providers.json", import.meta.url), "utf8"),
);
const path = (name) => join(process.env.TAILCAST_DATA, "providers", name);
const source = (name) => ({ name, bytes: readFileSync(path(name)) });

/** The files hold float32, which xarray widens and we read as the decimal that it stands for. */
const TOLERANCE = 1e-7;

function expectSums(values, { count, sum, weighted }) {
  const total = (term) =>
    values.reduce((sum, value, i) => (Number.isNaN(value) ? sum : sum + term(value, i + 1)), 0);
  expect(total(() => 1)).toBe(count);
  expect(Math.abs(total((value) => value) - sum)).toBeLessThanOrEqual(TOLERANCE * total(Math.abs));
  expect(Math.abs(total((value, place) => value * place) - weighted)).toBeLessThanOrEqual(
    TOLERANCE * total((value, place) => Math.abs(value) * place),
  );
}

describe.skipIf(!process.env.TAILCAST_DATA)("providers' own NetCDF files", () => {
  test("each has a summary", () => {
    const names = ["fews", "other"].flatMap((folder) =>
      readdirSync(path(folder)).map((name) => `${folder}/${name}`),
    );
    expect(names.filter((name) => name.endsWith(".nc")).sort()).toEqual(SUMMARIES.map(({ file }) => file));
  });

  test.each(SUMMARIES)(
    "$file is read as xarray reads it",
    async ({ file, rows, period, stations, hours, leads, variables }) => {
      const { table, roles } = await readTable([source(file)]);
      const { time, lead, station, obs, members, numbers } = table;
      expect(table.rows).toBe(rows);
      expect([time[0], time.at(-1)].map((at) => new Date(at).toISOString())).toEqual(period);
      expect({ count: station.names.length, first: station.names[0], last: station.names.at(-1) }).toEqual(
        stations,
      );
      expectSums(
        time.map((at) => (at - time[0]) / HOUR),
        hours,
      );
      if (leads) expectSums(lead, leads);
      else expect(lead).toBeUndefined();
      const ensemble = members.flatMap((member) => [...member]);
      for (const [name, sums] of Object.entries(variables))
        expectSums(name === roles.obs ? obs : (numbers.get(name) ?? ensemble), sums);
      expect(roles.members.filter((member) => !(member.split("[")[0] in variables))).toEqual([]);
    },
  );

  test("two runs of Delft-FEWS are read together, and joined to their observations", async () => {
    const named = (part) =>
      SUMMARIES.filter(({ file }) => file.includes(part)).map(({ file }) => source(file));
    const { table, warnings } = await readTable(named("Q_fs"), { observations: named("Q_m") });
    expect([table.rows, table.members.length, warnings]).toEqual([2 * 706, 51, []]);
    const { table: observed } = await readTable(named("Q_m"));
    const key = ({ time, station }, row) => `${time[row]} ${station.names[station.codes[row]]}`;
    const byKey = new Map(Array.from(observed.obs, (value, row) => [key(observed, row), value]));
    expect([...table.obs]).toEqual(Array.from(table.obs, (_, row) => byKey.get(key(table, row))));
  });
});
