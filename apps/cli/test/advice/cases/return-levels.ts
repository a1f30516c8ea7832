// Records, and the options of return-levels.
import type { Case } from "../follow";
import { changed, csv, rain } from "../inputs";

const RECORD = rain({ days: 5 * 365 }).map(({ date, obs }, day) => ({ date, obs: day % 3 === 0 ? 0 : obs }));
const FILES = { "a.csv": csv(RECORD) };
const command = (flags = ""): string => `return-levels a.csv --json --years 2 ${flags}`;
const FITTED = { stations: [{ method: "peaks-over-threshold", levels: [{ years: 2 }] }] };

export const CASES: Case[] = [
  {
    files: FILES,
    command: command("--years 100"),
    message: /a return period of 100 years is far beyond the record, which has 5 years/,
    add: "--years 2",
    values: FITTED,
  },
  {
    files: FILES,
    command: command("--years 0"),
    message: /--years must be a number above 0/,
    add: "--years 2",
    values: FITTED,
  },
  {
    files: { "a.csv": csv(RECORD, { date: null }), "clean.csv": csv(RECORD) },
    command: command(),
    message: /the record has no times.* confirm it with (--step 24h)/,
    add: "$1",
    twin: ["return-levels clean.csv --json --years 2"],
    apartFrom: ["period"],
  },
  {
    files: FILES,
    command: command("--threshold 90"),
    message: /events? of more than 90, and a fit needs 10/,
    add: "--threshold 25",
    values: FITTED,
  },
  {
    files: FILES,
    command: command("--side below --threshold 1"),
    message: /events of less than 1 all reach 0, so they show no tail/,
    instead: [command("--side below --period 10d")],
    values: FITTED,
  },
  {
    files: FILES,
    command: command("--years 0.05"),
    message: /and tell nothing of a shorter return period/,
    add: "--years 2",
    values: FITTED,
  },
  {
    files: {
      "a.csv": csv([
        { date: "2019-12-31T18:00", obs: 1 },
        ...changed(RECORD, ({ date }) => ({ date: `${date}T00:00` })),
      ]),
    },
    command: command(),
    message: /its values come every 24 h, but those at 2019-12-31T18:00 and (\S+) are closer/,
    add: "--from $1",
    values: FITTED,
  },
  {
    files: FILES,
    command: command("--period 36h"),
    message: /it has a value every 24 h, which cannot fill --period 36h/,
    add: "--period 48h",
    values: { ...FITTED, period: 48 },
  },
];
