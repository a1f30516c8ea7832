// A run whose age is too great, or cannot be told.
import type { Case } from "../follow";
import { csv, FIT, PREDICT, RAIN } from "../inputs";

/** Its last run is issued on 28 February. */
const FITTED = { files: { "a.csv": csv(RAIN) }, before: [`${FIT} a.csv`], twin: [`${PREDICT} a.csv`] };
const aged = (file: string, now = "2020-02-28T07:00Z"): string =>
  `${PREDICT} ${file} --max-age 1d --now ${now}`;

export const CASES: Case[] = [
  {
    ...FITTED,
    command: aged("a.csv", "today"),
    message: /--now must be a time such as 2024-06-03T06:00Z, not "today"/,
    instead: [aged("a.csv")],
  },
  {
    ...FITTED,
    files: { ...FITTED.files, "old.csv": csv(RAIN.slice(0, -1)) },
    command: aged("old.csv"),
    message:
      /\(issued about 2020-02-27T00:00Z\) is 31 h old at .*, and --max-age allows 24 h; give a newer run/,
    instead: [aged("a.csv")],
  },
  {
    ...FITTED,
    command: aged("a.csv", "2019-02-28T07:00Z"),
    message:
      /is later than 2019-02-28T07:00Z, so its age is unknown; check its times, and the clock or --now/,
    instead: [aged("a.csv")],
  },
  {
    ...FITTED,
    files: { ...FITTED.files, "bare.csv": csv(RAIN, { lead: null }) },
    command: aged("bare.csv"),
    message: /no leads or issue times, so .* may be older than --max-age allows; add a column of either/,
    instead: [aged("a.csv")],
  },
  {
    ...FITTED,
    files: { ...FITTED.files, "odd.csv": csv(RAIN, { date: "quando" }) },
    command: `${aged("odd.csv")} --time none`,
    message: /--max-age needs the time of the run, .*; name their column with (--time) or --issue-time/,
    drop: "--time",
    add: "$1 quando",
    apartFrom: ["date", "quando", "valid_time"],
  },
];
