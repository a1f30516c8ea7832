import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { checkThresholdEstimator } from "@tailcast/core/testing";
import { cst } from "@tailcast/cst";
import { beforeAll, describe, expect, test } from "vitest";
import binned from "../../../examples/binned-threshold.js";
import { records, workspace } from "./run";

const { folder, tailcast, succeed, json, simulate, spawned, path } = workspace();
const PLUGIN = fileURLToPath(new URL("../../../examples/binned-threshold.js", import.meta.url));
const FIT_CST = ["fit", "rain.csv", "--method", "cst", "--refits", "0"];

beforeAll(async () => {
  await simulate("rain.csv");
  await succeed("fit", "rain.csv", "--refits", "0", "--out", "model.json");
  const lines = readFileSync(path("rain.csv"), "utf8").split("\n");
  writeFileSync(path("short.csv"), lines.slice(0, 6).join("\n"));
  writeFileSync(path("text.csv"), lines.with(4, lines[4].replace(/[^,]*$/, "heavy")).join("\n"));
  writeFileSync(
    path("today.csv"),
    `lead,${[1, 2, 3, 4, 5, 6, 7, 8, 9].map((i) => `m${i}`)}\n48,1,2,3,4,5,6,7,8,9\n24,,,,,,,,,\n24,1,1,1,1,1,1,1,1,900\n`,
  );
});

test("evaluate prints a table, and JSON with a score per method, level and group", async () => {
  const flags = ["evaluate", "rain.csv", "--methods", "ensemble,cst", "--levels", "9/10,0.99"];
  const result = await json(...flags);
  expect(result).toMatchObject({ rows: 4384, members: 9 });
  expect(result.scores).toHaveLength(2 * 2 * 3);
  expect((await tailcast(...flags)).stdout).toMatch(
    new RegExp(`0.99 +cst .* ${result.scores[3].skill.toFixed(3)}`),
  );
});

test("predict writes a row per input row, and needs no observations", async () => {
  const rows = records(
    (await tailcast("predict", "model.json", "today.csv", "--levels", "0.99", "--exceed", "20")).stdout,
  );
  expect(Object.keys(rows[0])).toEqual(["lead", "dry", "q0.99", "exceed20", "note"]);
  expect(rows.map(({ note }) => note)).toEqual(["", "no members", "extrapolated"]);
  expect(rows.map((row) => Number(row["q0.99"]) > 5)).toEqual([true, false, true]);
});

test("inspect describes data and models", async () => {
  expect(await json("inspect", "rain.csv")).toMatchObject({
    rows: 4384,
    members: 9,
    obs: { count: 4384, min: 0 },
    leads: [24, 48],
  });
  expect((await tailcast("inspect", "model.json")).stdout).toMatch(
    /lead 48 h: 2192 rows.*\n +regression: logistic on square roots/,
  );
});

test("inspect tells a model from other JSON by its content", async () => {
  const { format, ...rest } = JSON.parse(readFileSync(path("model.json"), "utf8"));
  writeFileSync(path("model.txt"), JSON.stringify({ ...rest, format }, null, 2));
  expect(await json("inspect", "model.txt")).toEqual(await json("inspect", "model.json"));
  writeFileSync(path("other.json"), '{"latitude":52,"generationtime_ms":0.1,"daily":{}}');
  expect((await tailcast("inspect", "other.json")).stderr).toMatch(/Open-Meteo's JSON/);
});

test.each(["evaluate", "fit", "predict", "inspect"])("%s --help has examples", async (command) => {
  expect(await tailcast(command, "--help")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`  tailcast ${command} `),
  });
});

test.each([
  [["absent.csv"], 1, /absent\.csv/],
  [["rain.csv", "--obs", "gauge"], 1, /gauge/],
  [["text.csv"], 1, /text\.csv.*5.*m9/],
  [["short.csv"], 1, /short\.csv: too few rows/],
  [["today.csv"], 1, /--obs/],
  [["rain.csv", "--levels", "99.5"], 2, /did you mean 0\.995/],
  [["rain.csv", "--levels", "1"], 2, /between 0 and 1/],
  [["rain.csv", "--method", "magic"], 2, /choose from climatology/],
  [["rain.csv", "--bandwidth", "-1"], 2, /bandwidth/],
  [["rain.csv", "--tail", "./absent.js"], 2, /--tail/],
  [["rain.csv", "--bandwith", "2"], 2, /--bandwidth/],
])("fit %j gives one line and leaves the old model", async (args, status, message) => {
  const before = [readFileSync(path("model.json"), "utf8"), readdirSync(folder)];
  const result = await tailcast("fit", ...args, "--out", "model.json", "--quiet");
  expect(result).toMatchObject({ status, stdout: "", stderr: expect.stringMatching(/^error: [^\n]+\n$/) });
  expect(result.stderr).toMatch(message);
  expect([readFileSync(path("model.json"), "utf8"), readdirSync(folder)]).toEqual(before);
});

test.each([
  [["fit", "--help"], 0, /^$/],
  [["fit", "rain.csv", "--out", "model.json", "--levels", "1"], 2, /^error: [^\n]+\n$/],
])("the built command ends %j with code %d", (args, status, stderr) => {
  expect(spawned(...args)).toMatchObject({ status, stderr: expect.stringMatching(stderr) });
});

test("an output may not replace an input", async () => {
  expect((await tailcast("fit", "rain.csv", "--out", "./rain.csv")).stderr).toMatch(/already an input/);
});

describe("a threshold plugin from outside the packages", () => {
  test("works through cst()", () => {
    checkThresholdEstimator(binned);
    const x = Array.from({ length: 500 }, (_, i) => i);
    const model = cst({ threshold: binned }).fit(
      x,
      x.map((i) => i % 100),
    );
    expect([...model.threshold.predict([Float64Array.of(3, 400)])]).toEqual([95, 95]);
    expect(model.quantile(0.999, [3])[0]).toBe(95 + model.tail.quantile(0.999));
  });

  test("works through evaluate", async () => {
    const skill = async (...flags) =>
      (await json("evaluate", "rain.csv", "--methods", "cst", ...flags)).scores[0].skill;
    const withPlugin = await skill("--threshold", PLUGIN);
    expect(withPlugin).toBeGreaterThan(0.1);
    expect(withPlugin).not.toBe(await skill());
  });

  test("must be passed again to predict", async () => {
    await succeed(...FIT_CST, "--threshold", PLUGIN, "--out", "plugin.json");
    expect((await tailcast("predict", "plugin.json", "today.csv")).stderr).toMatch(
      /"binned"; pass that plugin again/,
    );
    expect(
      (await json("predict", "plugin.json", "today.csv", "--threshold", PLUGIN))[0]["q0.99"],
    ).toBeGreaterThan(5);
  });
});

describe("fit", () => {
  async function forecast(...flags) {
    await succeed(...FIT_CST, "--out", "other.json", ...flags);
    return (await json("predict", "other.json", "today.csv"))[0]["q0.995"];
  }
  let usual: number;
  beforeAll(async () => {
    usual = await forecast();
  });

  test.each([
    ["--threshold-level", "0.8"],
    ["--threshold", "linear"],
    ["--bandwidth", "cross-validation"],
    ["--k", "ks"],
  ])("%s %s changes the forecast", async (...flags) => {
    const changed = await forecast(...flags);
    expect(changed).toBeGreaterThan(5);
    expect(changed).not.toBe(usual);
  });
});

test("fit --threshold-level auto records the rule, and takes one of its candidates", async () => {
  await succeed(...FIT_CST, "--threshold-level", "auto", "--out", "other.json");
  const { options, groups } = await json("inspect", "other.json");
  expect(options.thresholdLevel).toBe("auto");
  expect(groups[0].parts[1]).toMatch(/^threshold: level 0\.(5|7|8|9|95),/);
});
