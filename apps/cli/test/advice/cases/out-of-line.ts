// Forecasts that are far out of line with a model's training.
import type { Case } from "../follow";
import { changed, csv, FIT, LONG_RAIN, PREDICT, type Row, rain } from "../inputs";

const WET_DAY = [{ m1: 20, m2: 24, m3: 31 }];
const LEADS = [24, 48, 72, 96];

function scaled(rows: readonly Row[], factor: number, offset = 0): Row[] {
  const columns = ["obs", "m1", "m2", "m3"].filter((column) => column in rows[0]);
  return changed(rows, (row) =>
    Object.fromEntries(columns.map((name) => [name, row[name] * factor + offset])),
  );
}

/** Once the advice is followed, the `given` rows must get the forecasts of the `clean` ones. */
function mistaken(train: readonly Row[], clean: readonly Row[], given: readonly Row[], fitFlags = "") {
  return {
    files: { "train.csv": csv(train), "clean.csv": csv(clean), "a.csv": csv(given) },
    before: [`${FIT} train.csv ${fitFlags}`],
    command: `${PREDICT} a.csv`,
    twin: [`${PREDICT} clean.csv`],
    apartFrom: ["units"],
  };
}

/** One run, in which each member forecasts a multiple of the given amounts. */
function run(amounts: readonly number[]): Row[] {
  return LEADS.map((lead, step) => ({
    date: `2020-02-0${step + 2}`,
    lead,
    ...Object.fromEntries([1, 2, 3, 4, 5, 6, 7].map((m) => [`m${m}`, m * amounts[step]])),
  }));
}

export const CASES: Case[] = [
  {
    ...mistaken(
      LONG_RAIN,
      [...WET_DAY, { m1: "NA", m2: "NA", m3: "NA" }],
      [...WET_DAY, { m1: -1, m2: -1, m3: -1 }],
    ),
    message: /every forecast in row 2 is -1, .* if so, give (--missing=-1)$/,
    add: "$1",
  },
  ...["", "--units mm"].map((fitFlags) => ({
    ...mistaken(LONG_RAIN, WET_DAY, scaled(WET_DAY, 0.001), fitFlags),
    message: /may be in metres, .* read them with (--units m)$/,
    add: "$1",
  })),
  {
    ...mistaken(LONG_RAIN, LONG_RAIN, scaled(LONG_RAIN, 10)),
    message: /may be in tenths of a mm and not mm; if so, read them with (--units [^ ,]+)/,
    add: "$1",
  },
  {
    ...mistaken(
      scaled(LONG_RAIN, 0.2, 20),
      WET_DAY,
      scaled(WET_DAY, 0.3048 ** -3),
      "--variable other --units m3/s",
    ),
    message: /may be in cfs and not m3\/s; if so, read them with (--units cfs)$/,
    add: "$1",
  },
  {
    ...mistaken(scaled(LONG_RAIN, 0.001), scaled(WET_DAY, 0.001), WET_DAY),
    message: /training in metres; if so, fit again with (--units m), and read these with (--units mm)$/,
    instead: [`${FIT} train.csv $1`, `${PREDICT} a.csv $2`],
  },
  {
    ...mistaken(rain({ leads: LEADS }), run([1, 2, 0.5, 1]), run([1, 3, 3.5, 4.5])),
    message: /may be running totals, .* read them with (--running-totals)$/,
    add: "$1",
  },
];
