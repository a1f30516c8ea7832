import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { workspace } from "./run";

const { tailcast, json, path } = workspace();
const days = Array.from({ length: 30 }, (_, i) => [`2020-01-${String(i + 1).padStart(2, "0")}`, i % 3]);
const write = (name, header, rows) => writeFileSync(path(name), [header, ...rows].join("\n"));
write(
  "metres.csv",
  "date,m1,m2",
  days.map(([date, rain]) => [date, rain / 1000, rain / 500]),
);
write("early.csv", "date,rain", days.slice(0, 15));
write("late.csv", "date,rain", days.slice(15));
const joined = ["metres.csv", "--observations", "early.csv", "--observations", "late.csv"];

test("inspect shows a suspicion even under --quiet, and its flag mends it", async () => {
  const { stdout, stderr, remarks } = await tailcast("inspect", ...joined, "--quiet");
  const suspicion = remarks.find(({ severity }) => severity === "warning");
  expect(suspicion).toMatchObject({ code: "units-differ", values: { units: "m" } });
  expect(stderr.split("\n")).toEqual([
    `warning: ${suspicion.text}`,
    expect.stringMatching(/^warning: .* from 2020-01-01 to 2020-01-30 /),
    "",
  ]);
  expect(stdout).toMatch(/suspicions .*--units m/);
  expect(await json("inspect", ...joined, "--units", "m")).toMatchObject({
    units: "mm",
    obs: { count: 30, mean: 1 },
    warnings: [],
  });
});

test("--shift-obs takes a negative span, and needs its unit", async () => {
  expect((await json("inspect", ...joined, "--shift-obs", "-2d")).obs.count).toBe(28);
  expect((await tailcast("inspect", ...joined, "--shift-obs", "1")).status).toBe(2);
});

test("fit keeps rain in mm, and does not write over the observations", async () => {
  const fit = (out) => tailcast("fit", ...joined, "--units", "m", "--method", "climatology", "--out", out);
  expect((await fit("late.csv")).stderr).toMatch(/already an input/);
  await fit("model.json");
  expect(JSON.parse(readFileSync(path("model.json"), "utf8")).units).toBe("mm");
});
