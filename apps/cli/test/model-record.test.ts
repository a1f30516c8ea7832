import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { changed, csv, rain } from "./advice/inputs";
import { workspace } from "./run";

const { path, succeed } = workspace();
const rows = rain({ stations: ["A", "B"], leads: [24, 48] });
// The longer lead lacks a member, so that a shard of its own sees a blank column.
writeFileSync(
  path("a.csv"),
  csv(
    changed(rows, ({ lead }) => lead === 48 && { m3: "" }),
    { station: "town" },
  ),
);
const FIT = ["fit", "a.csv", "--method=linear", "--refits=0", "--units=cm", "--station=town"];

test("inspect shows what a model saw, and how its input was read", async () => {
  await succeed(...FIT, "--out=model.json");
  const text = await succeed("inspect", "model.json");
  expect(text).toMatch(
    /stations +2 \(A, B\)\nlead times, h +2 \(24, 48\)\nmonths +1, 2\nhours, UTC +1 \(0\)/,
  );
  expect(text).toMatch(/read +forecasts in cm/);
  expect(text).toContain("--station town");
  expect(text).toContain(
    `to ${10 * Math.max(...rows.flatMap(({ lead, m1, m2 }) => (lead === 48 ? [m1, m2] : [])))}, median`,
  );
});

test("shards whose leads have different members merge into the same model", async () => {
  await succeed(...FIT, "--out=whole.json");
  for (const shard of [1, 2]) await succeed(...FIT, `--shard=${shard}/2`, `--out=${shard}.shard`);
  await succeed("merge", "1.shard", "2.shard", "--out=merged.json");
  const merged = readFileSync(path("merged.json"), "utf8");
  expect(merged).toBe(readFileSync(path("whole.json"), "utf8"));
  expect(JSON.parse(merged).groups.map(({ seen }) => seen.members.usual)).toEqual([3, 2]);
});
