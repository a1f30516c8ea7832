import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { BIN, records, workspace } from "./run";

const { tailcast, json } = workspace();
const form = (name) =>
  name.startsWith("--") ? name : fileURLToPath(new URL(`forms/${name}`, import.meta.url));
const METHODS = ["--methods", "climatology,ensemble,auto"];
const scoresOf = (...files) => json("evaluate", ...files.map(form), ...METHODS).scores;
const near = (scores) => scores.map(({ score }) => expect.closeTo(score, 6));

let expected: unknown[];
beforeAll(() => {
  expected = scoresOf("wide.csv");
});

test.each([
  "wide.csv.gz",
  "first.csv second.csv",
  "european.csv",
  "utf16.txt",
  "wide.xlsx",
  "long.csv --observations observations.csv",
  "long.csv --observations knmi.txt",
  "verif.txt",
  "verif.nc",
  "cf3.nc",
  "cf4.nc",
])("%s gives the scores of the wide table", (files) => {
  expect(scoresOf(...files.split(" ")).map(({ score }) => score)).toEqual(near(expected));
});

test("Open-Meteo's forecasts with KNMI's observations give the scores of their lead", () => {
  const scores = scoresOf("open-meteo.csv", "--observations", "knmi.txt");
  expect(scores.map(({ score }) => score)).toEqual(near(expected.filter(({ group }) => group.lead === 24)));
});

test("standard input gives the scores of the file, in any time zone", () => {
  const options = {
    input: readFileSync(form("utf16.txt")),
    env: { ...process.env, TZ: "Pacific/Kiritimati" },
  };
  const { stdout } = spawnSync(process.execPath, [BIN, "evaluate", "-", ...METHODS, "--json"], options);
  expect(JSON.parse(stdout).scores).toEqual(expected);
});

test("predict converts to the model's unit, and writes the same forecasts as CSV, JSON and verif text", () => {
  tailcast("fit", form("verif.txt"), "--out", "model.json", "--refits", "0");
  const predict = (file, ...flags) =>
    tailcast("predict", "model.json", form(file), "--levels", "0.9", ...flags).stdout;
  const rows = records(predict("wide.csv"));
  const values = rows.map((row) => Number(row["q0.9"]));
  expect(JSON.parse(predict("long.csv", "--format", "json")).map((row) => row["q0.9"])).toEqual(
    values.map((value) => expect.closeTo(value, 8)),
  );

  predict("wide.csv", "--format", "verif", "--out", "ours.txt");
  const observed = records(readFileSync(form("wide.csv"), "utf8")).map(({ obs }) => Number(obs));
  const loss = observed.reduce(
    (sum, y, i) => sum + ((y - values[i]) * (0.9 - +(y < values[i]))) / values.length,
    0,
  );
  expect(json("verify", "ours.txt").scores.find(({ method }) => method !== "climatology").score).toBeCloseTo(
    loss,
    10,
  );
  expect(json("inspect", "ours.txt").period).toEqual(json("inspect", form("wide.csv")).period);
});
