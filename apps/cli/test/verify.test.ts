import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { records, workspace } from "./run";

const { tailcast, json, simulate, path } = workspace();

beforeAll(() => simulate("rain.csv", { members: 11 }));

test.each([[[]], [["--where", "max>5", "--season", "04-15:10-15", "--folds", "4"]]])(
  "verify reads evaluate %j --predictions back to the same scores",
  async (flags) => {
    const {
      notes: _,
      folds: __,
      members: ___,
      ...expected
    } = await json(
      "evaluate",
      "rain.csv",
      "--methods",
      "climatology,ensemble,cst",
      "--predictions",
      "held.csv",
      ...flags,
    );
    const rows = records(readFileSync(path("held.csv"), "utf8"));
    expect(rows).toHaveLength(3 * 4384);
    expect(Object.keys(rows[0]).slice(3)).toEqual(["obs", "fold", "method", "q0.916667", "q0.99", "q0.995"]);
    expect(await json("verify", "held.csv")).toMatchObject(expected);
  },
);

test("the table shows intervals and whether the lead is significant", async () => {
  expect((await tailcast("verify", "rain.csv")).stdout).toMatch(
    /ensemble .* \[-?[\d.]+, [\d.]+\].* leads .*significant at 5%/s,
  );
});

test.each([
  ["obs,fcst\n1,2\n", /no quantile columns/],
  ["obs,q0.9\n1,high\n", /"q0.9" holds text such as "high"/],
  ["date,obs,method,q0.9\n2020-01-01,1,a,2\n2020-01-01,3,b,2\n", /rows 1 and 2 .* two observations/],
])("verify refuses %j", async (text, message) => {
  writeFileSync(path("bad.csv"), text);
  expect(await tailcast("verify", "bad.csv")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(message),
  });
});

test.skipIf(!process.env.TAILCAST_DATA)(
  "the raw ensemble's CRPS at Frankfurt from 2015 on is 0.7522",
  async () => {
    const [header, ...lines] = readFileSync(
      resolve(process.env.TAILCAST_DATA, "frankfurt.csv"),
      "utf8",
    ).split("\n");
    writeFileSync(path("late.csv"), [header, ...lines.filter((line) => line >= "2015")].join("\n"));
    const { rows, members, ensemble } = await json("verify", "late.csv", "--members", "HRES,CTR,P*");
    expect([rows, members, ensemble.crps.toFixed(4)]).toEqual([721, 52, "0.7522"]);
  },
);
