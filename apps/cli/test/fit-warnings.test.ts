// The person on duty is seldom the one who fitted, so a model keeps the warnings of its fit.
import { readFileSync, writeFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { workspace } from "./run";

const { json, path, simulate, succeed, tailcast } = workspace();
const QUICK = ["--method", "emos", "--refits", "0"];
let fitted: Awaited<ReturnType<typeof tailcast>>;

beforeAll(async () => {
  await simulate("year.csv", { stations: 1, leads: 24, years: 1, members: 5 });
  const lines = readFileSync(path("year.csv"), "utf8").split("\n");
  writeFileSync(path("short.csv"), lines.slice(0, 201).join("\n"));
  writeFileSync(path("today.csv"), [lines[0], lines[100]].join("\n"));
  fitted = await tailcast("fit", "short.csv", ...QUICK, "--k", "9", "--strict", "--out", "model.json");
});

test("inspect shows the fit's warnings as text, as JSON and on its page, but none on an unused option", async () => {
  expect([fitted.status, fitted.codes]).toEqual([3, expect.arrayContaining(["unused-option"])]);
  const warning = fitted.remarks.find(({ code }) => code === "short-archive");
  expect(await json("inspect", "model.json")).toMatchObject({
    fitWarnings: [warning],
    warnings: [warning.text],
  });
  expect(await succeed("inspect", "model.json", "--report", "model.html")).toContain(
    `warning: ${warning.text}`,
  );
  expect(readFileSync(path("model.html"), "utf8")).toContain(`<li>${warning.text}</li>`);
});

test("predict recalls them, and passes --strict", async () => {
  const { status, stderr } = await tailcast("predict", "model.json", "today.csv", "--strict");
  expect([status, stderr]).toEqual([0, expect.stringMatching(/fitted with a warning: the archive is short/)]);
});

test("a dead gauge and a doubt of the reader reach the model, in one run and in shards alike", async () => {
  const [header, ...lines] = (await succeed("simulate", "--years=1", "--members=3", "--leads=24,48")).split(
    "\n",
  );
  const obs = header.split(",").indexOf("obs");
  const spoiled = lines.map((line, i) => {
    if (line.includes("S02")) return line.split(",").with(obs, "0").join();
    return i % 200 === 100 ? line.split(",").with(obs, "9999").join() : line;
  });
  writeFileSync(path("dead.csv"), [header, ...spoiled].join("\n"));
  const command = ["fit", "dead.csv", "--method", "ensemble", "--refits", "0"];
  const whole = await succeed(...command, "--out", "-");
  expect(JSON.parse(whole).fitWarnings).toMatchObject([
    { code: "gauge-stuck", values: { stations: ["S02"], stretches: [["2015-01-01", "2015-12-31"]] } },
    { code: "missing-code" },
  ]);
  for (const index of [1, 2]) await succeed(...command, "--shard", `${index}/2`, "--out", `${index}.part`);
  expect(await succeed("merge", "2.part", "1.part", "--out", "-")).toBe(whole);
});
