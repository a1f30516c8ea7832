// One group of so many rows that threads share its members, and read them in place.
import { writeFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { outputOf, workspace } from "./run";

const { succeed, spawned, path } = workspace();

beforeAll(async () => {
  const text = await succeed(..."simulate --stations 30 --leads 24 --years 10 --members 51".split(" "));
  const lines = text.split("\n").map((line, i) => (i % 50 === 7 ? line.replace(/,24,[^,]*/, ",24,") : line));
  writeFileSync(path("rain.csv"), lines.join("\n"));
  await succeed("fit", "rain.csv", "--refits", "0", "--out", "model.json");
});

test.each([
  "fit rain.csv --refits 10 --out -",
  "evaluate rain.csv --methods climatology,ensemble,auto --folds 3 --exceed 10 --json",
  "predict model.json rain.csv --exceed 10",
])("%s gives the same bytes on 1 and 2 threads", (command) => {
  const [one, two] = ["1", "2"].map((jobs) => outputOf(spawned(...command.split(" "), "--jobs", jobs)));
  expect(one.length).toBeGreaterThan(10_000);
  expect(two === one).toBe(true);
});
