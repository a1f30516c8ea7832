// The span of time that a forecast and an observation cover.
import type { Case } from "../follow";
import { changed, csv, RAIN, type Row } from "../inputs";
import { converted, FORECASTS, later, MEMBERS, moved, OBSERVED, scoring, series, summed } from "../series";

const JOINED = "--observations obs.csv";
const SIX_HOURLY = series(160, 6);
const DAILY = summed(SIX_HOURLY, 4);

function split(forecasts: readonly Row[], observed: readonly Row[], clean = forecasts) {
  return { "a.csv": csv(forecasts, FORECASTS), "obs.csv": csv(observed, OBSERVED), "clean.csv": csv(clean) };
}

/** Every six hours, the sum over the last day. */
const ROLLING = SIX_HOURLY.slice(3).map((_, i) => summed(SIX_HOURLY.slice(i, i + 4), 4)[0]);
const isAt = (clock: string) => (row: Row) => String(row.date).endsWith(clock);
/** Too few to show by their size that each covers a day. */
const TWICE_DAILY = ROLLING.filter((_, i) => i % 2 === 0).slice(0, 31);

/** The rows with the start and the end of a period of `hours` that ends at their time. */
function bounded(rows: readonly Row[], hours: number): Row[] {
  return rows.map(({ date, ...rest }) => ({ period_start: later(date, -hours), period_end: date, ...rest }));
}

/** Temperatures at midnight, under their dates, and the means of the days that those dates name. */
const WARM = converted(series(161, 6), ["obs", ...MEMBERS], (value) => value + 10);
const dated = (rows: readonly Row[]) => changed(rows, ({ date }) => ({ date: String(date).slice(0, 10) }));
const AT_MIDNIGHT = dated(WARM.filter(isAt("00:00")));
const DAY_MEANS = dated(
  moved(
    converted(summed(WARM.slice(3), 4), ["obs", ...MEMBERS], (sum) => sum / 4),
    -18,
  ),
);
const UNKNOWN_PERIOD = {
  ...scoring(`${JOINED} --variable other`, "--variable other"),
  message: /its period is not known; state it, as in (--forecast-period 24h) or (--forecast-period instant)/,
};

const IN_MM = "--units mm --obs-units mm";
const PER_HOUR = { m1: "m1 (mm/h)", m2: "m2 (mm/h)", m3: "m3 (mm/h)" };
const RATE = /from rates into amounts over 6 h; if they are means over that, confirm it with (\S+ mean)/;
const AS_RATES = converted(SIX_HOURLY, MEMBERS, (mm) => mm / 6);
const TWO_HOURLY = series(720, 2);

export const CASES: Case[] = [
  {
    files: { "a.csv": csv(AS_RATES, PER_HOUR), "clean.csv": csv(SIX_HOURLY) },
    ...scoring("", IN_MM),
    message: RATE,
    add: "$1",
  },
  {
    files: {
      ...split(SIX_HOURLY, SIX_HOURLY),
      "obs.csv": csv(
        converted(SIX_HOURLY, ["obs"], (mm) => mm / 6),
        { ...OBSERVED, obs: "obs (mm/h)" },
      ),
    },
    ...scoring(JOINED, IN_MM),
    message: RATE,
    add: "$1",
  },
  {
    files: split(summed(TWO_HOURLY, 12), TWO_HOURLY),
    ...scoring(`${JOINED} --obs-period 1h`),
    message: /the observations, each over 1 h, leave gaps or overlap in every period .* give --obs-period$/,
    add: "--obs-period 2h",
  },
  {
    files: split(
      changed(DAILY, () => ({ lead: 24 })),
      dated(moved(DAILY, -24)),
    ),
    ...scoring(`${JOINED} --time date`),
    message: /joined by date, taking an observation's date for the one on which its 24 h end; .* --shift-obs/,
    add: "--shift-obs 1d",
  },
  {
    files: split(DAILY.slice(1, -1), ROLLING),
    ...scoring(`${JOINED} --variable precipitation`),
    message:
      /the summed observations are .* as if each had covered .* already; if so, give (--obs-period 24h)/,
    add: "$1",
  },
  {
    files: split(summed(SIX_HOURLY, 2).filter(isAt("12:00")), SIX_HOURLY),
    ...scoring(JOINED),
    message: /summed the observations, .*; if the forecasts cover another period, give --forecast-period/,
    add: "--forecast-period 12h",
  },
  { ...UNKNOWN_PERIOD, files: split(DAY_MEANS, WARM), add: "$1" },
  { ...UNKNOWN_PERIOD, files: split(AT_MIDNIGHT, WARM), add: "$2" },
  {
    files: split(DAILY, DAILY),
    ...scoring(`${JOINED} --obs-period 24h --forecast-period 6h`),
    message:
      /the observations cover .*, but the forecasts cover .* has it already, give (--forecast-period 24h)/,
    add: "$1",
  },
  {
    files: split(
      TWICE_DAILY,
      DAILY,
      changed(TWICE_DAILY, (row) => isAt("12:00")(row) && { obs: "" }),
    ),
    command: `inspect a.csv ${JOINED} --json`,
    twin: ["inspect clean.csv --json"],
    message: /the observations cover .*, but the forecasts come every .* give (--forecast-period 24h)/,
    add: "$1",
  },
  ...[6, -6].map(
    (hours): Case => ({
      files: split(bounded(DAILY, 24), bounded(moved(DAILY, hours), 24), DAILY),
      ...scoring(JOINED),
      message:
        /the periods of .* are 6 h apart, and the nearest were joined; .* confirm it with (--shift-obs=\S+)/,
      add: "$1",
    }),
  ),
  {
    files: split(RAIN.slice(0, 40), moved(RAIN.slice(0, 40), 32)),
    ...scoring(JOINED),
    message: /joined by date, as the observations are all at 8 h UTC .* different days, use --shift-obs/,
    add: "--shift-obs=-32h",
  },
  {
    files: split(
      changed(summed(DAILY, 2), () => ({ lead: 48 })),
      DAILY,
    ),
    ...scoring(JOINED),
    message: /each forecast is taken to cover 24 h, as the observations do; if not, give --forecast-period/,
    add: "--forecast-period 48h",
  },
];
