// Added ensembles, regions, and the bounds of the variable other.
import { expect } from "vitest";
import { netcdfBytes } from "../../write-netcdf";
import type { Case } from "../follow";
import { changed, csv, EVALUATE, FIT, PREDICT, RAIN, rain, TWO_LEADS } from "../inputs";

const BOTH = changed(RAIN, ({ obs }, i) => ({ hres: Number(obs) + (i % 3) }));
const FILES = { "a.csv": csv(RAIN), "both.csv": csv(BOTH) };
const ADDED = `${EVALUATE} both.csv --add-ensemble second=hres`;
const OTHER = `${EVALUATE} a.csv --variable other`;

const GRID = {
  files: {
    "a.csv": csv(RAIN),
    "areas.csv": "station,area\nA,Basin\n",
    "run.nc": netcdfBytes(
      { time: 1, step: 1, number: 3, lat: 2, lon: 2 },
      {
        time: ["time", [20], { units: "days since 2020-01-01", standard_name: "forecast_reference_time" }],
        step: ["step", [24], { units: "hours" }],
        number: ["number", [0, 1, 2]],
        lat: ["lat", [51, 52]],
        lon: ["lon", [4, 5]],
        rain: ["time step number lat lon", [2, 3, 4, 5, 3, 4, 5, 6, 4, 6, 8, 9]],
      },
    ),
  },
  before: [`${FIT} a.csv`],
  values: expect.arrayContaining([expect.objectContaining({ station: "52N 5E" })]),
};
const REGION = `${PREDICT} run.nc --region 51:52,4:5`;
const hourly = (hours: number) => changed(TWO_LEADS, () => ({ period_hours: hours }));

export const CASES: Case[] = [
  {
    files: FILES,
    command: `${EVALUATE} both.csv --add-ensemble hres`,
    message: /--add-ensemble needs a name and its columns or file, as in gefs=gefs\*, not "hres"/,
    instead: [ADDED],
    values: { rows: 60 },
  },
  {
    files: FILES,
    command: `${EVALUATE} both.csv --add-ensemble second=hers`,
    message: /--add-ensemble finds no "hers" for second, .*; give a file, a folder, or some of .*hres/,
    instead: [ADDED],
    values: { rows: 60 },
  },
  {
    files: { ...FILES, "one.csv": csv(BOTH, { m1: "red", m2: null, m3: null }) },
    command: `${EVALUATE} one.csv --add-ensemble second=hres --predictor red`,
    message: /there is no main ensemble to add second to; name its columns with --members/,
    instead: [`${EVALUATE} one.csv --add-ensemble second=hres --members red`],
    values: { rows: 60, members: 1 },
  },
  {
    files: { ...FILES, "hres.csv": csv(BOTH, { hres: "fcst", obs: null, m1: null, m2: null, m3: null }) },
    before: [`${FIT} both.csv --add-ensemble second=hres`],
    command: `${PREDICT} a.csv`,
    message: /60 of 60 rows lack the added ensemble second, .*; give --add-ensemble a file that exists/,
    add: "--add-ensemble second=hres.csv",
    twin: [`${PREDICT} both.csv`],
  },
  {
    files: {
      "steps.csv": csv(hourly(24)),
      "sums.csv": csv(changed(rain({ leads: [48] }), () => ({ period_hours: 48 }))),
    },
    command: "extract steps.csv --add-ensemble second=sums.csv --format json",
    message: /a forecast in sums.csv covers .*; gather both with (--period 48h)/,
    add: "$1",
    values: expect.arrayContaining([
      expect.objectContaining({ period_hours: 48, second_1: expect.any(Number) }),
    ]),
  },
  {
    files: FILES,
    command: `${EVALUATE} a.csv --ceiling 500`,
    message:
      /--ceiling is not for precipitation, which has its own range; give (--variable other), or leave it out/,
    add: "$1",
    twin: [`${OTHER} --ceiling 500`],
  },
  {
    files: FILES,
    command: `${OTHER} --floor 500 --ceiling 0`,
    message: /--floor must be below --ceiling/,
    instead: [`${OTHER} --floor 0 --ceiling 500`],
    values: { rows: 60 },
  },
  {
    files: FILES,
    command: `${OTHER} --ceiling 5`,
    message:
      /an observation of [\d.]+ lies beyond the ceiling; give (--ceiling [\d.]+), or if that is a code/,
    drop: "--ceiling",
    add: "$1",
    values: { rows: 60 },
  },
  {
    ...GRID,
    command: `${PREDICT} run.nc --region 51,52,4,5`,
    message: /--region must be SOUTH:NORTH,WEST:EAST in degrees/,
    instead: [REGION],
  },
  {
    ...GRID,
    command: `${PREDICT} run.nc --region 4:5,51:52`,
    message:
      /run.nc has no grid point in the --region; give one that holds a point of its grid, which spans (\S+)/,
    drop: "--region",
    add: "--region $1",
  },
  {
    ...GRID,
    command: `${PREDICT} a.csv --region 51:52,4:5`,
    message: /a.csv holds no grid to take a --region from; give GRIB or gridded NetCDF/,
    instead: [REGION],
  },
  {
    ...GRID,
    before: [`${FIT} a.csv --areas areas.csv`],
    command: REGION,
    message:
      /--region gives grid points, but the forecasts are to be means over areas; fit a model to stations/,
    instead: [`${FIT} a.csv`, REGION],
  },
];
