// Options of the reader that contradict each other, or have nothing to act on.
import type { Case } from "../follow";
import { csv, RAIN } from "../inputs";
import { netcdf } from "../netcdf";
import { FORECASTS, OBSERVED } from "../series";

const FILES = {
  "both.csv": csv(RAIN.slice(0, 3)),
  "forecasts.csv": csv(RAIN.slice(0, 3), FORECASTS),
  "obs.csv": csv(RAIN.slice(0, 3), OBSERVED),
  "timeless.csv": "obs,m1,m2\n1,2,3\n",
  "marked.csv": "\ufeffobs,m1,m2\n1,2,3\n",
  "a.nc": netcdf("classic"),
};
const IDLE = [
  ["both.csv", "--sheet North"],
  ["a.nc", "--decimal comma"],
  ["a.nc", "--encoding gbk"],
  ["marked.csv", "--encoding gbk"],
  ["timeless.csv", "--date-order dmy"],
  ["forecasts.csv", "--obs-units m"],
  ["forecasts.csv", "--shift-obs 1d"],
  ["both.csv", "--obs-time date"],
  ["both.csv", "--obs-station station"],
  ["both.csv", "--obs-period 6h"],
  ["obs.csv", "--units m"],
  ["obs.csv", "--running-totals"],
  ["obs.csv", "--forecast-period 6h"],
];
const NO_USE = {
  files: FILES,
  command: "inspect forecasts.csv --obs none --observations obs.csv --json",
  message: /--obs none leaves no use for --observations; drop one of them/,
};

export const CASES: Case[] = [
  ...IDLE.map(([file, option]): Case => {
    const [flag] = option.split(" ");
    return {
      files: FILES,
      command: `inspect ${file} ${option} --json`,
      message: new RegExp(`${flag} has no effect, as .*; leave it out`),
      drop: flag,
      isIdle: true,
    };
  }),
  { ...NO_USE, drop: "--obs", twin: ["inspect both.csv --json"] },
  { ...NO_USE, drop: "--observations", twin: ["inspect forecasts.csv --json"] },
];
