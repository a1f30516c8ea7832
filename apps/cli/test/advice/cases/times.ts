// What a time means, and observations that belong to another.
import type { Case } from "../follow";
import { changed, csv, RAIN, type Row, TWO_LEADS } from "../inputs";
import { byIssueTime, FORECASTS, later, moved, OBSERVED, runs, scoring, series } from "../series";

const HOURLY = series(90, 1);
const OFF = /the observations look .* off: .*; if so, give (--shift-obs=\S+)$/;
const JOINED = "--observations obs.csv";

/** The observations are stamped `hours` late, in a file of their own. */
function stampedLate(rows: readonly Row[], hours: number) {
  const observed = csv(moved(rows, hours), OBSERVED);
  return { "a.csv": csv(rows, FORECASTS), "obs.csv": observed, "clean.csv": csv(rows) };
}

/** Each observation stands `steps` rows too low. Those that fall off the table are lost. */
function slipped(rows: readonly Row[], steps: number) {
  return {
    "a.csv": csv(changed(rows, (_, i) => ({ obs: rows[i - steps]?.obs ?? "" }))),
    "clean.csv": csv(changed(rows, (_, i) => !rows[i + steps] && { obs: "" })),
  };
}

/** An `inspect` whose valid times must run from the first date to the second. */
const spanning = (...dates: string[]) => ({
  command: "inspect a.csv --json",
  values: { period: dates.map((date) => `${date}T00:00:00.000Z`) },
});
const RUNS = runs(30);
const AS_STEPS = { lead: "step", date: "time" };

export const CASES: Case[] = [
  {
    files: {
      "a.csv": csv(byIssueTime(runs(120)), FORECASTS),
      "obs.csv": csv(runs(120), OBSERVED),
      "clean.csv": csv(runs(120)),
    },
    ...scoring(`${JOINED} --time date`),
    message: /the observations fit better if "date" is the issue time; if it is, give (--issue-time date)/,
    instead: [scoring(`${JOINED} $1`).command],
  },
  ...[24, -24].flatMap((hours): Case[] => [
    { files: stampedLate(RAIN, hours), ...scoring(`${JOINED} --time date`), message: OFF, add: "$1" },
    { files: slipped(RAIN, hours / 24), ...scoring(), message: OFF, add: "$1" },
  ]),
  { files: stampedLate(HOURLY, 2), ...scoring(JOINED), message: OFF, add: "$1" },
  { files: slipped(HOURLY, -5), ...scoring(), message: OFF, add: "$1" },
  {
    files: stampedLate(RAIN, 48),
    ...scoring(`${JOINED} --time date --shift-obs=-1d`),
    message: OFF,
    add: "$1",
  },
  {
    files: stampedLate(RAIN, 0),
    command: `${scoring().command} --shift-obs 1d ${JOINED} --time date`,
    twin: scoring().twin,
    message: /the observations look a day off: .*; if so, leave out --shift-obs$/,
    drop: "--shift-obs",
  },
  {
    files: slipped(RAIN, 1),
    ...scoring("--shift-obs=-20h"),
    message: /no observation meets a forecast after a shift of -20 h; give --shift-obs a whole number/,
    add: "--shift-obs=-24h",
  },
  {
    files: { ...slipped(RAIN, 1), "a.csv": slipped(RAIN, 1)["a.csv"].replace("date", "when") },
    ...scoring("--shift-obs=-1d"),
    message: /has no valid time for --shift-obs; name its column with --time/,
    add: "--time when",
  },

  {
    files: { "a.csv": "date,lead,m1,m2\n2020-01-01,24,1,2\n2020-01-01,48,3,4\n" },
    ...spanning("2020-01-02", "2020-01-03"),
    message: /"date" is taken as the valid time; if it is the issue time, give (--issue-time date)/,
    add: "$1",
  },
  {
    files: { "a.csv": "time,step,m1,m2\n2020-01-02,24,1,2\n2020-01-03,48,3,4\n" },
    ...spanning("2020-01-02", "2020-01-03"),
    message: /"time" is taken as the issue time; if it is the valid time, give (--time time)/,
    add: "$1",
  },
  {
    files: { "a.csv": csv(byIssueTime(TWO_LEADS)) },
    ...spanning("2020-01-01", "2020-02-29"),
    message: /the observations repeat as if it were the issue time; if so, give (--issue-time date)/,
    add: "$1",
  },
  {
    files: { "a.csv": csv(TWO_LEADS, AS_STEPS) },
    ...spanning("2020-01-01", "2020-02-29"),
    message: /the observations repeat as if it were the valid time; if so, give (--time time)/,
    add: "$1",
  },
  {
    files: { ...stampedLate(RAIN, 0), "a.csv": csv(byIssueTime(RAIN), FORECASTS) },
    ...scoring(JOINED),
    message: /the observations fit better if "date" is the issue time; if it is, give (--issue-time date)/,
    add: "$1",
  },
  {
    files: { ...stampedLate(RAIN, 0), "a.csv": csv(RAIN, { ...FORECASTS, ...AS_STEPS }) },
    ...scoring(JOINED),
    message: /the observations fit better if "time" is the valid time; if it is, give (--time time)/,
    add: "$1",
  },
  {
    files: {
      "a.csv": csv(
        changed(RUNS, ({ date, lead }) => ({ issued: date, date: later(date, -lead) })),
        { lead: null },
      ),
      "clean.csv": csv(RUNS),
    },
    ...scoring(),
    message: /every other row is valid before its issue time; .* name them with --time and --issue-time/,
    add: "--time issued --issue-time date",
  },
  {
    files: { "a.csv": "year,month,day,when,m1,m2\n2020,2,31,2020-03-02,1,2\n" },
    ...spanning("2020-03-02", "2020-03-02"),
    message: /year 2020, month 2, day 31 is not a date; mend it, or give --time another column/,
    add: "--time when",
  },
];
