import { stationKey } from "@tailcast/core/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { csvChunks, keyColumns, readTable, tableColumns } from "../index";

const csv = (columns) => [...csvChunks(columns)].join("");
const tableOf = async (text) =>
  (await readTable([{ name: "a", bytes: new TextEncoder().encode(text) }], { keepRepeats: true })).table;

test("csvChunks guards formulas and leaves numbers alone", () => {
  const columns = [
    { name: "@id", values: ["=1+1", 'a,"b"', "-2", " +x"] },
    { name: "x", values: [-1.5, Number.NaN, 0.1 + 0.2, 1e-7] },
  ];
  expect(csv(columns)).toBe(`'@id,x\n'=1+1,-1.5\n"a,""b""",\n-2,0.30000000000000004\n' +x,1e-7\n`);
});

test("csvChunks refuses columns of unequal length", () => {
  expect(() =>
    csv([
      { name: "a", values: [1] },
      { name: "b", values: [] },
    ]),
  ).toThrow(/has 1 values/);
});

test("keyColumns keeps the file's names, and the clock only where one is needed", async () => {
  expect(csv(keyColumns(await tableOf("Step,Date,obs\n24,2012-01-31T00:00,1")))).toBe(
    "Date,Step\n2012-01-31,24\n",
  );
  expect(csv(keyColumns(await tableOf("time\n2012-01-31\n2012-01-31 06:00")))).toBe(
    "time\n2012-01-31T00:00:00Z\n2012-01-31T06:00:00Z\n",
  );
});

test("readTable gives back what tableColumns wrote", async () => {
  const number = fc.oneof(
    fc.constant(Number.NaN),
    // Values such as 999 and 1e20 are codes for a missing one, and do not come back.
    fc.double({ min: -90, max: 90 }).map((value) => value + 0),
  );
  // Each station has one spelling, as two would be read as one.
  const spellings = new Map();
  const name = fc
    .string({ unit: fc.constantFrom(..."a0'\"=-@,; \né") })
    .map((text) =>
      spellings.set(stationKey(text), spellings.get(stationKey(text)) ?? text.trim()).get(stationKey(text)),
    );
  const row = fc.tuple(fc.integer({ min: -4e12, max: 4e12 }), name, fc.nat(400), number, number, number);
  await fc.assert(
    fc.asyncProperty(fc.array(row, { minLength: 1, maxLength: 600, size: "max" }), async (rows) => {
      const column = (j) => Float64Array.from(rows, (cells) => cells[j]);
      const names = [...new Set(rows.map((cells) => cells[1]))];
      const table = {
        rows: rows.length,
        time: column(0),
        station: { names, codes: Int32Array.from(rows, (cells) => names.indexOf(cells[1])) },
        lead: column(2),
        obs: column(3),
        members: [column(4)],
        numbers: new Map([["wind", column(5)]]),
        texts: new Map(),
        keyNames: { time: "date", station: "site", lead: "lead" },
      };
      const { input: _, period: __, ...read } = await tableOf(csv(tableColumns(table)));
      expect(read).toEqual(table);
    }),
    { seed: 1, numRuns: 25 },
  );
});
