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
