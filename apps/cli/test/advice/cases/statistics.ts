// Statistics, rates, buckets, and tables of several quantities.
import { expect } from "vitest";
import { HAS_ECCODES } from "../../../../../packages/grib/test/write-grib";
import * as write from "../../statistics/writers";
import type { Case } from "../follow";
import { changed, csv, FIT, PREDICT, RAIN } from "../inputs";
import { converted, FORECASTS, MEMBERS, OBSERVED, scoring, series, summed } from "../series";

const { stepsOf, times, gauge, field, grib } = write;
const EXTRACT = "extract a.csv --format json";
const JOIN = `${EXTRACT} --observations obs.csv`;
const HALVES = write.csv(stepsOf(12, [4, 10]), { unit: "m/s" });
const HOURS = gauge(times(24, (i) => i));
const GUSTS = ["STN,YYYYMMDD,HH,FX", ...times(24, (i) => `A,20210601,${i + 1},${10 * i}`)].join("\n");
const SIX_HOURLY = series(240, 6);
const DAILY = summed(SIX_HOURLY, 4);

/** Twenty runs of buckets that restart every six hours. Member j gets j + 1 mm in every three. */
const BUCKETS = write.csv(
  times(20, (day) =>
    times(4, (i) => ({ day, end: 3 * i + 3, values: [1, 2, 8].map((mm) => mm * (1 + (i % 2))) })),
  ).flat(),
);
const IN_STEPS = times(80, () => ({ m1: 1 }));
const component = [stepsOf(24, [[3, 4]]), { units: "m/s" }];

function gribCases(): Case[] {
  const instant = (numbers, value) => ({
    start: 6,
    end: 6,
    values: [value],
    keys: field(numbers, undefined, 10),
  });
  // ecCodes has a name of its own for this maximum over 6 hours.
  const cape = [
    [0, 6],
    [6, 9],
  ].map(([start, end]) => ({ start, end, values: [end] }));
  const command = "extract a.grib --stations s.csv --format json";
  return [
    {
      files: {
        "a.grib": grib({}, [instant("0.2.2", 3), instant("0.2.3", 4), instant("0.0.0", 280)]),
        "s.csv": write.STATIONS,
      },
      command,
      message: /several parameters .*, or give (--parameter 10u,10v) for the speed of the wind/,
      add: "$1",
      values: [{ m1: 5 }],
    },
    {
      files: { "a.grib": grib({ ...field("0.7.6", "max"), paramId: 228035 }, cape), "s.csv": write.STATIONS },
      command: `${command} --parameter mxcape6`,
      message: /have the codes of "mxcape6", and were left out; to read both, give (--parameter \S+)/,
      add: "$1",
      values: [{ m1: 6 }, { m1: 9 }],
    },
  ];
}

export const CASES: Case[] = [
  ...(HAS_ECCODES ? gribCases() : []),
  {
    files: {
      "a.nc": write.netcdf({ u10: component, v10: component, t2m: component }),
      "s.csv": write.STATIONS,
    },
    command: "extract a.nc --stations s.csv --format json",
    message: /, or give (--parameter u10,v10) for the speed of the wind/,
    add: "$1",
    values: [{ m1: expect.closeTo(3 * Math.SQRT2, 9) }],
  },
  ...[
    { add: "$1", values: [{ m1: 10, obs: 23 }] },
    { add: "$2", values: [{ m1: 7, obs: 23 }] },
  ].map((advice) => ({
    files: { "a.csv": HALVES, "obs.csv": GUSTS },
    command: `${JOIN} --period 24h`,
    message:
      /forecasts are means, but their observations are maxima; .* too with (--statistic max), .* with (--obs-statistic max)/,
    ...advice,
  })),
  ...[
    { add: "$1", values: [{ obs: 11 }, { obs: 23 }] },
    { add: "$2", values: [{ obs: 66 }, { obs: 210 }] },
  ].map((advice) => ({
    files: { "a.csv": write.csv(stepsOf(12, [4, 10])), "obs.csv": HOURS },
    command: `${JOIN} --variable other`,
    message:
      /joined to the one at its time; confirm it with (--statistic instant), .* give (--statistic sum)/,
    ...advice,
  })),
  {
    files: {
      "a.csv": csv(DAILY, FORECASTS),
      "obs.csv": csv(
        converted(SIX_HOURLY, ["obs"], (mm) => 4 * mm),
        OBSERVED,
      ),
    },
    command: JOIN,
    message: /the summed observations are .*, or if they are no sums, give --variable or --statistic/,
    add: "--statistic mean",
    values: DAILY.map(({ obs }) => ({ obs: expect.closeTo(obs, 9) })),
  },
  {
    files: {
      "a.csv": csv(DAILY, FORECASTS),
      "obs.csv": csv(
        converted(SIX_HOURLY, ["obs"], (mm) => mm / 4),
        OBSERVED,
      ),
    },
    command: JOIN,
    message: /the observations are only 0.2\d times the forecasts, .* confirm it with (--obs-period 6h)/,
    add: "$1",
    values: DAILY.map(({ obs }) => ({ obs: expect.closeTo(obs / 4, 9) })),
  },
  {
    files: {
      "past.csv": csv(changed(RAIN, () => ({ statistic: "max" }))),
      "a.csv": csv(changed(RAIN, () => ({ statistic: "min" }))),
    },
    before: [`${FIT} past.csv --variable wind`],
    command: `${PREDICT} a.csv`,
    message: /a.csv holds minima, but the model takes its forecasts for maxima; .* give (--statistic max)/,
    add: "$1",
    twin: [`${PREDICT} past.csv`],
  },
  {
    files: { "a.csv": write.csv(stepsOf(12, [4, 10]), { more: () => ({ statistic: "mean" }) }) },
    command: `${EXTRACT} --variable precipitation --period 24h`,
    message:
      /states that it holds means, which is unusual for precipitation; give --statistic to confirm or overrule/,
    add: "--statistic sum",
    values: [{ m1: 14 }],
  },
  {
    files: { "a.csv": "m1 (mm/h)\n2" },
    command: EXTRACT,
    message:
      /are rates in mm\/h, and need a period to become amounts; state it, as in (--forecast-period 1h)/,
    add: "$1",
    values: [{ m1: 2, units: "mm" }],
  },
  ...["", "--running-totals"].map((flag) => ({
    files: { "a.csv": BUCKETS },
    command: `${EXTRACT} ${flag}`,
    message:
      /(?:like totals that restart so often; if they are|if they restart every 6 h), give (--bucket 6h)/,
    add: "$1",
    values: IN_STEPS,
  })),
  {
    files: { "a.csv": BUCKETS },
    command: `${EXTRACT} --no-running-totals --bucket 6h`,
    message: /--no-running-totals leaves no use for --bucket; drop one of them/,
    drop: "--no-running-totals",
    values: IN_STEPS,
  },
  {
    files: { "a.csv": "time,ahead,m1\n2021-06-01T03:00,3,1\n2021-06-01T06:00,6,3" },
    command: `${EXTRACT} --bucket 6h`,
    message: /has no leads by which to tell when a bucket restarts; name them with --lead/,
    add: "--lead ahead",
    values: [{ m1: 1 }, { m1: 2 }],
  },
  {
    files: { "a.csv": write.csv(stepsOf(2, [1, 1])), "obs.csv": gauge([1, 2, -3, 4]) },
    command: JOIN,
    message: /obs.csv, line 4: precipitation cannot be -3, .* confirm it with (--missing=-3)/,
    add: "$1",
    values: [{ obs: 3 }, { obs: null }],
  },
  ...[
    [
      "parameter",
      /holds several quantities in its column "parameter"; give --obs-parameter one of (rain), heat/,
    ],
    ["what", /or if "what" tells quantities apart, pick one, as with --obs-parameter (rain)/],
  ].map(([name, message]) => ({
    files: {
      "a.csv": "date,m1\n2021-06-01,5",
      "obs.csv": `date,${name},value\n2021-06-01,rain,3\n2021-06-01,heat,21`,
    },
    command: JOIN,
    message,
    add: "--obs-parameter $1",
    values: [{ obs: 3 }],
  })),
  {
    files: { "a.csv": "date,m1\n2021-06-01,5", "obs.csv": "date,value\n2021-06-01,3" },
    command: `${JOIN} --obs-parameter rain`,
    message: /obs.csv has no rows of "rain"; leave out --obs-parameter/,
    drop: "--obs-parameter",
    values: [{ obs: 3 }],
  },
  {
    files: { "a.csv": "date,m1\n2021-06-01,5", "obs.csv": "date,element,value\n2021-06-01,PRCP,3" },
    command: JOIN,
    message: /PRCP is taken to be in 0.1 mm, as in GHCN-Daily; if not, give --obs-units/,
    add: "--obs-units mm",
    values: [{ obs: 3 }],
  },
  {
    files: {
      "a.csv": csv(
        converted(RAIN, ["m3"], (mm) => 1000 + mm),
        { m1: "V1", m2: "V2", m3: "V3" },
      ),
    },
    command: EXTRACT,
    message: /taken for members, but "V\d" averages .* and "V3" averages 1010; .* give (--members none)/,
    add: "$1",
    values: RAIN.map(({ m1 }) => ({ V1: m1 })),
  },
  {
    files: { "a.csv": csv(converted(RAIN, ["obs", ...MEMBERS], (mm) => 270 + mm / 2)) },
    ...scoring(),
    message:
      /taken for precipitation, but seem to be in K; if they are temperature, give (--variable temperature)/,
    add: "$1",
    twin: undefined,
    values: { rows: 60 },
  },
];
