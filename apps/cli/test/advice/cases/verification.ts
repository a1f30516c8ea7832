// Observations that verify lacks, and covariates that would give them away.
import type { Case } from "../follow";
import { changed, csv, EVALUATE, RAIN } from "../inputs";

const NO_MEMBERS = { m1: null, m2: null, m3: null };
const QUANTILES = changed(RAIN, ({ m1 }) => ({ "q0.9": m1 }));
const NO_OBSERVATIONS = {
  command: "verify a.csv --json",
  message: /no column of observations; give one as --obs, or a file of them as --observations/,
  twin: ["verify clean.csv --json"],
};
const CLEAN = { "clean.csv": csv(QUANTILES, NO_MEMBERS) };

export const CASES: Case[] = [
  {
    ...NO_OBSERVATIONS,
    files: { ...CLEAN, "a.csv": csv(QUANTILES, { ...NO_MEMBERS, obs: "fell" }) },
    add: "--obs fell",
  },
  {
    ...NO_OBSERVATIONS,
    files: {
      ...CLEAN,
      "a.csv": csv(QUANTILES, { ...NO_MEMBERS, obs: null }),
      "gauges.csv": csv(RAIN, { ...NO_MEMBERS, lead: null }),
    },
    add: "--observations gauges.csv",
  },
  {
    files: {
      "a.csv": csv(RAIN, { ...NO_MEMBERS, m1: "pit" }),
      "clean.csv": csv(RAIN, { ...NO_MEMBERS, m1: "fcst" }),
    },
    command: `${EVALUATE} a.csv --covariates '*'`,
    message: /--covariates passes over what seems made from the observations: (\w+); name in full/,
    drop: "--covariates",
    add: "--covariates $1",
    twin: [`${EVALUATE} clean.csv`],
  },
];
