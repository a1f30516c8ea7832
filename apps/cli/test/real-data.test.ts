import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { createRandom } from "@tailcast/core";
import { describe, expect, test } from "vitest";
import { csv } from "./advice/inputs";
import { records, workspace } from "./run";

const { json, path } = workspace();
const data = (name) => resolve(process.env.TAILCAST_DATA, name);
const totals = async (name, ...flags) =>
  (await json("evaluate", data(`${name}.csv`), ...flags)).scores.filter(({ group }) => !group.lead);
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const RAIN = {
  frankfurt: [],
  "innsbruck-3day": [],
  monsoon: ["--folds", "fold"],
  northwest: ["--folds", "fold"],
};

const NINE = {
  ...RAIN,
  airports: [],
  brazil: ["--folds", "fold", "--levels", "0.95,0.99,0.995"],
  "meps-wind": ["--folds", "fold", "--variable", "wind"],
  folsom: ["--folds", "fold", "--variable", "flow"],
  "innsbruck-temperature": ["--variable", "temperature"],
};

describe.skipIf(!process.env.TAILCAST_DATA)("on the real data sets", () => {
  test.each(Object.entries(RAIN))(
    "climatology and ensemble match the peers' table on %s",
    async (name, flags) => {
      const peers = records(readFileSync(data("peers.csv"), "utf8"));
      const expected = peers.filter(
        ({ set, method }) => set === name && ["climatology", "top-member"].includes(method),
      );
      const round = (value, digits) => Number(value.toFixed(digits));
      expect(
        (await totals(name, "--methods", "climatology,ensemble", ...flags)).map((s) => [
          s.n,
          round(s.score, 5),
          round(s.skill, 4),
          round(s.exceedanceRatio, 2),
        ]),
      ).toEqual(
        expected.map((peer) => [peer.rows, peer.score, peer.skill, peer.exceedance_ratio].map(Number)),
      );
    },
  );

  test("cst has a mean skill of 0.46 on Frankfurt, and beats the top member beyond its level", async () => {
    const scores = await totals("frankfurt");
    const [ours, top] = ["cst", "ensemble"].map((name) =>
      scores.filter(({ method }) => method === name).map(({ skill }) => skill),
    );
    expect(mean(ours)).toBeGreaterThanOrEqual(0.46);
    expect(ours[1]).toBeGreaterThan(top[1]);
    expect(ours[2]).toBeGreaterThan(top[2]);
  });

  test("auto beats the peers on rain, and is calibrated", async () => {
    const peers = records(readFileSync(data("peers.csv"), "utf8"));
    const bySet = [];
    for (const [name, flags] of Object.entries(RAIN)) {
      const scores = await totals(name, "--methods", "auto", ...flags);
      const own = peers.filter(({ set }) => set === name);
      const best = Math.max(
        ...own.map((peer) =>
          mean(own.filter(({ method }) => method === peer.method).map(({ skill }) => Number(skill))),
        ),
      );
      expect(mean(scores.map(({ skill }) => skill))).toBeGreaterThan(best - 0.015);
      bySet.push(scores);
    }
    expect(mean(bySet.flat().map(({ skill }) => skill))).toBeGreaterThanOrEqual(0.272);
    for (const j of [0, 1, 2]) {
      const expected = bySet.map((scores) => scores[j].n * (1 - scores[j].level));
      const ratio = mean(bySet.map((scores, s) => scores[j].exceedanceRatio * expected[s])) / mean(expected);
      expect(ratio).toBeGreaterThan(0.75);
      expect(ratio).toBeLessThan(1.3);
    }
  });

  test("auto is near or ahead of the best peer on each of the nine sets, and calibrated", {
    timeout: 300_000,
  }, async () => {
    const peers = ["peers.csv", "peers-informed.csv"].flatMap((name) =>
      records(readFileSync(data(name), "utf8")),
    );
    const skills = [];
    for (const [name, flags] of Object.entries(NINE)) {
      const scores = await totals(name, "--methods", "auto", ...flags);
      const own = peers.filter(({ set }) => set === name);
      const skillOf = (peer) =>
        mean(own.filter(({ method }) => method === peer.method).map(({ skill }) => Number(skill)));
      skills.push(mean(scores.map(({ skill }) => skill)));
      expect(skills.at(-1), name).toBeGreaterThan(Math.max(...own.map(skillOf)) - 0.02);
      expect(scores[1].exceedanceRatio, name).toBeGreaterThan(0.6);
      expect(scores[1].exceedanceRatio, name).toBeLessThan(1.5);
    }
    expect(mean(skills)).toBeGreaterThan(0.45);
  });

  test.each([
    ["innsbruck-temperature", 0.47, ["--variable", "temperature"]],
    ["axams", 0.32, ["--folds", "fold", "--covariates", "*", "--levels", "0.95,0.98,0.99"]],
  ])("auto has a mean skill on %s of at least %d", async (name, least, flags) => {
    expect(
      mean((await totals(name, "--methods", "auto", ...flags)).map(({ skill }) => skill)),
    ).toBeGreaterThanOrEqual(least);
  });
});

describe.skipIf(!process.env.TAILCAST_DATA)("the other questions, on real data", () => {
  const FROST = ["--variable", "temperature", "--methods", "auto", "--levels", "0.01,0.5,0.99"];

  test("auto is calibrated at level 0.01 in Innsbruck, and has no seasonal skill once shuffled within the month", async () => {
    const [{ tailRatio }] = await totals("innsbruck-temperature", ...FROST);
    expect(tailRatio).toSatisfy((ratio) => ratio > 0.6 && ratio < 1.6);
    const rows = records(readFileSync(data("innsbruck-temperature.csv"), "utf8"));
    const random = createRandom(1);
    const months = Array.from({ length: 12 }, (_, month) =>
      rows.filter(({ date }) => +date.slice(5, 7) === month + 1),
    );
    const shuffled = months.flatMap((own) =>
      own
        .map((row) => [random(), row])
        .sort(([a], [b]) => a - b)
        .map(([, row], i) => ({ ...row, date: own[i].date, obs: own[i].obs })),
    );
    writeFileSync(path("shuffled.csv"), csv(shuffled));
    const { scores } = await json("evaluate", "shuffled.csv", ...FROST);
    expect(Math.max(...scores.map(({ seasonalSkill }) => seasonalSkill))).toBeLessThanOrEqual(0.02);
  });

  test("the return levels at Port Pirie are those of Coles (2001, section 3.4.1)", async () => {
    const { thresholds } = await json("return-levels", data("records/port-pirie.csv"), "--years", "10,100");
    expect(thresholds.map(({ amount }) => amount.toFixed(2))).toEqual(["4.30", "4.69"]);
  });
});
