// The command's own messages: outputs, idle flags and shards.
import { expect } from "vitest";
import type { Case } from "../follow";
import { changed, csv, EVALUATE, LONG_RAIN, RAIN, rain, TWO_LEADS, TWO_STATIONS } from "../inputs";

const FILES = { "a.csv": csv(RAIN) };
const LEADS = { "a.csv": csv(TWO_LEADS) };
const MANY_LEADS = Array.from({ length: 41 }, (_, i) => 1 + i);

const EVALUATE_SHARD = "evaluate --methods linear --levels 0.9 a.csv";
const FIT_SHARD = "fit --method linear --refits 0 a.csv";
const shards = (command: string): string[] => [1, 2].map((i) => `${command} --shard ${i}/2 --out ${i}.shard`);
const MERGE = "merge 1.shard 2.shard --json";
const WHOLE = [`${EVALUATE} a.csv`];

/** Observations in mm beside forecasts in cm, which at one station are so high that both look like cm. */
const IN_CM = changed(TWO_STATIONS, ({ station, m1, m2, m3 }) => {
  const factor = station === "A" ? 0.1 : 0.5;
  return { m1: m1 * factor, m2: m2 * factor, m3: m3 * factor };
});
/** A tail whose index can be recognised in a plot. */
const FIXED_TAIL = `export default {
  name: "fixed",
  fit: () => ({ index: 0.77, fromLevel: 0.95, quantile: (level) => (1 - level) ** -0.77 }),
};`;
const WITH_WIND = {
  files: { "a.csv": csv(changed(LONG_RAIN, ({ obs }, i) => ({ wind: obs + (i % 5) }))) },
  message: /--covariates has no effect (?:on data )?without (--report)/,
  add: "$1 page.html",
  text: ["page.html", /index of the covariates/],
} as const;

export const CASES: Case[] = [
  {
    files: FILES,
    command: `${EVALUATE} a.csv --report page`,
    message: /--report needs a file name that ends in (\.\w+), not "page"/,
    add: "--report page$1",
    text: ["page.html", /^<!doctype html>.*<td>linear</is],
  },
  {
    files: FILES,
    command: `${EVALUATE} a.csv --predictions -`,
    message: /--predictions needs a file name/,
    add: "--predictions held-out.csv",
    text: ["held-out.csv", /^2020-02-29,.*linear/m],
  },
  {
    files: { "a.csv": csv(rain({ days: 4, leads: MANY_LEADS })) },
    command: "evaluate a.csv --methods ensemble --levels 0.5 --folds 2",
    shownIn: "stdout",
    message: /Pass (--json) for the scores of all 41 groups/,
    add: "$1",
    values: {
      scores: expect.arrayContaining(
        MANY_LEADS.map((lead) => expect.objectContaining({ group: { lead }, n: 4 })),
      ),
    },
  },

  {
    files: { "a.csv": csv(LONG_RAIN), "fixed.mjs": FIXED_TAIL },
    command: "inspect a.csv --tail fixed.mjs",
    message: /--tail has no effect on data without (--report)/,
    add: "$1 page.html",
    text: ["page.html", /lead 24 h: index 0\.77/],
  },
  { ...WITH_WIND, command: "inspect a.csv --covariates wind" },
  {
    files: FILES,
    command: "inspect a.csv --json --jobs 2",
    message: /--jobs has no effect on this command/,
    drop: "--jobs",
    isIdle: true,
  },

  {
    files: { "a.csv": csv(rain({ days: 300, leads: [24, 48] })) },
    before: shards(EVALUATE_SHARD.replace("linear", "cst")),
    command: `${MERGE} --report page.html`,
    shownIn: "page.html",
    message: /for the Hill, QQ and bandwidth plots of cst, run tailcast (inspect --report) on the data/,
    instead: ["$1 page.html a.csv"],
    text: ["page.html", /<h2>Hill plot.*lead 48 h: index -?\d/s],
  },
  {
    files: LEADS,
    before: shards(FIT_SHARD),
    command: "merge 1.shard 2.shard --report page.html",
    message: /--report needs shards from evaluate.*; merge first, and then inspect the model with (--report)/,
    instead: ["merge 1.shard 2.shard --out model.json", "inspect model.json $1 page.html"],
    text: ["page.html", /lead 24.*lead 48/is],
  },
  {
    files: LEADS,
    before: shards(FIT_SHARD),
    command: `${MERGE} --predictions held-out.csv`,
    message: /--predictions needs shards from evaluate, and 1.shard is from fit/,
    instead: [...shards(EVALUATE_SHARD), `${MERGE} --predictions held-out.csv`],
    text: ["held-out.csv", /^2020-02-29,A,48,.*linear/m],
    twin: WHOLE,
  },
  {
    files: LEADS,
    before: shards(EVALUATE_SHARD),
    command: `${MERGE} a.csv`,
    message: /a.csv is no shard; give only files that --shard wrote/,
    instead: [MERGE],
    twin: WHOLE,
  },
  {
    files: LEADS,
    command: "evaluate - --shard 1/2 --out 1.shard",
    message: /--shard reads its input twice, so "-" must be a plain file; save the data first/,
    instead: [...shards(EVALUATE_SHARD), MERGE],
    twin: WHOLE,
  },
  {
    files: LEADS,
    before: [shards(EVALUATE_SHARD)[0], `${shards(EVALUATE_SHARD)[1]} --seed 2`],
    command: MERGE,
    message: /they differ in (--seed); run the odd one again/,
    instead: [shards(EVALUATE_SHARD)[1], MERGE],
    twin: WHOLE,
  },
  {
    files: {
      "a.csv": csv(IN_CM),
      "clean.csv": csv(changed(IN_CM, ({ m1, m2, m3 }) => ({ m1: 10 * m1, m2: 10 * m2, m3: 10 * m3 }))),
    },
    before: shards(`${EVALUATE_SHARD} --by station --units cm`),
    command: MERGE,
    message: /took the data to be in different units; run all shards with --units and --obs-units/,
    add: "--units cm --obs-units mm",
    changesBefore: true,
    twin: [`${EVALUATE} clean.csv --by station --units mm --obs-units mm`],
  },
];
