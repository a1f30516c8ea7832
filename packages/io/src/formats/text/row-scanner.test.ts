import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { RawTableBuilder } from "../../raw/raw-table";
import { Remarks } from "../../raw/remarks";
import { readTable } from "../../read-table";
import { startTable } from "../rows/table-feeder";
import { findDelimiter } from "./find-delimiter";
import { scanRows } from "./row-scanner";
import { RowSplitter } from "./split-rows";

const POINT = ".".charCodeAt(0);
const digits = (most) => fc.string({ unit: fc.constantFrom(..."0123456789"), minLength: 1, maxLength: most });

test("scanRows gives each plain number to the last bit, and leaves any other cell as text", () => {
  const cell = fc.oneof(
    fc
      .tuple(fc.constantFrom("", "-"), digits(10), fc.option(digits(10)))
      .map(([sign, whole, part]) => sign + whole + (part ? `.${part}` : "")),
    fc.string({ unit: fc.constantFrom(..."01.-e+ é😀") }),
  );
  fc.assert(
    fc.property(fc.array(cell, { minLength: 1 }), (cells) => {
      const [rows] = scanRows(`${cells.join()}\n`, ",", new Uint8Array(cells.length).fill(POINT));
      const found = cells.map((_, place) => rows.texts[rows.places.indexOf(place)] ?? rows.numbers(place)[0]);
      const isPlain = (text) => /^-?(0|[1-9]\d*)(\.\d+)?$/.test(text) && text.replace("-", "").length <= 15;
      expect(found).toEqual(cells.map((text) => (isPlain(text) ? Number(text) : text)));
    }),
    { seed: 1, numRuns: 1000 },
  );
});

/** The raw table of a text that comes in pieces, or its error; and how many rows went the fast way. */
function outcome({ head, pieces, options, isFiltered }, isFast) {
  const filter = () => (cell) => Number(cell(2)) !== 1.5 && cell(1) !== "B";
  const builder = new RawTableBuilder((name) => name === "station", isFiltered ? filter : undefined);
  const scanned = vi.spyOn(builder, "addScannedRows");
  let result = {};
  try {
    const { delimiter, head: rows } = findDelimiter("a.csv", head, false, undefined);
    const feeder = startTable(
      { name: "a.csv", head: rows, delimiter, remarks: new Remarks() },
      builder,
      options,
    );
    const splitter = new RowSplitter(
      "a.csv",
      delimiter,
      (...row) => feeder.rows.add(...row),
      isFast ? feeder.sink : undefined,
    );
    for (const piece of [head, ...pieces]) splitter.push(piece);
    splitter.push("", true);
    feeder.finish();
    result = builder.finish();
  } catch ({ code, message }) {
    result = { code, message };
  }
  return { result, fastRows: scanned.mock.calls.reduce((count, [rows]) => count + rows.count, 0) };
}

const ODD_CELLS = [
  "",
  "NA",
  " 2 ",
  "007",
  "-0",
  "1.",
  ".5",
  "1e3",
  "1.234",
  "1,234",
  "1,5",
  "2.5",
  "1.234,5",
  "−3",
  "T",
  "total",
  "#3",
  "# note",
  "m1",
  "B",
  "Zürich 😀",
  '"4.5"',
  '"1,5"',
  '""',
  '"a""b"',
  '"a\nb"',
  '5"',
  '"open',
  "1234567890.1234567",
];

const tables = fc
  .record({
    delimiter: fc.constantFrom(",", ";", "\t", "|"),
    mark: fc.constantFrom(".", ","),
    first: fc.constantFrom("7", "Mill"),
  })
  .chain(({ delimiter, mark, first }) => {
    const point = delimiter === "," ? "." : mark;
    const number = fc
      .integer({ min: -2000, max: 2000 })
      .map((value) => String(value / 100).replace(".", point));
    const mostly = (usual, weight) => fc.oneof({ arbitrary: usual, weight }, fc.constantFrom(...ODD_CELLS));
    const usualRow = fc.tuple(
      mostly(fc.constant(first), 20),
      mostly(fc.constant("A"), 5),
      ...Array(3).fill(mostly(number, 20)),
    );
    const header = ["id", "station", "obs", "m1", "m2"];
    const row = fc.oneof(
      { arbitrary: usualRow, weight: 40 },
      fc.constantFrom([""], header),
      usualRow.map((cells) => cells.slice(1)),
    );
    const textOf = (rows) => rows.map((cells) => `${cells.join(delimiter)}\n`).join("");
    return fc.record({
      head: fc
        .constantFrom("1", `1${point}5`)
        .map((value) => textOf([header, ...Array(4).fill([first, "A", value, value, "0"])])),
      pieces: fc
        .tuple(fc.array(row, { maxLength: 25, size: "max" }), fc.integer({ min: 10, max: 300 }))
        .map(([rows, size]) => textOf(rows).match(new RegExp(`.{1,${size}}`, "gsu")) ?? []),
      options: fc.constantFrom({}, {}, { decimal: "comma" }, { decimal: "point" }),
      isFiltered: fc.boolean(),
    });
  });

test("the fast path gives the same cells, lines, notes and errors as the careful one", () => {
  const seen = { fastRows: 0, errors: 0, tables: 0 };
  fc.assert(
    fc.property(tables, (table) => {
      const { result, fastRows } = outcome(table, true);
      expect(result).toEqual(outcome(table, false).result);
      seen.fastRows += fastRows;
      seen[result.code ? "errors" : "tables"]++;
    }),
    { seed: 1, numRuns: 1500 },
  );
  expect(Math.min(seen.fastRows / 10, seen.errors, seen.tables)).toBeGreaterThan(300);
});

test("a long file keeps every value, and an error in it names its line", async () => {
  const lines = Array.from({ length: 40_000 }, (_, i) => `Löß ${i % 5000},${i / 100},${i % 7}`);
  const read = (rows) =>
    readTable([{ name: "a.csv", bytes: Buffer.from(["station,obs,fcst", ...rows].join("\r\n")) }], {
      variable: "flow",
    });
  const { table } = await read(lines.slice(0, 9000));
  expect([...table.obs]).toEqual(lines.slice(0, 9000).map((_, i) => i / 100));
  expect(Array.from(table.station.codes, (code) => table.station.names[code])).toEqual(
    lines.slice(0, 9000).map((line) => line.split(",")[0]),
  );
  await expect(read(lines.with(39_000, "A,1x,2"))).rejects.toThrow(
    'a.csv, line 39002, column "obs": "1x" is not a number',
  );
  await expect(read(lines.with(39_000, `A,1,${"2".repeat(40_000)}`))).rejects.toThrow(
    "line 39002: a cell is over",
  );
});
