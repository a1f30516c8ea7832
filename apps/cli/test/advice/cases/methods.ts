// Methods, their options and their plugins.
import type { Case } from "../follow";
import { csv, FIT, LONG_RAIN, multiple, ODD_MEMBERS, PREDICT, RAIN, renamed, scoreOfTop } from "../inputs";

const LONG = { "a.csv": csv(LONG_RAIN) };
const SCORE = "evaluate a.csv --folds 2 --levels 0.99 --bandwidth 20 --json --methods";
const K_WITH_GPD = {
  files: LONG,
  command: `${FIT} a.csv --method cst --bandwidth 20 --tail gpd --k ks`,
  message: /--k ks goes with Hill's tail; give a number, or where you chose this tail, use (--tail \w+)/,
};
const NO_MEMBERS = {
  command: "evaluate a.csv --methods ensemble,linear --json",
  message: /the method ensemble needs members; give them as --members, or leave it out/,
};

export const CASES: Case[] = [
  {
    ...NO_MEMBERS,
    files: renamed(RAIN, { ...ODD_MEMBERS, m1: "fcst" }),
    add: "--members fcst,green,blue",
    twin: ["evaluate clean.csv --methods ensemble,linear --json"],
  },
  {
    ...K_WITH_GPD,
    add: "$1",
    after: `${PREDICT} a.csv --levels 0.999`,
    twin: [`${FIT} a.csv --method cst --bandwidth 20 --k ks`, `${PREDICT} a.csv --levels 0.999`],
  },
  {
    ...K_WITH_GPD,
    add: "--k 12",
    after: "inspect model.json",
    text: ["stdout", /tail: index \S+ from the top 12 residuals/],
  },
  {
    files: LONG,
    command: `${SCORE} cst --tail pareto`,
    message: /--tail "pareto" is no file or installed package; give one, or choose from (\w+)/,
    add: "--tail $1",
    twin: [`${SCORE} cst`],
  },
  {
    files: LONG,
    command: "evaluate a.csv --methods linear --json --tail gpd",
    message: /--tail has no effect on .*linear; it is for cst, scaled and auto/,
    drop: "--tail",
    isIdle: true,
  },
  {
    files: LONG,
    command: "evaluate a.csv --methods linear --json --covariates '*'",
    message: /--covariates has no effect, as it matches no further column of numbers/,
    drop: "--covariates",
    isIdle: true,
  },
  {
    files: { "a.csv": csv(RAIN), "one.mjs": multiple("own", 1), "two.mjs": multiple("own", 2) },
    command: "evaluate a.csv --levels 0.75 --json --methods one.mjs,two.mjs",
    message: /--methods has two that are called "\w+"; drop one, or rename it/,
    add: "--methods one.mjs",
    values: scoreOfTop("own"),
  },
  {
    files: { "a.csv": csv(RAIN), "named.mjs": "export const name = 'own';", "one.mjs": multiple("own", 1) },
    command: "evaluate a.csv --levels 0.75 --json --methods named.mjs",
    message: /--methods named.mjs must have a default export with a name and a fit\(\) method/,
    add: "--methods one.mjs",
    values: scoreOfTop("own"),
  },
];
