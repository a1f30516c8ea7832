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
  {
    files: { "a.csv": csv(RECORD.filter(({ date }) => date.slice(5) < "12")) },
    command: command(),
    message: /if it is kept for part of the year, give --season/,
    add: "--season 01-01:11-30",
    values: FITTED,
  },
  {
    files: { "a.csv": csv(changed(RECORD, ({ obs }, day) => ({ obs: day === 9 ? -1 : obs }))) },
    command: command("--period 72h"),
    message: /averaged over 72 h, as nothing shows that they are rain/,
    add: "--variable precipitation --missing=-1",
    values: { ...FITTED, variable: "precipitation" },
  },
  {
    files: { "a.csv": csv(RECORD, { obs: "obs (mm)" }) },
    command: command("--obs-units cm"),
    message: /was read in mm, as it states, and --obs-units cm overrules that/,
    drop: "--obs-units",
    twin: [command()],
  },
  {
    files: {
      "a.csv": csv(
        RECORD.flatMap(({ date, obs }) => ["06", "18"].map((hour) => ({ date: `${date}T${hour}:00`, obs }))),
      ),
    },
    command: command(),
    message: /the levels are amounts over the record's step of 12 h/,
    add: "--period 24h",
    values: { thresholds: [{ period: 24 }] },
  },
  {
    files: { "a.csv": csv(RECORD.filter(({ obs }) => obs > 0).slice(0, 40), { date: null }) },
    command: command(),
    message: /if these are yearly extremes, (--step 1y)/,
    add: "$1",
    values: { stations: [{ method: "gev" }] },
  },
  {
    files: {
      "a.csv": csv(rain({ days: 200 })),
      "levels.csv": "station,amount,label,period_hours\n*,20,2y,72\n",
    },
    command: "evaluate a.csv --methods emos --thresholds levels.csv --json",
    message: /is an amount over 72 h, but the forecasts seem to cover 24 h.* with (--forecast-period 72h)/,
    add: "$1",
    values: { rows: 200 },
  },
];
