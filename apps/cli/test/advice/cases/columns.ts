// Which column has which role, the cells in it, and what makes a row one case.
import type { Case } from "../follow";
import { changed, csv, RAIN, type Row, TWO_LEADS, TWO_STATIONS } from "../inputs";
import { MEMBERS, NO_MEMBERS, scoring } from "../series";

/** a.csv has these rows, and must score as the clean ones do. */
function reading(rows: readonly Row[], clean: readonly Row[] = RAIN, flags = "", twinFlags = "") {
  return { files: { "a.csv": csv(rows), "clean.csv": csv(clean) }, ...scoring(flags, twinFlags) };
}

/** A row for each member. */
function long(rows: readonly Row[]): Row[] {
  return rows.flatMap(({ m1, m2, m3, ...keys }) =>
    [m1, m2, m3].map((value, j) => ({ ...keys, member: j + 1, value })),
  );
}

/** The rows with the cells of `column` under another name, and `filler` in their place. */
function displaced(rows: readonly Row[], column: string, name: string, filler: string | number): Row[] {
  return changed(rows, (row) => ({ [name]: row[column], [column]: filler }));
}

const withObs = (obs: number | string): Row[] => changed(RAIN, (_, i) => i === 7 && { obs });
const WITH_WIND = changed(RAIN, ({ obs }, i) => ({ wind1: obs + (i % 5), wind2: i % 7 }));
const TWO_FAMILIES =
  /2 families of numbered columns .*; name the ensemble with --members, or the others with --covariates/;
const HIDDEN_KEYS = [
  { clean: TWO_STATIONS, rows: displaced(TWO_STATIONS, "station", "town", "North"), add: "--station town" },
  { clean: RAIN, rows: displaced(RAIN, "date", "when", "2021-01-01"), add: "--time when" },
  { clean: TWO_LEADS, rows: displaced(TWO_LEADS, "lead", "ahead", 0), add: "--lead ahead" },
];
const APART = "remove one, or name what tells them apart with --station, --time or --lead";
const SHARD = "evaluate --methods linear --levels 0.9 a.csv --obs horizon --shard";
const ONE_FORECAST = changed(RAIN, ({ m1 }) => ({ model: m1 }));

export const CASES: Case[] = [
  ...HIDDEN_KEYS.flatMap(({ clean, rows, add }): Case[] => [
    { ...reading(rows, clean), message: new RegExp(`their values differ; ${APART}`), add },
    { ...reading(long(rows), clean), message: new RegExp(`give different values for .*; ${APART}`), add },
  ]),
  {
    files: {
      "a.csv": csv(
        changed(RAIN, (_, i) => ({ number: i })),
        { m1: "fcst", m2: null, m3: null },
      ),
      "clean.csv": csv(RAIN, { m1: "fcst", m2: null, m3: null }),
    },
    ...scoring(),
    message: /cases have few of their \d+ members in common; .* or give (--members none)/,
    add: "$1",
  },
  {
    ...reading(
      long(changed(RAIN, () => ({ gust: 12 }))).map(({ value, ...row }) => ({ amount: value, ...row })),
    ),
    message: /it is not clear which column holds the values; give --members one of (\w+)/,
    add: "--members $1",
  },
  { ...reading(WITH_WIND), message: TWO_FAMILIES, add: `--members ${MEMBERS}` },
  {
    files: { "a.csv": csv(WITH_WIND), "clean.csv": csv(WITH_WIND, { wind1: "east", wind2: "north" }) },
    ...scoring("", "--covariates east,north"),
    message: TWO_FAMILIES,
    add: "--covariates wind1,wind2",
    apartFrom: ["covariates"],
  },
  {
    ...reading(RAIN, RAIN, "--obs m1 --members m1"),
    message: /--obs and --members both name column "m1"; give each its own/,
    add: `--obs obs --members ${MEMBERS}`,
  },
  {
    ...reading(
      changed(RAIN, () => ({ obs_flag: 1 })),
      RAIN,
      "--obs 'obs*'",
    ),
    message: /--obs matches (\w+), obs_flag; name one column/,
    add: "--obs $1",
  },
  {
    ...reading(RAIN, RAIN, "--obs gauge"),
    message: /has no column "gauge" for --obs; choose from .*\b(obs)\b/,
    add: "--obs $1",
  },
  {
    files: {
      "a.csv": csv(ONE_FORECAST, NO_MEMBERS),
      "clean.csv": csv(ONE_FORECAST, { ...NO_MEMBERS, model: "fcst" }),
    },
    ...scoring("--predictor modle"),
    message: /has no column "modle" for --covariates or --predictor; choose from .*(model)/,
    add: "--predictor $1",
    apartFrom: ["predictor"],
  },
  {
    files: { "a.csv": csv(TWO_LEADS, { obs: "horizon", lead: "ahead" }), "clean.csv": csv(TWO_LEADS) },
    ...scoring(),
    command: `${SHARD} 1/2 --out 1.shard`,
    message: /--shard cannot tell which columns make the groups; name them with (--lead) and (--station)/,
    instead: [
      ...[1, 2].map((i) => `${SHARD} ${i}/2 --out ${i}.shard $1 ahead $2 station`),
      "merge 1.shard 2.shard --json",
    ],
  },
  {
    ...reading(withObs("broken"), withObs("")),
    message: /"(\w+)" is not a number; mend it, or list it in --missing/,
    add: "--missing $1",
  },
  ...[9999, -99.9].map(
    (code): Case => ({
      ...reading(withObs(code), withObs("")),
      message: /looks like a code for a missing value, .*; confirm it with (--missing=\S+)/,
      add: "$1",
    }),
  ),
  ...[
    { column: "date", flag: "--time" },
    { column: "lead", flag: "--lead" },
  ].flatMap(({ column, flag }): Case[] => {
    const rows = displaced(RAIN, column, "other", "soon");
    const message = new RegExp(`"soon" is not .*; mend it, or give ${flag} another column or "(none)"`);
    return [
      { ...reading(rows), message, add: `${flag} other` },
      {
        files: { "a.csv": csv(rows, { other: null }), "clean.csv": csv(RAIN, { [column]: null }) },
        ...scoring(),
        message,
        add: `${flag} $1`,
      },
    ];
  }),
];
