// Damages a file of each kind at random. The command must read it, or refuse it in one line of its own.
// FUZZ_RUNS and FUZZ_SEED make for a longer or another search.
import { readFileSync, writeFileSync } from "node:fs";
import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { HAS_ECCODES, rainGrib } from "../../../packages/grib/test/write-grib";
import { unzipped, zipped } from "../../../packages/io/test/zip";
import { workspace } from "./run";

const { tailcast, succeed, simulate, path } = workspace();
const RUNS = Number(process.env.FUZZ_RUNS ?? 60);
const SEED = Number(process.env.FUZZ_SEED ?? 1);

const at = (file) => readFileSync(new URL(file, import.meta.url));
const made = (name) => readFileSync(path(name));

/** What parsers are apt to trip on. */
const TOKENS = [
  ..."\n\r\t\"',;|#{}[]<>/\\:.-+= 0\0",
  "NaN",
  "null",
  "1e999",
  "-1",
  "99999999999999999999",
  "2024-02-30",
  "__proto__",
  "é😀",
];

const edits = fc.array(
  fc.record({
    // Headers lie at the start of a file, and indexes at its end.
    place: fc.oneof(fc.nat(300), fc.nat(), fc.integer({ min: -300, max: -1 })),
    // Only an edit that keeps the length gets far in a binary file.
    cut: fc.oneof({ arbitrary: fc.constant(undefined), weight: 4 }, fc.nat(12), fc.nat(12), fc.nat(2000)),
    bytes: fc.oneof(
      fc.constantFrom(...TOKENS).map((token) => Buffer.from(token)),
      fc.uint8Array({ maxLength: 4 }),
      fc.constant(Buffer.alloc(4, 0xff)),
    ),
  }),
  { minLength: 1, maxLength: 4 },
);

function edited(file, changes) {
  return changes.reduce((bytes, change) => {
    const place = Math.max(
      0,
      change.place < 0 ? bytes.length + change.place : change.place % bytes.length || 0,
    );
    return Buffer.concat([
      bytes.subarray(0, place),
      change.bytes,
      bytes.subarray(place + (change.cut ?? change.bytes.length)),
    ]);
  }, file);
}

async function expectToCope(damage, ...command) {
  const property = fc.asyncProperty(edits, async (changes) => {
    writeFileSync(path("damaged"), await damage(changes));
    const { status, stderr } = await tailcast(...command, "--quiet");
    const errors = stderr.split("\n").filter((line) => line && !line.startsWith("warning: "));
    expect(errors).toEqual(status === 0 ? [] : [expect.stringMatching(/^error: (?!unexpected failure)/)]);
  });
  await fc.assert(property, { seed: SEED, numRuns: RUNS, endOnFailure: true });
}

const PROVIDERS = {
  usgs: "# made up\nagency_cd\tsite_no\tdatetime\t8_00060_00003\t8_00060_00003_cd\n5s\t15s\t20d\t14n\t10s\nUSGS\t0101\t2020-01-01\t45\tA\nUSGS\t0101\t2020-01-02\tIce\tP\n",
  dwd: "STATIONS_ID;MESS_DATUM;QN_4; RSK; TXK;eor\n   44;20200101;  9;  2.5; -1.5;eor\n   44;20200102;  9;-999;  3.0;eor\n",
  wres: "start_date,value_date,variable_name,location,measurement_unit,value,ensemblemember_id\n2001-03-01T12:00:00Z,2001-03-01T18:00:00Z,Q,X1,CMS,5,1990\n2001-03-01T12:00:00Z,2001-03-01T18:00:00Z,Q,X1,CMS,7,1991\n",
};

beforeAll(async () => {
  await simulate("long.csv");
  await simulate("rain.csv", { years: 1, leads: 24, members: 3, season: "06-01:07-31" });
  await succeed("extract", "rain.csv", "--out", "rain.json");
  await succeed("fit", "rain.csv", "--refits", "10", "--out", "model.json");
  await succeed("fit", "rain.csv", "--refits", "0", "--shard", "1/1", "--out", "fit.shard");
  await succeed("evaluate", "rain.csv", "--methods", "ensemble", "--shard", "1/1", "--out", "evaluate.shard");
  writeFileSync(path("stations.csv"), "station,lat,lon\nA,52,5\nB,51.5,4.5\n");
  writeFileSync(path("thresholds.csv"), "station,amount,label\nS01,10,amber\nS02,25,red\n");
  writeFileSync(path("areas.csv"), "station,area,weight\nS01,north,1\nS02,north,2\n");
  for (const [name, text] of Object.entries(PROVIDERS)) writeFileSync(path(name), text);
});

const FORMS =
  "wide.csv wide.csv.gz wide.xlsx european.csv long.csv utf16.txt knmi.txt open-meteo.csv verif.txt verif.nc cf3.nc cf4.nc";

test.each(FORMS.split(" "))("inspect copes with a damaged %s", (name) =>
  expectToCope((changes) => edited(at(`forms/${name}`), changes), "inspect", "damaged"),
);

test.each([
  "netcdf/classic.nc",
  "netcdf/totals-bounded.nc",
  "parquet/snappy.parquet",
  "parquet/types.parquet",
  "parquet/polars-ms.parquet",
])("inspect copes with a damaged %s", (name) =>
  expectToCope(
    (changes) => edited(at(`../../../packages/io/reference/${name}`), changes),
    "inspect",
    "damaged",
  ),
);

test.each([
  ...["long.csv", "rain.json", ...Object.keys(PROVIDERS)].map((name) => [name, "inspect damaged"]),
  ["model.json", "predict damaged rain.csv --exceed 5 --interval 0.9"],
  ["thresholds.csv", "predict model.json rain.csv --thresholds damaged"],
  ["areas.csv", "inspect rain.csv --areas damaged"],
  ["stations.csv", "inspect rain.csv --stations damaged"],
  ["rain.csv", "inspect rain.csv --observations damaged"],
  ["fit.shard", "merge damaged"],
  ["evaluate.shard", "merge damaged"],
])("the command copes with a damaged %s in: %s", (name, command) =>
  expectToCope((changes) => edited(made(name), changes), ...command.split(" ")),
);

/** The parts of a workbook with merged cells, in which one name is a shared text. */
async function workbookParts() {
  const parts = await unzipped(at("../../../packages/io/reference/workbooks/merged.xlsx"));
  const replace = (part, from, to) => ({ [part]: Buffer.from(String(parts[part]).replace(from, to)) });
  const link = '<Relationship Type="/sharedStrings" Target="sharedStrings.xml" Id="texts"/>';
  return {
    ...parts,
    ...replace("xl/_rels/workbook.xml.rels", "</Relationships>", `${link}$&`),
    ...replace("xl/worksheets/sheet1.xml", 't="inlineStr"><is><t>A</t></is>', 't="s"><v>0</v>'),
    "xl/sharedStrings.xml": Buffer.from(
      '<sst uniqueCount="1"><si><r><t>Mi</t></r><r><t>l_x006C_</t></r></si></sst>',
    ),
  };
}

test.each(["xl/worksheets/sheet1.xml", "xl/sharedStrings.xml", "xl/styles.xml", "xl/workbook.xml"])(
  "inspect copes with a workbook whose checksums hold, but whose %s is damaged",
  async (part) => {
    const parts = await workbookParts();
    writeFileSync(path("whole"), await zipped(parts));
    expect(await succeed("inspect", "whole")).toContain("Mill");
    await expectToCope(
      (changes) => zipped({ ...parts, [part]: edited(parts[part], changes) }),
      "inspect",
      "damaged",
    );
  },
);

test.skipIf(!HAS_ECCODES).each(["mars", "gefs"])(
  "inspect copes with damaged GRIB in the manner of %s",
  (manner) => {
    const run = rainGrib(manner, {
      runs: [0],
      members: [0, 1],
      leads: [3, 6],
      amounts: () => Array(9).fill(2),
    });
    return expectToCope(
      (changes) => edited(run, changes),
      "inspect",
      "damaged",
      "--stations",
      "stations.csv",
    );
  },
);
