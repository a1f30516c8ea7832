import { mkdirSync, writeFileSync } from "node:fs";
import { fit, predict } from "@tailcast/forecast";
import { readFiles } from "@tailcast/io/node";
import { beforeAll, expect, test } from "vitest";
import { valuesFor } from "../../../packages/core/test/remarks";
import { workspace } from "./run";

const { path, simulate, succeed, json, tailcast } = workspace();
const SUMS = ["--period", "48h", "--areas", "areas.csv"];

beforeAll(async () => {
  await simulate("rain.csv", { leads: [24, 48, 72], members: 5 });
  writeFileSync(path("areas.csv"), "station,area\nS01,all\nS02,all\n");
});

test("verify takes the flags of evaluate, and gives its scores", async () => {
  const { scores } = await json(
    "evaluate",
    "rain.csv",
    ...SUMS,
    "--methods",
    "linear",
    "--levels",
    "0.9",
    "--predictions",
    "held-out.csv",
  );
  const verified = await json("verify", "held-out.csv", ...SUMS);
  const overall = (list) => list.find(({ method }) => method === "linear");
  expect(overall(verified.scores)).toMatchObject({
    n: overall(scores).n,
    score: expect.closeTo(overall(scores).score, 9),
  });
});

test("shards of sums merge to the scores of one run", async () => {
  const evaluate = ["evaluate", "rain.csv", ...SUMS, "--methods", "linear", "--levels", "0.9"];
  for (const index of [1, 2]) await succeed(...evaluate, "--shard", `${index}/2`, "--out", `${index}.shard`);
  expect((await json("merge", "1.shard", "2.shard")).scores).toEqual((await json(...evaluate)).scores);
});

test("a model of extracted sums still sums a morning's file that does not say what it covers", async () => {
  await succeed("extract", "rain.csv", "--period", "48h", "--out", "sums.csv");
  await succeed(
    "fit",
    "sums.csv",
    "--period",
    "48h",
    "--method",
    "ensemble",
    "--refits",
    "0",
    "--out",
    "model.json",
  );
  const rows = [24, 48, 72].map((lead) => `2020-06-01T00:00,S01,${lead},1,1,1,1,${lead / 8}`);
  writeFileSync(path("today.csv"), ["init_time,station,lead,m1,m2,m3,m4,m5", ...rows].join("\n"));
  expect(await json("predict", "model.json", "today.csv", "--levels", "5/6")).toMatchObject([
    { lead: 48, "q0.833333": 9 },
    { lead: 72, "q0.833333": 15 },
  ]);
});

test("a program that reads today's file without the model is warned that it lacks the sums", async () => {
  const files = [path("rain.csv")];
  const { table } = await readFiles(files, { period: 48, areas: path("areas.csv") });
  const model = fit(table, { method: "linear", refits: 0 });
  expect(valuesFor(predict(model, (await readFiles(files, { model })).table), "reading-forgotten")).toEqual(
    [],
  );
  const forgetful = predict(model, (await readFiles(files)).table);
  expect(valuesFor(forgetful, "reading-forgotten")).toMatchObject([
    { option: "period" },
    { option: "areas" },
  ]);
  // The values do not hold the period's length.
  expect(forgetful.warnings.join()).toContain("48 h");
});

test.each([
  [["rain.csv", "--period", "instant"], 2, /Give a period above 0/],
  [["rain.csv", "--areas", "absent.csv"], 1, /cannot read absent.csv/],
  [["rain.csv", "--areas", "areas.csv", "--out", "areas.csv"], 2, /areas.csv is already an input/],
  [["empty"], 1, /empty: the folder holds no files/],
])("extract %j is refused", async (args, code, message) => {
  mkdirSync(path("empty"), { recursive: true });
  expect(await tailcast("extract", ...args)).toMatchObject({
    status: code,
    stderr: expect.stringMatching(message),
  });
});
