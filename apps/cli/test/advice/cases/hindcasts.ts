import { expect } from "vitest";
// Hindcasts, the dates to read, and stored warning levels.
import type { Case } from "../follow";
import { changed, csv, EVALUATE, LONG_RAIN, RAIN, renamed } from "../inputs";

const command = (flags: string): string => `${EVALUATE} a.csv ${flags}`;
const FILES = { "a.csv": csv(LONG_RAIN) };

export const CASES: Case[] = [
  {
    files: FILES,
    command: command("--window 100d"),
    message: /--window is for a hindcast; give (--folds forward) too/,
    add: "$1",
    values: { rows: 200, folds: "4 blocks of time" },
  },
  {
    files: FILES,
    command: command("--folds forward --window 10d"),
    message: /no block has 20 earlier rows of its group to learn from/,
    add: "--window 30d",
    values: { rows: 200 },
  },
  {
    files: renamed(LONG_RAIN, { date: "when" }),
    command: command("--folds forward"),
    message: /--folds forward needs a time column/,
    add: "--time when",
    values: { rows: 200 },
  },
  {
    files: FILES,
    command: "evaluate a.csv --methods linear --folds forward --shard 1/2",
    message: /the blocks of --folds forward are cut from all rows/,
    drop: "--shard",
    text: ["stdout", /^200 rows, 3 members, each of 4 blocks of time forecast from what was known/],
  },
  {
    files: FILES,
    command: command("--from 01/02/2020"),
    message: /--from needs a date or a time such as 2024-06-03/,
    add: "--from 2020-02-01",
    values: { rows: 269 },
  },
  {
    files: FILES,
    command: command("--from 2020-01-31 --to 2020-01-01"),
    message: /--from is after --to; swap them/,
    add: "--from 2020-01-01 --to 2020-01-31",
    values: { rows: 31 },
  },
  {
    files: FILES,
    command: command("--to 2019-12-31"),
    message: /runs from 2020-01-01 to (\S+), and has no row within the dates/,
    add: "--to $1",
    values: { rows: 300 },
  },
  {
    files: renamed(LONG_RAIN, { date: "when" }),
    command: command("--to 2020-01-31"),
    message: /has no valid time for --to; name its column with --time/,
    add: "--time when",
    values: { rows: 31 },
  },
  {
    files: {
      "a.csv": csv(changed(RAIN, ({ obs }) => ({ exceed_red: +(obs > 10) }))),
      "levels.csv": "station,amount,label\n*,10,red\n",
    },
    command: "verify a.csv --json",
    message: /"exceed_red" cannot be scored, as such a name tells no amount/,
    add: "--thresholds levels.csv",
    values: { thresholds: expect.arrayContaining([expect.objectContaining({ label: "red", brier: 0 })]) },
  },
];
