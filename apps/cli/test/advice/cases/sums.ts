// Sums over a period.
import type { Case } from "../follow";
import { csv, rain } from "../inputs";
import { FORECASTS, OBSERVED, scoring, series, summed } from "../series";

const SIX_HOURLY = series(240, 6);
const DAILY = summed(SIX_HOURLY, 4);

export const CASES: Case[] = [
  {
    files: { "a.csv": csv(SIX_HOURLY, FORECASTS), "obs.csv": csv(DAILY, OBSERVED), "clean.csv": csv(DAILY) },
    ...scoring("--observations obs.csv"),
    message: /the observations cover 24 h, .* bring the forecasts to that period with (--period 24h)/,
    add: "$1",
  },
  {
    files: { "a.csv": csv(rain({ leads: [72] })) },
    ...scoring("--period 72h"),
    message:
      /no run has steps that fill a window of 72 h.* if each forecast covers one already, give (--forecast-period 72h)/,
    add: "$1",
    twin: [scoring().command],
  },
  {
    files: { "a.csv": csv(DAILY, { date: "when" }), "clean.csv": csv(DAILY) },
    ...scoring("--period 72h", "--period 72h"),
    message: /has no times for --period; name them with --time/,
    add: "--time when",
  },
];
