// GRIB files whose stations, parameter or period need naming.
import { fit, saveModel, simulateForecasts } from "@tailcast/forecast";
import { expect } from "vitest";
import { gribBytes, HAS_ECCODES, rainGrib, regularGrid } from "../../../../../packages/grib/test/write-grib";
import type { Case } from "../follow";
import { csv, FIT, PREDICT, rain } from "../inputs";

function cases(): Case[] {
  const field = (shortName, level, value) => ({ shortName, level, values: Array(9).fill(value) });
  const files = {
    "s.csv": "station,lat,lon\nA,52,5\n",
    "a.grib": gribBytes("regular_ll_pl_grib2", [
      { ...regularGrid(), ...field("u", 850, 3) },
      field("t", 850, 280),
      field("t", 500, 250),
    ]),
    "run.grib": rainGrib("mars", {
      runs: [Date.UTC(2020, 5, 1)],
      members: [0, 1, 2],
      leads: [24, 48, 72],
      amounts: (_, member) => Array(9).fill(2 + member),
    }),
  };
  const extract = "extract a.grib --format json";
  return [
    {
      files,
      command: `${extract} --parameter u`,
      message: /a.grib holds a grid; give --stations a file/,
      add: "--stations s.csv",
      values: [{ station: "A", m1: 3 }],
    },
    {
      files,
      command: `${extract} --stations s.csv`,
      message: /several parameters \((u), t\); name one with --parameter/,
      add: "--parameter $1",
      values: [{ m1: 3 }],
    },
    {
      files,
      command: `${extract} --stations s.csv --parameter t`,
      message: /"t" comes at several levels; give --parameter one of t:850, (t:500)/,
      add: "--parameter $1",
      values: [{ m1: 250 }],
    },
    {
      files,
      command: `${extract} --stations s.csv --parameter tp`,
      message: /"tp" is not there; give --parameter one of (u), t/,
      add: "--parameter $1",
      values: [{ m1: 3 }],
    },
    {
      files: { ...files, "past.csv": csv(rain({ leads: [72] })) },
      before: [`${FIT} past.csv --stations s.csv`.replace("linear", "ensemble")],
      command: `${PREDICT} run.grib`.replace("0.9", "0.75"),
      message: /assumed to cover 24 h, .* fit it again with --forecast-period/,
      add: "--forecast-period 72h",
      changesBefore: true,
      values: [{ lead: 72, "q0.75": expect.closeTo(12, 3) }],
    },
    {
      files: {
        ...files,
        "model.json": saveModel(
          fit(simulateForecasts({ stations: 1, leads: [24], years: 1, members: 3 }), {
            method: "ensemble",
            refits: 0,
          }),
        ),
        "run.grib": rainGrib("gefs", {
          runs: [Date.UTC(2020, 5, 1)],
          members: [0, 1, 2],
          leads: [6, 12, 18, 24],
          amounts: (_, member) => Array(9).fill(member),
        }),
      },
      command: "predict model.json run.grib --stations s.csv --levels 0.75 --json",
      message: /does not record what its forecasts covered, and is given amounts over 6 h; .* (--period 24h)/,
      add: "$1",
      stillWarns: "absent-station",
      values: [{ lead: 24, "q0.75": 8 }],
    },
  ];
}

export const CASES: Case[] = HAS_ECCODES ? cases() : [];
