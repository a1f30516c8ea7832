// Totals since the start of a run, and amounts that are taken for them.
import type { Case } from "../follow";
import { changed, csv } from "../inputs";
import { asTotals, byIssueTime, runs, scoring } from "../series";

const RUNS = runs(40);
const TOTALS = asTotals(RUNS);
const CLEAN = { "clean.csv": csv(RUNS) };
const RISING = /hardly ever fall from one step to the next, .*; if they are, give (--running-totals)/;
const NO_TIMES =
  /running totals need times .*; name them with --time or --issue-time, or .* give (--no-running-totals)/;

/** Amounts per step that grow along nearly every run, as totals do. */
const GROWING = changed(TOTALS, ({ lead }, i) => lead === 72 && i % 5 === 0 && { m1: 0, m2: 0, m3: 0 });

export const CASES: Case[] = [
  {
    files: { "a.csv": csv(GROWING), "clean.csv": csv(GROWING) },
    ...scoring("--running-totals --folds 2", "--no-running-totals --folds 2"),
    message:
      /which totals cannot; mend the file, or if they are amounts per step, give (--no-running-totals)/,
    add: "$1",
  },
  { files: { "a.csv": csv(TOTALS), ...CLEAN }, ...scoring(), message: RISING, add: "$1" },
  { files: { "a.csv": csv(byIssueTime(TOTALS)), ...CLEAN }, ...scoring(), message: RISING, add: "$1" },
  {
    files: { "a.csv": csv(RUNS), ...CLEAN },
    ...scoring("--running-totals --folds 2", "--folds 2"),
    message: /the forecasts fall \d+ times along their runs, which totals cannot; leave out --running-totals/,
    drop: "--running-totals",
  },
  {
    files: { "a.csv": csv(TOTALS, { date: "when" }), ...CLEAN },
    ...scoring("--running-totals"),
    message: NO_TIMES,
    add: "--time when",
  },
  {
    files: { "a.csv": csv(byIssueTime(TOTALS), { date: "when" }), ...CLEAN },
    ...scoring("--running-totals"),
    message: NO_TIMES,
    add: "--issue-time when",
  },
  {
    files: { "a.csv": csv(RUNS, { date: null }), "clean.csv": csv(RUNS, { date: null }) },
    ...scoring("--running-totals"),
    message: NO_TIMES,
    add: "$1",
  },
];
