import fc from "fast-check";
import { expect, test } from "vitest";
import { RawTableBuilder } from "../../raw/raw-table";
import { readSource } from "../read-source";

/** The names of the columns, and the line of each row. */
async function layoutOf(text) {
  const builder = new RawTableBuilder(() => false);
  await readSource({ name: "a", bytes: Buffer.from(text) }, builder, {});
  const { columns, lines, rows } = builder.finish();
  return {
    names: columns.map(({ name }) => name).join(),
    lines: Array.from({ length: rows }, (_, row) => lines.at(row)),
  };
}

const WORDS = [
  "date",
  "time",
  "station",
  "obs",
  "member",
  "lead",
  "rain",
  "the",
  "of",
  "mm",
  "=",
  "(in",
  "0.1",
  "260",
  "2012",
  '"as',
  'is"',
  "#",
];
const SEPARATORS = [" ", " ", " ", ", ", ",", "; ", ";", "\t", " | ", ": "];
const prose = fc
  .array(fc.tuple(fc.constantFrom(...WORDS), fc.constantFrom(...SEPARATORS)), { maxLength: 9 })
  .map((parts) => parts.flat().slice(0, -1).join(""));

const HEADERS = [
  ["date", "obs", "m1", "m2"],
  ["Tag", "Regen", "Modell"],
  ["date", "260", "280", "06310"],
  ["Zeit", "260", "280"],
  ["valid", "rain"],
];

test("the header is found under any prose, also when the first rows are blank", async () => {
  const files = fc.record({
    preamble: fc.array(prose, { maxLength: 12 }),
    names: fc.constantFrom(...HEADERS),
    delimiter: fc.constantFrom(",", ";", "\t", "|", " "),
    blankRows: fc.nat(6),
    fullRows: fc.integer({ min: 3, max: 8 }),
  });
  await fc.assert(
    fc.asyncProperty(files, async ({ preamble, names, delimiter, blankRows, fullRows }) => {
      // "Zeit,260,280" under three familiar words looks just like a first row whose date is bad.
      fc.pre(
        names[0] !== "Zeit" ||
          preamble.every((line) => line.split(delimiter === " " ? /\s+/ : delimiter).length !== 3),
      );
      const blank = delimiter === " " ? "NA" : "";
      const rows = Array.from({ length: blankRows + fullRows }, (_, i) =>
        names.map((_, j) => (j === 0 ? `2012-01-${10 + i}` : i < blankRows ? blank : `${i + j}.5`)),
      );
      const text = [...preamble, ...[names, ...rows].map((cells) => cells.join(delimiter))].join("\n");
      expect(await layoutOf(text)).toEqual({
        names: names.join(),
        lines: rows.map((_, i) => preamble.length + 2 + i),
      });
    }),
    { seed: 1, numRuns: 300 },
  );
});

const LEGEND = Array.from({ length: 20 }, (_, code) => `${code},${code + 5},kind`).join("\n");

test.each([
  [
    "under a legend that holds more values",
    `low,high,meaning\n${LEGEND}\ndate,obs\n2012-01-01,1`,
    "date,obs",
    [23],
  ],
  [
    "under a block of the same width",
    "lat,lon\n52,5\n\nTag,Regen\n2012-01-01,1\n2012-01-02,2",
    "Tag,Regen",
    [5, 6],
  ],
  [
    "in a comment under prose",
    "One, two and three\nSee date, time\n# date,obs,m1\n2012-01-01,1,2",
    "date,obs,m1",
    [4],
  ],
  ["above a comment of as many words", "date rain x\n# in 0.1 mm\n2012-01-01 1 2", "date,rain,x", [3]],
  ["above its units", "Tag,Regen,Modell\n,mm,m\n2012-01-01,1,2", "Tag,Regen,Modell", [3]],
  ["above first rows of words", "station,obs\nA,T\nB,T\nC,2", "station,obs", [2, 3, 4]],
  [
    "of one row, under a legend cut by spaces",
    "code depth unit\n1 1 cm\n2 2 cm\n3 means some snow\nday,rain\n2012-01-01,1",
    "day,rain",
    [6],
  ],
  ["above a first row with a word for a value", "Ort,Regen,X\nA,T,2\nB,1,3\nC,2,4", "Ort,Regen,X", [2, 3, 4]],
  [
    "before its own repeat",
    "date,obs\n2012-01-01,\ndate,obs\n2012-01-02,1\n2012-01-03,2",
    "date,obs",
    [2, 4, 5],
  ],
  [
    "with numbers for names, after the parts of a date",
    "Rain\nyear,month,day,260\n2012,1,1,4",
    "year,month,day,260",
    [3],
  ],
  [
    "under a quotation that is never closed",
    '"As it is, he said\n"date","obs"\n"2012-01-01",1',
    "date,obs",
    [3],
  ],
])("the header is found %s", async (_, text, names, lines) => {
  expect(await layoutOf(text)).toEqual({ names, lines });
});

test("a first row whose date is bad stays a row", async () => {
  expect(await layoutOf("date,obs,m1\nsoon,1,2\n2012-01-02,3,4")).toEqual({
    names: "date,obs,m1",
    lines: [2, 3],
  });
});

test("a second table does not make a title of the first", async () => {
  const rows = (count, cells) => Array.from({ length: count }, (_, i) => `2012-01-1${i},${cells}\n`).join("");
  await expect(layoutOf(`date,obs,m1\n${rows(4, "1,2")}\ndate,obs\n${rows(3, "1")}`)).rejects.toThrow(
    /line 7: .*a second table/,
  );
});
