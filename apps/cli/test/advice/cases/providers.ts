// Providers' files that hold more than one thing to read.
import type { Case } from "../follow";
import { csv, RAIN, type Row } from "../inputs";
import { OBSERVED, scoring } from "../series";

const KNMI = { "a.txt": "# STN,YYYYMMDD,   TX,   TN\n  260,20200101,  125,   31\n" };
const USGS = {
  "a.txt": [
    "agency_cd site_no datetime 1_00060_00003 2_00060_00003",
    "5s 15s 20d 14n 14n",
    "USGS 01000000 2020-01-01 10 20\n",
  ]
    .join("\n")
    .replaceAll(" ", "\t"),
};

function openMeteo(rows: readonly Row[]): string {
  return `latitude,longitude,elevation,utc_offset_seconds,timezone\n52,5,2,0,GMT\n\n${csv(rows)}`;
}

export const CASES: Case[] = [
  {
    files: KNMI,
    command: "inspect a.txt --json",
    message: /is a KNMI file with no rain; give --obs one of (\w+)/,
    add: "--obs $1",
    values: { obs: { max: 12.5 }, units: "degC" },
  },
  {
    files: KNMI,
    command: "inspect a.txt --json --obs TM",
    message: /has no column "TM" for --obs; choose from .*(TN)/,
    add: "--obs $1",
    values: { obs: { max: 3.1 }, units: "degC" },
  },
  {
    files: USGS,
    command: "inspect a.txt --json",
    message: /holds several USGS series; give --obs one of \w+, (\w+)/,
    add: "--obs $1",
    values: { obs: { max: 20 }, units: "cfs" },
  },
  {
    files: {
      "a.csv": openMeteo([
        {
          time: "2020-01-01",
          "precipitation_sum_icon (mm)": 1,
          "precipitation_sum_member01_icon (mm)": 2,
          "precipitation_sum_gfs (mm)": 3,
          "precipitation_sum_member01_gfs (mm)": 4,
        },
      ]),
    },
    command: "inspect a.csv --json",
    message: /holds the ensembles of 2 models .*; choose one, as with (--members .*)$/,
    add: "$1",
    values: { roles: { members: ["precipitation_sum_icon (mm)", "precipitation_sum_member01_icon (mm)"] } },
  },
  {
    files: {
      "a.csv": openMeteo(
        RAIN.map(({ date, m1, m2 }) => ({
          time: date,
          "rain_sum_previous_day1 (mm)": m1,
          "showers_sum_previous_day1 (mm)": m2,
        })),
      ),
      "obs.csv": csv(RAIN, OBSERVED),
      "clean.csv": csv(RAIN, { m1: "fcst (mm)", m2: null, m3: null, lead: null, station: null }),
    },
    ...scoring("--observations obs.csv"),
    message: /holds previous runs of .*; .* name one column, such as "(\w+)", with --members or --predictor/,
    add: "--predictor $1",
    apartFrom: ["predictor"],
  },
];
