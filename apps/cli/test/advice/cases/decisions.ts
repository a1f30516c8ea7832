// Warning levels, scenarios and chances that cannot be had as they were asked for.
import type { Case } from "../follow";
import { changed, csv, FIT, ODD_MEMBERS, PREDICT, RAIN, TWO_STATIONS } from "../inputs";

const levels = (...rows: string[]): string => `station,amount,label\n${rows.join("\n")}\n`;
const BOTH = { "a.csv": csv(TWO_STATIONS), "right.csv": levels("A,10,red", "B,10,red") };
const AS_RIGHT = { before: [`${FIT} a.csv`], twin: [`${PREDICT} a.csv --thresholds right.csv`] };
const CHANCES = {
  "a.csv": csv(
    changed(RAIN, () => ({ exceed5: 0.5 })),
    { m1: null, m2: null, m3: null },
  ),
};

export const CASES: Case[] = [
  {
    ...AS_RIGHT,
    files: { ...BOTH, "part.csv": levels("A,10,red"), "mended.csv": levels("A,10,red", "*,10,red") },
    command: `${PREDICT} a.csv --thresholds part.csv`,
    message:
      /--thresholds has no level for B, so no risk shows there; add them, or a row with \* as its station/,
    instead: [`${PREDICT} a.csv --thresholds mended.csv`],
  },
  {
    ...AS_RIGHT,
    files: { ...BOTH, "other.csv": levels("X,10,red"), "mended.csv": levels("a,10,red", "b,10,red") },
    command: `${PREDICT} a.csv --thresholds other.csv`,
    message: /--thresholds is for the stations X, but the forecasts are for A, B; use the same ids in both/,
    instead: [`${PREDICT} a.csv --thresholds mended.csv`],
  },
  {
    files: {
      ...BOTH,
      "a.csv": csv(RAIN, { station: null }),
      "own.csv": levels("A,10,red"),
      "all.csv": levels("*,10,red"),
    },
    before: [`${FIT} a.csv`],
    command: `${PREDICT} a.csv --thresholds right.csv`,
    message:
      /--thresholds lists the stations A, B, but the forecasts name none; keep only the levels of their station/,
    instead: [`${PREDICT} a.csv --thresholds own.csv`],
    twin: [`${PREDICT} a.csv --thresholds all.csv`],
  },
  {
    files: BOTH,
    before: [`${FIT} a.csv`],
    command: "predict model.json a.csv --format verif --thresholds right.csv",
    message: /verif's format has no place for --thresholds; give --exceed, or choose another --format/,
    drop: "--thresholds",
    add: "--exceed 10",
    text: ["stdout", / p10\n/],
  },
  {
    files: {
      "a.csv": csv(
        changed(RAIN, ({ m1 }) => ({ fcst: m1 })),
        ODD_MEMBERS,
      ),
    },
    before: [`${FIT} a.csv`],
    command: `${PREDICT} a.csv --scenarios members.csv`,
    message:
      /--scenarios takes its order from an ensemble, and these forecasts have none; name its columns in --members/,
    add: "--members red,green,blue",
    text: ["members.csv", /^date,station,lead,obs,m1,m2,m3,note\n2020-01-01,A,24,[\d.]+,[\d.]+,/],
  },
  {
    files: BOTH,
    before: [`${FIT} a.csv`],
    command: `${PREDICT} a.csv --scenarios -`,
    message: /--scenarios needs a file name/,
    drop: "--scenarios",
    add: "--scenarios members.csv",
    text: ["members.csv", /,m1,m2,m3,/],
  },
  {
    files: CHANCES,
    command: "verify a.csv --json --exceed 20",
    message:
      /no members and no column "exceed20" of chances from 0 to 1; add that column, or leave 20 out of --exceed/,
    drop: "--exceed",
    values: {
      thresholds: [{ method: "climatology" }, { method: "forecast", amount: 5, brier: 0.25 }, {}, {}],
    },
  },
];
