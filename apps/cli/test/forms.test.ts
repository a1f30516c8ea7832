import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { readFiles } from "@tailcast/io/node";
import { beforeAll, expect, test } from "vitest";
import { BIN, records, workspace } from "./run";

const { succeed, json, path } = workspace();
const form = (name) =>
  name.startsWith("--") ? name : fileURLToPath(new URL(`forms/${name}`, import.meta.url));
const METHODS = ["--methods", "climatology,ensemble,auto"];
const scoresOf = async (...files) => (await json("evaluate", ...files.map(form), ...METHODS)).scores;
const near = (scores) => scores.map(({ score }) => expect.closeTo(score, 6));

/** The rows that the files are read as, by time, station and lead, less the empty ones that pad a NetCDF array. */
async function rowsOf(files, observations = []) {
  const { table } = await readFiles(files.map(form), { observations: observations.map(form) });
  return Array.from({ length: table.rows }, (_, row) => ({
    time: table.time[row],
    station: table.station.names[table.station.codes[row]],
    lead: table.lead[row],
    obs: table.obs[row],
    members: table.members.map((member) => member[row]),
  }))
    .filter(({ obs, members }) => ![obs, ...members].every(Number.isNaN))
    .sort((a, b) => a.time - b.time || a.station.localeCompare(b.station) || a.lead - b.lead);
}

let wide: unknown[];
let expected: unknown[];
beforeAll(async () => {
  wide = await rowsOf(["wide.csv"]);
  expected = await scoresOf("wide.csv");
});

test.each([
  { files: ["wide.csv.gz"] },
  { files: ["first.csv", "second.csv"] },
  { files: ["european.csv"] },
  { files: ["utf16.txt"] },
  { files: ["wide.xlsx"] },
  { files: ["long.csv"], observations: ["observations.csv"] },
  { files: ["long.csv"], observations: ["knmi.txt"] },
  { files: ["verif.txt"] },
  { files: ["verif.nc"] },
  { files: ["cf3.nc"] },
  { files: ["cf4.nc"] },
])("%j is read as the wide table", async ({ files, observations }) => {
  expect(await rowsOf(files, observations)).toEqual(wide);
});

// Several files, a join with other units, and rows in other orders.
test.each(["first.csv second.csv", "long.csv --observations knmi.txt", "verif.nc", "cf4.nc"])(
  "%s gives the scores of the wide table",
  async (files) => {
    expect((await scoresOf(...files.split(" "))).map(({ score }) => score)).toEqual(near(expected));
  },
);

test("Open-Meteo's forecasts with KNMI's observations give the scores of their lead", async () => {
  const scores = await scoresOf("open-meteo.csv", "--observations", "knmi.txt");
  const lines = readFileSync(form("wide.csv"), "utf8").split("\n");
  writeFileSync(path("lead.csv"), lines.filter((line) => line.split(",")[2] !== "48").join("\n"));
  const alone = (await json("evaluate", "lead.csv", ...METHODS)).scores;
  expect(scores.map(({ score }) => score)).toEqual(near(alone.filter(({ group }) => group.lead === 24)));
});

test("standard input gives the scores of the file, in any time zone", () => {
  const options = {
    input: readFileSync(form("utf16.txt")),
    env: { ...process.env, TZ: "Pacific/Kiritimati" },
  };
  const { stdout } = spawnSync(process.execPath, [BIN, "evaluate", "-", ...METHODS, "--json"], options);
  expect(JSON.parse(stdout).scores).toEqual(expected);
});

test("predict converts to the model's unit, and writes the same forecasts as CSV, JSON and verif text", async () => {
  await succeed("fit", form("verif.txt"), "--out", "model.json", "--refits", "0");
  const predict = (file, ...flags) =>
    succeed("predict", "model.json", form(file), "--levels", "0.9", ...flags);
  const rows = records(await predict("wide.csv"));
  const values = rows.map((row) => Number(row["q0.9"]));
  expect(JSON.parse(await predict("long.csv", "--format", "json")).map((row) => row["q0.9"])).toEqual(
    values.map((value) => expect.closeTo(value, 8)),
  );

  await predict("wide.csv", "--format", "verif", "--out", "ours.txt");
  const observed = records(readFileSync(form("wide.csv"), "utf8")).map(({ obs }) => Number(obs));
  const loss = observed.reduce(
    (sum, y, i) => sum + ((y - values[i]) * (0.9 - +(y < values[i]))) / values.length,
    0,
  );
  expect(
    (await json("verify", "ours.txt")).scores.find(({ method }) => method !== "climatology").score,
  ).toBeCloseTo(loss, 10);
  expect((await json("inspect", "ours.txt")).period).toEqual(
    (await json("inspect", form("wide.csv"))).period,
  );
});
