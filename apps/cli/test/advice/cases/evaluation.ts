// Folds, the rows that are scored, and the forecasts that verify is given.
import type { Case } from "../follow";
import { changed, csv, EVALUATE, RAIN, rain, renamed, TWO_STATIONS, topOf } from "../inputs";

const command = (flags: string): string => `${EVALUATE} a.csv ${flags}`;
const FILES = { "a.csv": csv(RAIN) };
const HIGH_DAYS = RAIN.filter((row) => topOf(row) > 5).length;

const NO_TIME = {
  command: command("--folds year"),
  message: /--folds year needs a time column; give one as --time, or use (--folds \d+)/,
};
const ONE_FOLD_EACH = {
  files: { "a.csv": csv(TWO_STATIONS) },
  message: /no group has rows in two folds; give more data, or change --by, --folds or --where/,
};

/** Two methods' quantiles for each row, the second in reverse order, so that only a key can pair them. */
function twoMethods(rows, names) {
  const [low, high] = [1, 2].map((factor) =>
    rows.map(({ m1, m2, m3, ...keys }) => ({ ...keys, method: `times${factor}`, "q0.9": factor * m1 })),
  );
  return renamed([...low, ...high.toReversed()], names);
}
const MISMATCHED = {
  command: "verify a.csv --json",
  message: /one case with two observations.* tell them apart by --time, --station and --lead/,
  twin: ["verify clean.csv --json"],
};
const withQuantile = (word: string): string =>
  csv(changed(RAIN, ({ m1 }, i) => ({ "q0.9": i === 7 ? word : m1 })));

export const CASES: Case[] = [
  {
    files: renamed(TWO_STATIONS, { station: "where" }),
    command: command("--folds stations"),
    message: /--folds stations needs a station column; give one as --station/,
    add: "--station where",
    values: { folds: "2 groups of stations" },
    twin: [`${EVALUATE} clean.csv --folds stations`],
  },
  {
    ...NO_TIME,
    files: renamed(rain({ days: 400 }), { date: "when" }),
    add: "--time when",
    values: { folds: "2 calendar years" },
    twin: [`${EVALUATE} clean.csv --folds year`],
  },
  {
    ...NO_TIME,
    files: { "a.csv": csv(RAIN, { date: null }) },
    add: "$1",
    values: { rows: 60, folds: "5 blocks of rows" },
  },
  {
    files: FILES,
    command: command("--folds month"),
    message: /--folds needs year, forward, stations, a number or a column, and there is no column "month"/,
    add: "--folds 2",
    values: { rows: 60, folds: "2 blocks of time" },
  },
  {
    files: FILES,
    command: command("--folds 1"),
    message: /--folds must be a whole number of at least (\d+)/,
    add: "--folds $1",
    values: { rows: 60, folds: "2 blocks of time" },
  },
  {
    files: FILES,
    command: command("--folds year"),
    message: /the calendar years make only one fold; give more data, or choose other --folds/,
    add: "--folds 3",
    values: { rows: 60, folds: "3 blocks of time" },
  },
  {
    ...ONE_FOLD_EACH,
    command: command("--folds station --by station"),
    add: "--by none",
    values: { rows: 120, folds: "2 values of station" },
  },
  {
    ...ONE_FOLD_EACH,
    command: command("--folds station --by station"),
    add: "--folds 2",
    values: { rows: 120, folds: "2 blocks of time" },
  },
  {
    ...ONE_FOLD_EACH,
    command: command("--folds station --where station=A"),
    drop: "--where",
    values: { rows: 120, folds: "2 values of station" },
  },

  {
    files: FILES,
    command: command("--where obs>5"),
    message: /--where cannot use the observation.* such as ('[^']*')/,
    add: "--where $1",
    values: { rows: HIGH_DAYS },
  },
  {
    files: FILES,
    command: command("--where wet"),
    message: /--where cannot read "wet".* such as ('.*') or/,
    add: "--where $1",
    values: { rows: HIGH_DAYS },
  },
  {
    files: {
      "a.csv": csv(changed(rain({ leads: [24, 72] }), (_, i) => ({ m1: 0, m2: 0, m3: i < 40 ? 2 : 9 }))),
    },
    command: command("--where wet"),
    message: /--where cannot read "wet".* or ('mean>=1,lead<=48')/,
    add: "--where $1",
    values: { rows: 40 },
  },
  {
    files: FILES,
    command: command("--where max>500"),
    message: /no usable row meets --where, which is 'max>500'; loosen it/,
    add: "--where max>5",
    values: { rows: HIGH_DAYS },
  },
  {
    files: { "a.csv": csv(TWO_STATIONS) },
    command: command("--where station=Bee"),
    message: /--where: no row has station "Bee"; check the spelling/,
    add: "--where station=B",
    values: { rows: 60 },
  },

  {
    files: { "a.csv": withQuantile("failed"), "clean.csv": withQuantile("") },
    command: "verify a.csv --json",
    message: /column "q0.9" holds text such as "(\w+)"; mend it, or list it in --missing/,
    add: "--missing $1",
    values: { rows: 59 },
    twin: ["verify clean.csv --json"],
  },
  { ...MISMATCHED, files: twoMethods(RAIN, { date: "when" }), add: "--time when" },
  {
    ...MISMATCHED,
    files: twoMethods(
      RAIN.map(({ date, ...row }) => ({ ...row, station: `S${date}` })),
      { station: "town" },
    ),
    add: "--station town",
  },
  {
    ...MISMATCHED,
    files: twoMethods(
      RAIN.map(({ date, ...row }, i) => ({ ...row, lead: i })),
      { lead: "ahead" },
    ),
    add: "--lead ahead",
  },
];
