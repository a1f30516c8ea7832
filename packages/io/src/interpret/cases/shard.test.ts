import { expect, test } from "vitest";
import { at, csv, read } from "../../../test/tables";
import { RawTableBuilder } from "../../raw/raw-table";
import { ShardFilter } from "./shard";

const HEADER = ["station", "lead", "obs"];

function builderFor(shard) {
  const builder = new RawTableBuilder((name) => name === "station", new ShardFilter(shard, {}).forFile);
  builder.expectRows(1e9);
  builder.startFile("rain", HEADER, 1);
  return builder;
}

test("a shard stores only its own rows, however their lead is spelled, and however large the file", () => {
  const builder = builderFor({ index: 2, count: 2 });
  for (const [row, lead] of ["24", "48", "1 days", "48h", "72", "48.0", "96"].entries())
    builder.addRow(["A", lead, String(row)], row + 2);
  expect([...builder.finish().columns[2].values]).toEqual([1, 3, 5, 6]);
});

test("whole columns are dealt by lead and station too, and keep their record numbers", () => {
  const builder = builderFor({ index: 1, count: 3, by: ["lead", "station"] });
  const station = { names: ["A", "B"], codes: Int32Array.of(0, 1, 0, 1, 0) };
  builder.addColumns([station, Float64Array.of(24, 24, 48, 48, 24), Float64Array.of(10, 20, 30, 40, 50)]);
  const { columns, lines } = builder.finish();
  expect([[...columns[2].values], lines]).toEqual([
    [10, 40, 50],
    [1, 4, 5],
  ]);
});

test.each([
  ["stepRange", ["0-6", "6-12", "12-24", "24-48"]],
  ["startStep,endStep", ["0,6", "6,12", "12,24", "24,48"]],
])("every shard records the periods that %s gives all leads", async (header, steps) => {
  const text = csv(
    `init_time,${header},m1`,
    steps.map((step) => [at(0), step, 1]),
  );
  for (const index of [1, 2])
    expect((await read(text, { shard: { index, count: 2 } })).table.input.period.lengths).toEqual([
      { lead: 12, hours: 6 },
      { lead: 24, hours: 12 },
      { lead: 48, hours: 24 },
    ]);
});
