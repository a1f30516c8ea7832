import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { TextReader, Uint8ArrayWriter, ZipWriter } from "@zip.js/zip.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { codesOf } from "../../../core/test/remarks";
import { RawTableBuilder } from "../raw/raw-table";
import { readTable } from "../read-table";
import { readSource } from "./read-source";

const workbook = (name) => readFileSync(new URL(`../../reference/workbooks/${name}.xlsx`, import.meta.url));

async function read(content, options = {}) {
  const builder = new RawTableBuilder((name) => name === "station");
  await readSource(
    { name: "a", bytes: typeof content === "string" ? Buffer.from(content) : content },
    builder,
    options,
  );
  const { columns, files } = builder.finish();
  const cells = ({ values, words, codes }) => Array.from(values, (value, i) => words[codes?.[i]] ?? value);
  return { ...files[0], table: Object.fromEntries(columns.map((column) => [column.name, cells(column)])) };
}

async function* cut(bytes, size) {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

const CSV = "station,date,obs,m1\nLöß€,2012-01-31,0.5,-1.25\nCafé,2012-02-01,1.234,2\n";
const TABLE = {
  station: ["Löß€", "Café"],
  date: ["2012-01-31", "2012-02-01"],
  obs: [0.5, 1.234],
  m1: [-1.25, 2],
};
const GERMAN = CSV.replaceAll(",", ";").replaceAll(".", ",");

test.each(
  Object.entries({
    "decimal commas": GERMAN,
    "decimal commas under titles with commas": `Rain, daily\nLöß, Café\n${GERMAN}`,
    "quoted decimal commas": CSV.replace(/(-?\d)\.(\d+)/g, '"$1,$2"'),
    tabs: CSV.replaceAll(",", "\t"),
    spaces: CSV.replaceAll(",", "   "),
    "a commented header": `# made up\n# ${CSV.replaceAll(",", " ")}`,
    "a sep= line": `sep=|\n${CSV.replaceAll(",", "|")}`,
    "CR line ends": CSV.replaceAll("\n", "\r"),
    "trailing delimiters": CSV.replaceAll("\n", ",,\r\n"),
    "padding and a true minus": CSV.replaceAll(",", " , ").replace("-1.", "−1."),
    "UTF-16 with a mark": Buffer.from(`\ufeff${CSV}`, "utf16le"),
    "UTF-16BE with no mark": Buffer.from(CSV, "utf16le").swap16(),
    "Windows-1252": Buffer.from(CSV.replace("€", "\x80"), "latin1"),
    "full-width digits": CSV.replace("0.5", "０．５"),
    gzip: gzipSync(CSV),
  }),
)("readSource reads %s, whole or byte by byte", async (_, content) => {
  expect((await read(content)).table).toEqual(TABLE);
  expect((await read(cut(Buffer.from(content), 1))).table).toEqual(TABLE);
});

test("readSource reads the one file in a zip archive", async () => {
  const zip = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false });
  await zip.add("a.csv", new TextReader(CSV));
  expect((await read(await zip.close())).table).toEqual(TABLE);
});

test("readSource turns to Windows-1252 at a letter that ends a piece", async () => {
  const start = `station\n${"a\n".repeat(1000)}Caf\xe9`;
  const { table } = await read(cut(Buffer.from(`${start}\n`, "latin1"), start.length));
  expect(table.station.at(-1)).toBe("Café");
});

test("readSource notes every row that it skips", async () => {
  const { table, remarks, units } = await read(
    "Rain,,\nLat,50.1\ndate,obs,m1\n,mm,m\n2012-01-31,1,2\n\n# gap\ndate,obs,m1\n2012-02-01,3,4\nTotal,4,6\nSource: made up\n",
  );
  expect(table.obs).toEqual([1, 3]);
  expect(units.get("m1")).toBe("m");
  expect(codesOf({ remarks })).toEqual(["rows-skipped"]);
  expect(remarks[0].values).toEqual({
    file: "a",
    reasons: {
      "above the header": { count: 2, lines: [1, 2] },
      "of units": { count: 1, lines: [4] },
      "of comment": { count: 1, lines: [7] },
      "repeating the header": { count: 1, lines: [8] },
      "under the table": { count: 2, lines: [10, 11] },
    },
    empty: 1,
  });
});

test.each(['"obs" "m1"\n"1" 5 6\n"2" 7 8', ",obs,m1\n0,5,6\n1,7,8"])(
  "readSource passes over the index in %j",
  async (text) => {
    expect((await read(text)).table).toMatchObject({ obs: [5, 7], m1: [6, 8] });
  },
);

test.each([
  ["obs;m1\n1.234;1", { decimal: "comma" }, [1234]],
  ["obs;m1\n1,234;1", { decimal: "point" }, [1234]],
  ["obs;m1\n1,234;1\n0,5;1", {}, [1.234, 0.5]],
  ["obs;m1\n1.234,5;1\n2.000;1", {}, [1234.5, 2000]],
  ["obs\n1.234", {}, [1.234]],
])("readSource settles the decimal mark of %j with %j", async (text, options, obs) => {
  expect((await read(text, options)).table.obs).toEqual(obs);
});

test("readSource reads verif text, whose date and time make the issue time", async () => {
  const { table, roles, units } = await read(
    "# variable: Precip\n# units: $mm$\ntime date offset id obs fcst e0 e1 p0\n6 20120101 24 007 1 2 3 4 0.5\n",
  );
  expect(table).toMatchObject({ date: ["2012-01-01T06:00:00.000Z"], id: ["007"], obs: [1], e1: [4] });
  expect(roles).toEqual({
    issueTime: "date",
    lead: "offset",
    station: "id",
    obs: "obs",
    members: ["e0", "e1"],
  });
  expect(units.get("e0")).toBe("mm");
  expect((await read("unixtime leadtime fcst\n86400 0 1")).table.unixtime).toEqual([
    "1970-01-02T00:00:00.000Z",
  ]);
});

test("readSource moves each Open-Meteo location to UTC, and takes the bare name as a member", async () => {
  const members = ["precipitation (mm)", "precipitation_member01 (mm)"];
  const { table, roles } = await read(
    `location_id,latitude,longitude,elevation,utc_offset_seconds,timezone,timezone_abbreviation\n0,52,5,2,3600,Europe/Berlin,CET\n1,40,-74,9,-18000,America/New_York,EST\n\nlocation_id,time,${members}\n0,2024-01-01T00:00,1,NaN\n1,2024-01-01T00:00,2,3\n`,
  );
  expect(table.time).toEqual(["2023-12-31T23:00:00.000Z", "2024-01-01T05:00:00.000Z"]);
  expect(roles).toEqual({ time: "time", station: "location_id", members });
});

test("readSource gives KNMI rain in mm, with a trace as 0", async () => {
  const { table } = await read(
    "BRON: made up, for a test\n\nRH = rain (in 0.1 mm); -1 for <0.05 mm\nTG = warmth; daily\n\n# STN,YYYYMMDD,   TG,   RH\n\n  260,20120101,   85,   33\n  260,20120102,     ,   -1\n  260,20120103,   -4,     \n",
  );
  expect(table).toEqual({
    STN: ["260", "260", "260"],
    YYYYMMDD: ["20120101", "20120102", "20120103"],
    RH: [3.3, 0, Number.NaN],
  });
});

test.each([["plain"], ["from-1904"], ["report"], ["two-tables", { sheet: "second" }]])(
  "readSource reads the workbook %s",
  async (name, options = {}) => {
    expect((await read(workbook(name), options)).table).toEqual({
      date: ["2012-01-31", "2012-02-01T06:00:00"],
      lead: [24, 48],
      obs: [1.234, Number.NaN],
      m1: [0, 3],
      m2: [2.5, 4],
    });
  },
);

test("readSource fills merged cells down and across the data, but not a merged title or footer", async () => {
  const { table, remarks } = await read(workbook("merged"));
  expect(table).toEqual({
    station: ["A", "A", "A", "B", "B"],
    date: ["2012-01-01", "2012-01-02", "2012-01-03", "2012-01-01", "2012-01-02"],
    obs: [1, 4, 6, 7, Number.NaN],
    m1: [2, 5, 5, 8, 10],
    m2: [3, 5, 5, 9, 11],
  });
  expect(codesOf({ remarks })).toEqual(["rows-skipped", "merged-cells"]);
  expect(remarks.map(({ values }) => values)).toEqual([
    {
      file: "a",
      reasons: { "above the header": { count: 1, lines: [1] }, "under the table": { count: 1, lines: [8] } },
      empty: 0,
    },
    { cells: 6, columns: ["station", "m1", "m2"] },
  ]);
});

test("readSource fills a merged range only as far as the table goes", async () => {
  expect((await read(workbook("merged-vast"))).table).toEqual({ obs: [1, 2], station: ["A", "A"] });
});

test("readSource finds a sheet's header whose names are numbers", async () => {
  expect((await read(workbook("numbered"))).table).toEqual({
    date: ["2012-01-01", "2012-01-02"],
    260: [1, 3],
    "06310": [2, Number.NaN],
  });
});

test.each(
  [
    [/line 2, column "obs": "1,234" may mean 1.234 or 1234; give `decimal: "point"`/, "obs;m1\n1,234;1"],
    [/"1.234" may mean/, "obs;m1\n1.234;0,5"],
    [/line 2: the header has 2 cells but this row has 3/, "id,obs\n1,0,5\n2,1,5"],
    [/line 3: the header has 3 cells/, "date,obs,m1\n2012-01-31,1,2\nbroken\n2012-02-01,1,2"],
    [/line 3: .*ends before column "m1"/, "date,obs,m1\n2012-01-31,1,2\n2012-02-01,1"],
    [/old Excel/, Buffer.from("d0cf11e0a1b11ae1", "hex")],
    [/GRIB/, "GRIB\0\0\0\x02"],
    [/PDF/, "%PDF-1.7"],
    [/Tailcast model/, '{"format":"tailcast-model"}'],
    [/not UTF-8 text throughout/, Buffer.concat([Buffer.from("station\nCafé\n"), Buffer.of(0xe9, 10)])],
    [/binary/, "\x01\x02\x03"],
    [/cut-off gzip/, gzipSync(CSV).subarray(0, -6)],
    [/packed twice/, gzipSync(gzipSync(CSV))],
    [/cut-off or locked/, workbook("plain").subarray(0, 2000)],
    [/sheets Sheet, Second; name one with `sheet`/, workbook("two-tables")],
    [/row 1048576: there are over 10000 columns/, workbook("far-cell")],
    [/over 200 times its size/, workbook("bomb")],
    [/unpacks to over/, gzipSync(`obs\n${`${" ".repeat(9999)}1\n`.repeat(2000)}`)],
    [/line 2: a cell is over/, `obs\n${"x".repeat(40_000)}\n`],
    [/over 10000 columns/, `${"a,".repeat(10_001)}\n${"1,".repeat(10_001)}`],
  ].map(([message, content]) => ({ message, content })),
)("readSource refuses with $message", async ({ message, content }) => {
  await expect(read(content)).rejects.toMatchObject({
    name: "TailcastError",
    message: expect.stringMatching(message),
  });
});

test("readSource gives a table or a TailcastError for damaged files", async () => {
  const files = fc.constantFrom(Buffer.from(CSV), Buffer.from(GERMAN), gzipSync(CSV), workbook("report"));
  const edits = fc.array(
    fc.tuple(fc.nat(), fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('\n",;# ')))),
  );
  await fc.assert(
    fc.asyncProperty(files, edits, async (file, changes) => {
      const bytes = Uint8Array.from(file);
      for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
      const outcome = await read(bytes).catch((error) => error);
      expect(["a", "TailcastError"]).toContain(outcome.name);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test.each([
  ["date,obs\n", 30_000_000, /over 20000000 rows/],
  [`obs,${Array.from({ length: 99 }, (_, i) => `m${i}`)}\n`, 3_000_000, /over 200000000 cells/],
  ["CDF\x01", 1, /over 800 MB/],
])(
  "a file that is known to be past a limit is refused at its first rows: %#",
  async (head, lines, message) => {
    const bytes = new TextEncoder().encode(`${head}${head.replace(/[^,\n]+/g, "1")}`);
    const source = { name: "huge", bytes, size: async () => 1e9, countLines: async () => lines };
    await expect(readTable([source])).rejects.toThrow(message);
  },
);
