// A morning's file that is unlike the one that the model was fitted to.
import type { Case } from "../follow";
import { changed, csv, FIT, RAIN } from "../inputs";
import { asTotals, converted, FORECASTS, forecasting, later, MEMBERS, runs, series } from "../series";

const RUNS = runs(40);
const TODAY = RAIN.slice(-3);
const IN_MM = "--units mm --obs-units mm";
const metres = (columns: readonly string[]): string => csv(converted(RAIN, columns, (value) => value / 1000));
const TOTALS_THEN_STEPS = {
  "past.csv": csv(asTotals(RUNS)),
  "clean.csv": csv(RUNS),
};
const FALLING = "date,lead,m1,m2,m3\n2020-02-01,24,9,8,7\n2020-02-02,48,1,2,3\n2020-02-03,72,5,4,6\n";
const timeless = FALLING.replace(/^.*?,/gm, "");
const SIX_HOURLY = series(4, 6);
const NO_LEADS = RAIN.map(({ lead, ...row }) => row);
const OVER_12_HOURS = csv(
  changed(TODAY, ({ date }) => ({ period_start: later(date, -12), period_end: date })),
  FORECASTS,
);

export const CASES: Case[] = [
  {
    files: {
      "past.csv": csv(RAIN),
      "clean.csv": csv(RAIN),
      "a.csv": csv(
        changed(
          converted(TODAY, MEMBERS, (speed) => 3.6 * speed),
          () => ({ units: "km/h" }),
        ),
        FORECASTS,
      ),
      "today.csv": csv(TODAY, FORECASTS),
    },
    ...forecasting("--variable wind", "--variable wind --units m/s"),
    message: /training data stated no unit, .* so nothing is converted; fit it again with --units/,
    add: "--units m/s",
    changesBefore: true,
  },
  {
    files: {
      "past.csv": metres(MEMBERS),
      "clean.csv": csv(RAIN),
      "a.csv": csv(TODAY),
      "today.csv": csv(TODAY),
    },
    ...forecasting("--units m --obs-units mm", IN_MM),
    message: /the forecasts are impossible in m, .*; confirm it with (--units mm)/,
    add: "$1",
  },
  {
    files: {
      "past.csv": metres(["obs"]),
      "clean.csv": csv(RAIN),
      "a.csv": csv(TODAY),
      "today.csv": csv(TODAY),
    },
    ...forecasting("--units mm --obs-units m", IN_MM),
    message: /the observations are impossible in m, .*; confirm it with (--obs-units mm)/,
    add: "$1",
  },
  {
    files: {
      "past.csv": csv(RAIN),
      "clean.csv": csv(RAIN),
      "a.csv": csv(TODAY, { obs: "obs (K)" }),
      "today.csv": csv(TODAY),
    },
    ...forecasting(IN_MM, IN_MM),
    message:
      /the observations are in "K", which cannot be converted to "mm"; state their unit with --obs-units,/,
    add: "--obs-units mm",
  },
  {
    files: { ...TOTALS_THEN_STEPS, "a.csv": FALLING, "today.csv": FALLING },
    ...forecasting("--running-totals"),
    message: /so they are read as amounts per step, .*; confirm it with (--no-running-totals)/,
    add: "$1",
  },
  {
    files: { ...TOTALS_THEN_STEPS, "a.csv": timeless, "today.csv": timeless },
    ...forecasting("--running-totals"),
    message: /running totals need times .* if these are no totals, give (--no-running-totals)/,
    add: "$1",
  },
  {
    files: {
      "past.csv": csv(RAIN),
      "clean.csv": csv(RAIN),
      "a.csv": OVER_12_HOURS,
      "today.csv": csv(TODAY, FORECASTS),
    },
    ...forecasting(""),
    message: /the model's seemed to cover .* fit it again with (--forecast-period 12h)/,
    add: "$1",
    changesBefore: true,
  },
  {
    files: { "past.csv": csv(NO_LEADS), "a.csv": csv(SIX_HOURLY, FORECASTS) },
    before: [`${FIT} past.csv --method ensemble`],
    command: "predict model.json a.csv --levels 0.5 --json",
    message: /the forecasts come every .*, but the model was fitted to .* give (--forecast-period 24h)/,
    add: "$1",
    values: SIX_HOURLY.map(({ m1, m2, m3 }) => ({ "q0.5": [m1, m2, m3].sort((a, b) => a - b)[1] })),
  },
];
