import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { records, workspace } from "./run";

const { tailcast, succeed, json, simulate, path } = workspace();

beforeAll(() => simulate("rain.csv", { members: 11 }));

test.each([[[]], [["--where", "max>5", "--season", "04-15:10-15", "--folds", "4"]]])(
  "verify reads evaluate %j --predictions back to the same scores",
  async (flags) => {
    const {
      notes: _,
      remarks: _remarks,
      folds: __,
      members: ___,
      distributions: ____,
      ...expected
    } = await json(
      "evaluate",
      "rain.csv",
      "--methods",
      "climatology,ensemble,cst",
      "--exceed",
      "5,20",
      "--predictions",
      "held.csv",
      ...flags,
    );
    const rows = records(readFileSync(path("held.csv"), "utf8"));
    expect(rows).toHaveLength(3 * 4384);
    expect(Object.keys(rows[0]).slice(3)).toEqual([
      "obs",
      "fold",
      "method",
      "q0.916667",
      "q0.99",
      "q0.995",
      "exceed5",
      "exceed20",
    ]);
    expect(expected.thresholds).toHaveLength(2 * 3 * 3);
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

describe("the morning's forecasts", () => {
  const DAYS = ["2017-06-01", "2017-06-02", "2017-06-03"];
  const PREDICT = ["--levels", "0.9", "--exceed", "1,2", "--interval", "0.9"];
  const raw = DAYS.map((day) => `${day}.csv`);
  const total = ({ scores }, name) => scores.find(({ method }) => method === name);
  let header: string;
  let rows: Record<string, string>[];

  function write(name, lines, columns = header.split(",")) {
    writeFileSync(path(name), [columns, ...lines.map((line) => columns.map((key) => line[key]))].join("\n"));
  }

  /** The mean pinball loss of the rows that have a forecast, from the files that predict wrote. */
  function lossIn(files) {
    const texts = files.map((file) => readFileSync(path(file), "utf8"));
    const errors = texts
      .flatMap((text) => (text.startsWith("[") ? JSON.parse(text) : records(text)))
      .filter(({ note }) => note !== "no members")
      .map((row) => row.obs - row["q0.9"]);
    return errors.reduce((sum, error) => sum + Math.max(0.9 * error, -0.1 * error), 0) / errors.length;
  }

  beforeAll(async () => {
    await succeed("fit", "rain.csv", "--method", "emos", "--units", "mm", "--out", "model.json");
    const text = readFileSync(path("rain.csv"), "utf8");
    [header] = text.split("\n");
    rows = records(text).filter(({ date }) => DAYS.includes(date));
    for (const key of Object.keys(rows[0])) if (/^m\d/.test(key)) rows[0][key] = "";
    for (const day of DAYS) {
      write(
        `${day}.csv`,
        rows.filter(({ date }) => date === day),
      );
      for (const form of ["csv", "json"])
        await succeed("predict", "model.json", `${day}.csv`, ...PREDICT, "--out", `${day}.out.${form}`);
    }
  });

  test.each(["csv", "json"])("are verified from %s, alone and beside the raw members", async (form) => {
    for (const count of [1, 3]) {
      const files = DAYS.slice(0, count).map((day) => `${day}.out.${form}`);
      const expected = { n: 4 * count - 1, score: expect.closeTo(lossIn(files), 12), skill: null };
      expect(total(await json("verify", ...files), "forecast")).toMatchObject(expected);
      const both = await json("verify", ...files, ...raw.slice(0, count));
      expect(total(both, "forecast")).toMatchObject(expected);
      expect(total(both, "ensemble").n).toBe(expected.n);
      expect(both.ensemble).toEqual((await json("verify", ...raw.slice(0, count))).ensemble);
    }
  });

  test("are data to inspect, in the model's unit", async () => {
    expect(await json("inspect", `${DAYS[0]}.out.json`)).toMatchObject({ rows: 4, members: 0, units: "mm" });
  });

  test("are verified against observations that come later, as the error advises", async () => {
    write(
      "early.csv",
      rows,
      header.split(",").filter((name) => name !== "obs"),
    );
    write(
      "gauges.csv",
      rows.filter(({ lead }) => lead === "24"),
      ["date", "station", "obs"],
    );
    await succeed("predict", "model.json", "early.csv", ...PREDICT, "--out", "early.json");
    expect((await tailcast("verify", "early.json")).stderr).toMatch(/a file of them as --observations/);
    expect(
      total(await json("verify", "early.json", "--observations", "gauges.csv"), "forecast").score,
    ).toBeCloseTo(lossIn(DAYS.map((day) => `${day}.out.csv`)), 12);
  });

  test("of one day get no skill and no verdict, in the table and the report", async () => {
    const text = await succeed("verify", `${DAYS[0]}.out.csv`, "--report", "day.html");
    expect(text).toMatch(
      /^3 rows, with no climatology.*forecast +[\d.]+ +n\/a +\[n\/a, n\/a\] +n\/a +\d of 3/s,
    );
    for (const output of [text, readFileSync(path("day.html"), "utf8")]) {
      expect(output).toMatch(/Skill and significance cannot be judged from 3 rows and 1 day/);
      expect(output).not.toMatch(/NaN|best method|Only forecast/);
    }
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
