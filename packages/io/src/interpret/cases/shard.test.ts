import { expect, test } from "vitest";
import { at, csv, read } from "../../../test/tables";
import { RawTableBuilder } from "../../raw/raw-table";
import { readTable } from "../../read-table";
import { ShardFilter } from "./shard";

const HEADER = ["station", "lead", "obs"];

/** What a shard stores of the rows that `add` gives, in its second reading. The first must store none. */
function stored(shard, add) {
  const filter = new ShardFilter(shard, {});
  function readOnce() {
    const builder = new RawTableBuilder((name) => name === "station", filter.forFile);
    builder.expectRows(1e9);
    builder.startFile("rain", HEADER, 1);
    add(builder);
    return builder.finish();
  }
  expect([readOnce().rows, filter.endDealing()]).toEqual([0, true]);
  return readOnce();
}

test("a shard stores only its own leads and their neighbours, however they are spelled, and however large the file", () => {
  const leads = ["24", "48", "1 days", "48h", "72", "48.0", "96", "120", "144"];
  const { columns } = stored({ index: 2, count: 6 }, (builder) => {
    for (const [row, lead] of leads.entries()) builder.addRow(["A", lead, String(row)], row + 2);
  });
  expect([...columns[2].values]).toEqual([0, 1, 2, 3, 4, 5]);
});

test("whole columns are dealt by lead and station too, and keep their record numbers", () => {
  const station = { names: ["A", "B"], codes: Int32Array.of(0, 1, 0, 1, 0) };
  const { columns, lines } = stored({ index: 1, count: 4, by: ["lead", "station"] }, (builder) =>
    builder.addColumns([station, Float64Array.of(24, 24, 48, 48, 24), Float64Array.of(10, 20, 30, 40, 50)]),
  );
  expect([[...columns[2].values], Array.from(columns[2].values, (_, row) => lines.at(row))]).toEqual([
    [10, 30, 50],
    [1, 3, 5],
  ]);
});

test("a shard's table has its own rows, and their neighbours apart, whether or not the source can be read twice", async () => {
  const text = csv(
    "valid_time,lead,obs,m1",
    [-6, 6, 12, 18, 24, 36, 48].map((lead) => [at(48), lead, 1, 2]),
  );
  const bytes = new TextEncoder().encode(text);
  async function* once() {
    yield bytes;
  }
  const leadsOf = async (source, index) => {
    const { table } = await readTable([{ name: "a.csv", bytes: source }], { shard: { index, count: 7 } });
    return [[...table.lead], [...table.surroundings.table.lead], table.surroundings.leads];
  };
  const expected = [[12], [6, 18, 36], [6, 12, 18, 24, 36, 48]];
  expect([await leadsOf(bytes, 3), await leadsOf(once(), 2)]).toEqual([expected, expected]);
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
