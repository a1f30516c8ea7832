import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { workspace } from "./run";

const { tailcast, json, spawned, path } = workspace();
const simulated = (name) =>
  fileURLToPath(new URL(`../../../packages/io/reference/netcdf/${name}.nc`, import.meta.url));
const real = (name) => resolve(process.env.TAILCAST_DATA, "verif", `${name}.nc`);

test("--members and --obs name variables", async () => {
  const flags = ["--members", "rain", "--obs", "rain_obs"];
  expect(await json("inspect", simulated("several"), ...flags)).toMatchObject({
    rows: 15,
    members: 3,
    obs: { count: 14 },
  });
});

test("--members picks one field of several, and heights are no members", async () => {
  const inspect = (...flags) => json("inspect", simulated("heights"), ...flags);
  expect(await inspect()).toMatchObject({ members: 0, leads: [24, 48] });
  expect(await inspect("--members", "air_temperature")).toMatchObject({ members: 1, units: "K" });
});

test("a NetCDF 4 file that is cut short gets one line", () => {
  writeFileSync(path("cut.nc"), readFileSync(simulated("xarray")).subarray(0, 5000));
  // A process of its own, since the HDF5 library may print past Node's streams.
  const { status, stdout, stderr } = spawned("verify", "cut.nc");
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toMatch(/^.*cut\.nc is cut short.*\n$/);
});

describe.skipIf(!process.env.TAILCAST_DATA)("on verif's own files", () => {
  test("verify raw.nc gives the reference scores", async () => {
    const totals = (await json("verify", real("raw"))).scores.filter(
      ({ method, group }) => method === "forecast" && Object.keys(group).length === 0,
    );
    expect(totals.map(({ level, n, score }) => [level, n, score.toFixed(6)])).toEqual([
      [0.1, 70480, "0.109472"],
      [0.9, 70480, "0.281539"],
    ]);
  });

  test("a file whose values are all missing can be inspected", async () => {
    expect(await json("inspect", real("netcdf_ens"))).toMatchObject({ rows: 6, members: 1 });
  });

  test.each([
    ["netcdf_invalid1", /holds no forecasts or observations/],
    ["netcdf_repeated_times", /records? 1\b.*\b7\b|records? 7\b.*\b1\b/],
  ])("%s.nc is refused with its cause", async (name, cause) => {
    const { status, stderr } = await tailcast("verify", real(name));
    expect(status).toBe(1);
    expect(stderr).toMatch(cause);
  });
});
