import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { hoursOf, lists, NA, spelled } from "../../../test/tables";
import { readTable } from "../../read-table";

// reference/parquet.py wrote these with DuckDB, pandas, polars and fastparquet.
const bytesOf = (name) =>
  readFileSync(new URL(`../../../reference/parquet/${name}.parquet`, import.meta.url));
const read = (bytes) => readTable([{ name: "a.parquet", bytes }]);

const CODECS = ["snappy", "gzip", "zstd", "brotli", "lz4_raw"];
const SPANS = ["pandas-s", "pandas-ns", "pandas-arrow-us", "polars-ms", "fastparquet"];

test.each([...CODECS, "types", ...SPANS])("%s.parquet gives the table", async (name) => {
  const { table } = await read(bytesOf(name));
  expect([hoursOf(table.time), spelled(table.station)]).toEqual([
    [0, 24, 48],
    ["007", "'=Tromsø", "007"],
  ]);
  expect(lists([table.lead, table.obs, ...table.members])).toEqual([
    [24, 48, 24],
    [0.1, NA, 12.4],
    [1.5, 0, 6.7],
    [0.3, NA, 9.8],
  ]);
});

test.each([
  ["list", /a.parquet, column "members": it holds lists/],
  ["interval", /a.parquet, column "lead": it holds intervals/],
  ["period", /a.parquet, column "date": it holds pandas' periods/],
  ["infinite", /a.parquet, column "m1", row 1: it is infinite/],
])("%s.parquet is refused", async (name, message) => {
  await expect(read(bytesOf(name))).rejects.toThrow(message);
});

test.each(["clock-ms", "clock-us", "clock-ns"])("%s.parquet has its times of day", async (name) => {
  const { table } = await read(bytesOf(name));
  expect(hoursOf(table.time)).toEqual([6, 42.5, 48]);
});

test("the folders of a partitioned table give the columns that its files lack", async () => {
  const bytes = bytesOf("partition");
  const { table } = await readTable([
    { name: "rain/station=007/lead=24/date=2000-01-01/0.parquet", bytes },
    { name: "rain/station=Troms%C3%B8%2F2/lead=48/0.parquet", bytes },
    { name: "rain\\station=100%\\lead=72\\lead=0.parquet", bytes },
  ]);
  expect([hoursOf(table.time), spelled(table.station), [...table.lead]]).toEqual([
    [0, 0, 0],
    ["007", "Tromsø/2", "100%"],
    [24, 48, 72],
  ]);
});

test("a file that is cut short anywhere is refused", async () => {
  const bytes = bytesOf("zstd");
  for (let length = 20; length < bytes.length; length += 37)
    await expect(read(bytes.subarray(0, length))).rejects.toThrow(
      /a.parquet is cut short, damaged or not Parquet/,
    );
});

test("a file whose Arrow schema is damaged anywhere is read or refused, and takes no process down", async () => {
  const bytes = bytesOf("polars-ms");
  const [schema] = /\/{5}[\w+/]{100,}/.exec(bytes.toString("latin1"));
  const start = bytes.indexOf(schema);
  for (let at = start; at < start + schema.length; at++) {
    const outcome = await read(Buffer.from(bytes).fill("f", at, at + 1)).then(
      ({ table }) => table.obs[2],
      (error) => error.code,
    );
    expect([12.4, "BAD_DATA"]).toContain(outcome);
  }
});

test("text that starts with PAR1 is no Parquet", async () => {
  for (const text of ["PAR1,obs\n1,2\n", "PAR1\tobs\r\n1\t2\r\n"])
    expect([...(await read(Buffer.from(text))).table.obs]).toEqual([2]);
});

test.each([
  ["lead", 96, [24, 48, 72]],
  [null, 96, undefined],
  ["lead", 120, undefined],
])("pandas' range index %s up to %d gives the leads %j", async (name, stop, leads) => {
  const { parquetWriteBuffer } = await import("hyparquet-writer");
  const value = JSON.stringify({ index_columns: [{ kind: "range", name, start: 24, stop, step: 24 }] });
  const bytes = parquetWriteBuffer({
    columnData: [{ name: "m1", data: [1, 2, 3] }],
    kvMetadata: [{ key: "pandas", value }],
  });
  const { table } = await read(new Uint8Array(bytes));
  expect([table.lead && [...table.lead], table.numbers.size]).toEqual([leads, 0]);
});
