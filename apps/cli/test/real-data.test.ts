import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { records, workspace } from "./run";

const { json } = workspace();
const data = (name) => resolve(process.env.TAILCAST_DATA, name);
const totals = (name, ...flags) =>
  json("evaluate", data(`${name}.csv`), ...flags).scores.filter(({ group }) => !group.lead);
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const RAIN = {
  frankfurt: [],
  "innsbruck-3day": [],
  monsoon: ["--folds", "fold"],
  northwest: ["--folds", "fold"],
};

describe.skipIf(!process.env.TAILCAST_DATA)("on the real data sets", () => {
  test.each(Object.entries(RAIN))("climatology and ensemble match the peers' table on %s", (name, flags) => {
    const peers = records(readFileSync(data("peers.csv"), "utf8"));
    const expected = peers.filter(
      ({ set, method }) => set === name && ["climatology", "top-member"].includes(method),
    );
    const round = (value, digits) => Number(value.toFixed(digits));
    expect(
      totals(name, "--methods", "climatology,ensemble", ...flags).map((s) => [
        s.n,
        round(s.score, 5),
        round(s.skill, 4),
        round(s.exceedanceRatio, 2),
      ]),
    ).toEqual(expected.map((peer) => [peer.rows, peer.score, peer.skill, peer.exceedance_ratio].map(Number)));
  });

  test("cst has a mean skill of 0.46 on Frankfurt, and beats the top member beyond its level", () => {
    const scores = totals("frankfurt");
    const [ours, top] = ["cst", "ensemble"].map((name) =>
      scores.filter(({ method }) => method === name).map(({ skill }) => skill),
    );
    expect(mean(ours)).toBeGreaterThanOrEqual(0.46);
    expect(ours[1]).toBeGreaterThan(top[1]);
    expect(ours[2]).toBeGreaterThan(top[2]);
  });
});
