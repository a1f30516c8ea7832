// NetCDF files whose variables or times need naming.
import type { Case } from "../follow";
import { netcdf } from "../netcdf";

const inspecting = (name: string, flags = "") => ({
  files: { "a.nc": netcdf(name) },
  command: `inspect a.nc --json ${flags}`,
});
const RAIN = { roles: { obs: "rain_obs", members: ["rain[0]", "rain[1]", "rain[2]"] } };
const UNEQUAL =
  /covers the same period as a forecast; .* give it to (--observations), .* or give (--obs none)/;

export const CASES: Case[] = [
  {
    ...inspecting("several", "--obs rain_obs"),
    message: /several variables that could be the ensemble \(snow, (\w+)\); name one with --members/,
    add: "--members $1",
    values: RAIN,
  },
  {
    ...inspecting("several", "--members rain"),
    message: /several variables that could be the observations \(snow_obs, (\w+)\); name one with --obs/,
    add: "--obs $1",
    values: RAIN,
  },
  {
    ...inspecting("several", "--obs rain_obs"),
    message:
      /several variables that could be the ensemble \(snow, (\w+)\); name one with --members or --parameter/,
    add: "--parameter $1",
    values: RAIN,
  },
  {
    ...inspecting("several", "--obs rain_obs --parameter tp"),
    message: /the parameter "tp" is not there; give --parameter one of .*\b(rain)\b/,
    add: "--parameter $1",
    values: RAIN,
  },
  {
    ...inspecting("verif", "--obs x"),
    message: /the observations "x" .* do not line up with the forecasts .*; name others with --obs/,
    add: "--obs obs",
    twin: ["inspect a.nc --json"],
  },
  {
    ...inspecting("bounds-unequal"),
    message: UNEQUAL,
    add: "$2",
    values: { rows: 3, members: 2, obs: { count: 0 } },
  },
  {
    ...inspecting("bounds-unequal"),
    files: { "a.nc": netcdf("bounds-unequal"), "obs.nc": netcdf("bounds-halves") },
    message: UNEQUAL,
    add: "$1 obs.nc",
    values: { obs: { count: 3, min: 12 + 13, max: 16 + 17 } },
  },
  {
    ...inspecting("bounds-in-doubt"),
    message: /"time" is taken as the valid time; if it is the issue time, give it to --issue-time/,
    add: "--issue-time time",
    values: { period: ["2020-01-02T00:00:00.000Z", "2020-01-03T00:00:00.000Z"] },
  },
];
