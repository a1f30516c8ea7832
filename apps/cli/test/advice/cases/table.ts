// What a fit needs of a table: its columns, its variable and its rows.
import type { Case } from "../follow";
import {
  changed,
  csv,
  EVALUATE,
  LONG_RAIN,
  ODD_MEMBERS,
  RAIN,
  renamed,
  scoreOfTop,
  TWO_STATIONS,
} from "../inputs";

/** Evaluates a.csv, which once the advice is followed must score as clean.csv does with `twinFlags`. */
function evaluating(flags = "", twinFlags = flags) {
  return { command: `${EVALUATE} a.csv ${flags}`, twin: [`${EVALUATE} clean.csv ${twinFlags}`] };
}

const withObs = (rows, obs: number | string): string => csv(changed(rows, (_, i) => i === 7 && { obs }));
const withSd = (m2: number | string): string =>
  csv(
    changed(RAIN, (_, i) => i === 7 && { m2 }),
    { m1: "mean", m2: "sd", m3: null },
  );
const less = (amount: number) =>
  changed(RAIN, (row) =>
    Object.fromEntries(["obs", "m1", "m2", "m3"].map((key) => [key, row[key] - amount])),
  );

const BELOW_ZERO =
  /go down to (\S+), which precipitation cannot; give (--variable \w+) or (--variable \w+), or .* list it in --missing/;
/** A shift leaves the score as it is, unless the forecasts are held above a floor. */
const FROST = {
  files: { "a.csv": csv(less(20)) },
  command: "evaluate a.csv --methods ensemble --levels 0.75 --json",
  message: BELOW_ZERO,
  values: scoreOfTop("ensemble"),
};
const NO_FORECAST =
  /no members and no fcst column; name the forecast with --members, --predictor or --covariates/;
const ONE_FORECAST = {
  "a.csv": csv(RAIN, { m1: "model", m2: null, m3: null }),
  "clean.csv": csv(RAIN, { m1: "fcst", m2: null, m3: null }),
};
const WITH_WIND = renamed(
  changed(RAIN, (row, i) => ({ wind: row.obs + (i % 5) })),
  {},
);

export const CASES: Case[] = [
  {
    files: renamed(RAIN, { obs: "bucket" }),
    ...evaluating(),
    message: /no column of observations; give one as --obs/,
    add: "--obs bucket",
  },
  {
    files: renamed(TWO_STATIONS, { station: "town", date: null }),
    ...evaluating("--by station", "--by station --time none"),
    message: /--by station needs a station column; give one as --station/,
    add: "--station town",
  },
  {
    files: renamed(TWO_STATIONS, {}),
    ...evaluating("--by town", "--by station"),
    message: /unknown --by column "town"; choose from lead, (\w+)/,
    add: "--by $1",
  },
  {
    files: renamed(RAIN, { date: "when" }),
    ...evaluating("--season 01-01:01-31"),
    message: /--season needs a time column; give one as --time/,
    add: "--time when",
    values: { rows: 31 },
  },
  {
    files: { "a.csv": csv(LONG_RAIN) },
    command: "evaluate a.csv --methods climatology --json --season summer",
    message: /--season needs two days as MM-DD:MM-DD, such as (\S+),/,
    add: "--season $1",
    values: { rows: 184 },
  },

  {
    files: { "a.csv": withSd(-7), "clean.csv": withSd("") },
    ...evaluating(),
    message: /line 9, column "sd": an sd cannot be (\S+); mend it, or list it in --missing/,
    add: "--missing $1",
    values: { rows: 59 },
  },

  { ...FROST, add: "$2" },
  { ...FROST, add: "$3" },
  {
    files: { "a.csv": withObs(RAIN, -7), "clean.csv": withObs(RAIN, "") },
    ...evaluating(),
    message: BELOW_ZERO,
    add: "--missing $1",
    values: { rows: 59 },
  },
  {
    files: { "a.csv": withObs(RAIN, -7), "clean.csv": withObs(RAIN, "") },
    ...evaluating("--units cm --obs-units cm"),
    message: /go down to -70 mm, .* list it in --missing as the file writes it/,
    add: "--missing -7",
    values: { rows: 59 },
  },
  {
    files: { "a.csv": withObs(RAIN, 777), "clean.csv": withObs(RAIN, "") },
    ...evaluating(),
    message: /the observation (\S+) on 2020-01-08 at A is far beyond all others.* list it in --missing/,
    add: "--missing $1",
    values: { rows: 59 },
  },
  {
    files: { "a.csv": withObs(RAIN, 777) },
    ...evaluating(),
    twin: undefined,
    message: /the observation 777 on 2020-01-08 at A .* if it is real, give (--keep-outliers)/,
    add: "$1",
    values: { rows: 60 },
  },

  {
    files: renamed(RAIN, ODD_MEMBERS),
    ...evaluating(),
    message: NO_FORECAST,
    add: "--members red,green,blue",
  },
  { files: ONE_FORECAST, ...evaluating(), message: NO_FORECAST, add: "--predictor model" },
  { files: ONE_FORECAST, ...evaluating(), message: NO_FORECAST, add: "--covariates model" },
  {
    files: renamed(RAIN, ODD_MEMBERS),
    ...evaluating("--predictor mean"),
    message: /the predictor mean needs members, and there are none; name them with --members/,
    add: "--members red,green,blue",
  },
  {
    files: renamed(RAIN, {}),
    ...evaluating("--predictor rank:9", "--predictor max"),
    message: /rank:9 needs a rank from 1 \(the lowest member\) to (\d+)/,
    instead: [`${EVALUATE} a.csv --predictor rank:$1`],
  },
  {
    files: WITH_WIND,
    ...evaluating("--where gust>5", "--where wind>5"),
    message: /--where needs a column of numbers called "gust"; there are (\w+)/,
    add: "--where $1>5",
  },
  {
    files: { ...ONE_FORECAST, "a.csv": csv(RAIN, { m1: "index", m2: null, m3: null }) },
    ...evaluating("--covariates '*'", ""),
    message: /--covariates matches no column of numbers; name one that the table has/,
    add: "--covariates index",
  },
];
