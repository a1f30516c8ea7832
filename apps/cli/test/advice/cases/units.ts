// Units that are missing, wrong or at odds, and the sizes that give them away.
import type { Case } from "../follow";
import { changed, csv, EVALUATE, RAIN, type Row } from "../inputs";
import { converted, FORECASTS, MEMBERS, NO_MEMBERS, scoring } from "../series";

const BOTH = ["obs", ...MEMBERS];
const SIDES = [
  { name: "forecasts", flag: "--units", columns: MEMBERS, others: ["obs"] },
  { name: "observations", flag: "--obs-units", columns: ["obs"], others: MEMBERS },
];

/** The names that give columns a unit. */
function labelled(columns: readonly string[], unit: string): Record<string, string> {
  return Object.fromEntries(columns.map((name) => [name, `${name} (${unit})`]));
}

const times = (factor: number) => (value: number) => value * factor;
const cleanIn = (unit: string, rows: readonly Row[] = RAIN): string => csv(rows, labelled(BOTH, unit));
const NEVER_DRY = converted(RAIN, BOTH, (value) => value + 5);
const CUBIC_FOOT = 0.3048 ** 3;
const SIZES = /as if .*; if so, give (--\S+ \S+) and (--\S+ \S+)$/;

/** One side is in another unit, and nothing says so. The result is in the observations' unit, or in mm for rain. */
const UNLABELLED = [
  { unit: "m", convert: times(0.001), usual: "mm", rows: RAIN, flags: "" },
  { unit: "in", convert: times(1 / 25.4), usual: "mm", rows: RAIN, flags: "" },
  { unit: "0.1mm", convert: times(10), usual: "mm", rows: RAIN, flags: "" },
  { unit: "K", convert: (value) => value + 273.15, usual: "degC", rows: RAIN, flags: "--variable other" },
  { unit: "cfs", convert: times(1 / CUBIC_FOOT), usual: "m3/s", rows: NEVER_DRY, flags: "--variable other" },
].flatMap(({ unit, convert, usual, rows, flags }) =>
  SIDES.map(({ flag, columns }): Case => {
    const isResultInUnit = usual !== "mm" && flag === "--obs-units";
    return {
      files: {
        "a.csv": csv(converted(rows, columns, convert)),
        "clean.csv": isResultInUnit ? cleanIn(unit, converted(rows, BOTH, convert)) : cleanIn(usual, rows),
      },
      ...scoring(flags, flags),
      message: new RegExp(`(?=.*${flag} ${unit}( |$))${SIZES.source.replace("as if", ".*as if")}`),
      add: "$2 $3",
    };
  }),
);

const IN_CM = (columns: readonly string[]): Row[] => converted(RAIN, columns, times(0.1));
const [EARLY, LATE] = [RAIN.slice(0, 30), RAIN.slice(30)];
const TWO_FILES = { command: `${EVALUATE} a.csv b.csv`, twin: [`${EVALUATE} clean.csv`] };

export const CASES: Case[] = [
  ...UNLABELLED,
  {
    files: {
      "a.csv": csv(converted(NEVER_DRY, MEMBERS, times(3.6))),
      "clean.csv": cleanIn("m/s", NEVER_DRY),
    },
    ...scoring("--variable wind", "--variable wind"),
    message: /as if in m\/s against km\/h; if so, state the two with --obs-units and --units$/,
    add: "--obs-units m/s --units km/h",
  },
  {
    files: {
      "quantiles.csv": csv(
        changed(RAIN, ({ m1 }) => ({ "q0.5": m1, units: "mm" })),
        NO_MEMBERS,
      ),
      "a.csv": csv(converted(RAIN, MEMBERS, times(0.001)), FORECASTS),
      "clean.csv": csv(RAIN, { ...FORECASTS, ...labelled(MEMBERS, "mm") }),
    },
    command: "verify quantiles.csv a.csv --json",
    message: /its members are taken to be in mm as the quantiles are; if not, give --units/,
    add: "--units m",
    twin: ["verify quantiles.csv clean.csv --json"],
  },
  {
    files: {
      "a.csv": csv(converted(NEVER_DRY, MEMBERS, times(1000)), labelled(BOTH, "m3/s")),
      "clean.csv": cleanIn("m3/s", NEVER_DRY),
    },
    ...scoring("--variable other", "--variable other"),
    message: /as if in m3\/s against l\/s; if so, give (--obs-units \S+) and (--units \S+)$/,
    add: "$1 $2",
  },
  {
    files: { "a.csv": csv(RAIN, { ...labelled(MEMBERS, "m"), obs: "obs (mm)" }), "clean.csv": cleanIn("mm") },
    ...scoring(),
    message: /as if both in mm; if so, give (--\S+ mm) and (--\S+ mm)$/,
    add: "$1 $2",
  },
  ...SIDES.flatMap(({ name, flag, columns, others }): Case[] => [
    {
      files: { "a.csv": csv(IN_CM(columns), labelled(others, "mm")), "clean.csv": cleanIn("mm") },
      ...scoring(),
      message: new RegExp(`the ${name} state no unit, and are taken to be in mm; if not, give ${flag}$`),
      add: `${flag} cm`,
    },
    {
      files: {
        "a.csv": csv(IN_CM(columns), labelled(others, "mm")),
        "clean.csv": cleanIn("mm"),
      },
      ...scoring(`${flag} centi`),
      message: new RegExp(`${flag} "centi" is not known; choose from .*\\b(cm)\\b`),
      add: `${flag} $1`,
    },
    {
      files: {
        "a.csv": csv(changed(EARLY, () => ({ units: "mm" }))),
        "b.csv": csv(converted(LATE, columns, times(0.1))),
        "clean.csv": cleanIn("mm"),
      },
      ...TWO_FILES,
      message: new RegExp(`b.csv states no unit, and is taken to be in mm, .*; if not, give ${flag}$`),
      add: `${flag} cm`,
    },
  ]),
  {
    files: { "a.csv": csv(RAIN, { ...labelled(MEMBERS, "K"), obs: "obs (mm)" }), "clean.csv": cleanIn("mm") },
    ...scoring(),
    message: /the forecasts are in "K", which cannot be converted to "mm"; state their unit with --units,/,
    add: "--units mm",
  },
  {
    files: {
      "a.csv": csv(RAIN, { ...labelled(BOTH, "mm"), m2: "m2 (m/s)" }),
      "clean.csv": cleanIn("mm"),
    },
    ...scoring(),
    message: /it is in "m\/s", but others like it are in "mm"; .* or state the unit with --units/,
    add: "--units mm",
  },
  {
    files: { "a.csv": csv(RAIN, { ...labelled(MEMBERS, "mm"), obs: "obs (K)" }), "clean.csv": cleanIn("mm") },
    ...scoring(),
    message: /cannot be converted to "K"; .* or that of the observations with --obs-units/,
    add: "--obs-units mm",
  },
  {
    files: { "a.csv": csv(RAIN, labelled(MEMBERS, "kg m-2 s-1")), "clean.csv": cleanIn("mm") },
    ...scoring(),
    message: /turned from rates into amounts, are .* if they were amounts already, give --units mm/,
    add: "--units mm",
  },
];
