import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { warningsOf } from "../../test/warnings";
import { readTable } from "../read-table";

const text = (content) => ({ name: "a.csv", bytes: Buffer.from(content) });
const reference = (name) => ({
  name,
  bytes: readFileSync(new URL(`../../reference/${name}`, import.meta.url)),
});

const CSV = "date,station,lead,obs,m1,m2\n2012-01-31,A,24,1,2,3\n2012-02-01,A,24,4,5,6\n";
const ROWS = JSON.stringify([{ date: "2012-01-31", obs: 1, m1: 2, m2: 3 }]);
const FILES = {
  text: text(CSV),
  gzip: text(gzipSync(CSV)),
  "marked UTF-8": text(`\ufeff${CSV}`),
  "marked UTF-16": text(Buffer.from(`\ufeff${CSV}`, "utf16le").swap16()),
  workbook: reference("workbooks/plain.xlsx"),
  NetCDF: reference("netcdf/classic.nc"),
  JSON: text(ROWS),
  "marked JSON": text(`\ufeff${ROWS}`),
  "forecasts alone": text("date,m1,m2\n2012-01-31,2,3"),
  "observations alone": text("date,lead,obs\n2012-01-31,24,1"),
  "a single forecast": text("obs,fcst\n1,2"),
};
const KEYS =
  `obs members time issueTime station lead missing numeric predictor observations units obsUnits toUnits
  runningTotals shiftObs dateOrder keepRepeats shard sheet decimal encoding obsTime obsStation variable
  forecastPeriod obsPeriod model addEnsemble`.split(/\s+/);

describe("an unknown key", () => {
  test("gets a note with the nearest option, after the note on the columns", async () => {
    const { remarks } = await readTable([FILES.text], { obsUnit: "mm" });
    expect(remarks).toMatchObject([
      { code: "columns", severity: "note" },
      { code: "unknown-option", severity: "note", values: { option: "obsUnit", nearest: "obsUnits" } },
    ]);
  });

  test("of a shard gets one too, even where the shard has no rows", async () => {
    const { table, remarks } = await readTable([FILES.text], {
      shard: { index: 2, count: 2, bye: ["station"] },
    });
    expect([table.rows, remarks]).toMatchObject([
      0,
      [{ code: "unknown-option", values: { option: "bye", nearest: "by" } }],
    ]);
  });

  test("changes nothing but the notes", async () => {
    const plain = await readTable([FILES.text]);
    const keys = fc.stringMatching(/^[a-zA-Z]{1,12}$/).filter((key) => !KEYS.includes(key));
    await fc.assert(
      fc.asyncProperty(keys, fc.jsonValue(), async (key, value) => {
        expect(await readTable([FILES.text], { [key]: value })).toEqual({
          ...plain,
          notes: [...plain.notes, expect.any(String)],
          remarks: [
            ...plain.remarks,
            expect.objectContaining({
              code: "unknown-option",
              values: expect.objectContaining({ option: key }),
            }),
          ],
        });
      }),
      { seed: 1 },
    );
  });
});

describe("a stated option", () => {
  test.each([
    ["text", { sheet: "Rain" }],
    ["NetCDF", { sheet: "Rain" }],
    ["NetCDF", { decimal: "comma" }],
    ["NetCDF", { encoding: "utf-8" }],
    ["workbook", { encoding: "windows-1250" }],
    ["marked UTF-8", { encoding: "windows-1250" }],
    ["marked UTF-8", { encoding: "no such encoding" }],
    ["marked JSON", { encoding: "windows-1250" }],
    ["a single forecast", { dateOrder: "dmy" }],
    ["forecasts alone", { obsUnits: "in" }],
    ["forecasts alone", { shiftObs: -24 }],
    ["observations alone", { units: "m" }],
    ["observations alone", { runningTotals: true }],
  ])("that has no effect on %s gets a warning: %j", async (file, options) => {
    const [plain, stated] = [await readTable([FILES[file]]), await readTable([FILES[file]], options)];
    const [option] = Object.keys(options);
    expect(warningsOf(stated)).toMatchObject([
      ...warningsOf(plain),
      { code: "unused-option", values: { option } },
    ]);
    expect(stated.table).toEqual(plain.table);
  });

  test.each([
    ["text", { dateOrder: "mdy", missing: ["-99"], decimal: "point", encoding: "latin1" }],
    ["text", { units: "mm", obsUnits: "mm", runningTotals: true, issueTime: "none" }],
    ["gzip", { encoding: "utf-8" }],
    ["JSON", { encoding: "latin1" }],
    ["marked UTF-8", { encoding: "UTF8" }],
    ["marked UTF-16", { encoding: "utf-16" }],
    ["workbook", { sheet: "sheet", decimal: "comma" }],
    ["a single forecast", { units: "mm" }],
    ["forecasts alone", { observations: [FILES.workbook], sheet: "Sheet", obsUnits: "mm" }],
    ["observations alone", { numeric: ["*"], predictor: "x", toUnits: "in", keepRepeats: true }],
    ["a single forecast", { shard: { index: 1, count: 1 } }],
  ])("that agrees with %s gets none: %#", async (file, options) => {
    expect((await readTable([FILES[file]], options)).warnings).toEqual([]);
  });

  test("that is the default changes nothing", async () => {
    const defaults = { shiftObs: 0, runningTotals: false, keepRepeats: false, missing: [], observations: [] };
    const some = fc.record(
      {
        ...Object.fromEntries(Object.entries(defaults).map(([key, value]) => [key, fc.constant(value)])),
        sheet: fc.constant(undefined),
      },
      { requiredKeys: [] },
    );
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...Object.values(FILES)), some, async (file, options) => {
        expect(await readTable([file], options)).toEqual(await readTable([file]));
      }),
      { seed: 1, numRuns: 40 },
    );
  });
});

describe("messages", () => {
  test("name no flag anywhere in the source", () => {
    const folder = new URL("../", import.meta.url);
    const sources = readdirSync(folder, { recursive: true }).filter((path) => /(?<!\.test)\.ts$/.test(path));
    expect(sources.filter((path) => /--[a-z$]/.test(readFileSync(new URL(path, folder), "utf8")))).toEqual(
      [],
    );
  });

  test("keep backticks for options, alone or with a value that can be passed", async () => {
    const name = fc.constantFrom(
      ..."date issue_time station lead obs obs_m m1 m2 x1 x2 member tp fcst".split(" "),
    );
    const cell = fc.constantFrom("1", "24", "9999", "", "wet", "1,234", "2012-01-31", "01/02/2012");
    const row = fc.array(cell, { minLength: 6, maxLength: 6 });
    const file = fc
      .tuple(
        fc.uniqueArray(name, { minLength: 2, maxLength: 6 }),
        fc.array(row, { minLength: 1, maxLength: 2 }),
      )
      .map(([names, rows]) =>
        text([names, ...rows].map((cells) => cells.slice(0, names.length).join(";")).join("\n")),
      );
    const options = fc.record(
      {
        obs: name,
        members: name,
        units: fc.constantFrom("m", "ell"),
        shiftObs: fc.constant(24),
        runningTotals: fc.boolean(),
        observations: fc.tuple(file),
      },
      { requiredKeys: [] },
    );
    const named = new Set();
    await fc.assert(
      fc.asyncProperty(file, fc.oneof(fc.constant({}), options), async (source, given) => {
        const messages = await readTable([source], given).then(
          ({ notes, warnings }) => [...notes, ...warnings],
          ({ message }) => [message],
        );
        for (const [, key, value = "null"] of messages.join("\n").matchAll(/`([^`:]*)(?:: ([^`]*))?`/g)) {
          expect(KEYS).toContain(key);
          expect(() => JSON.parse(value)).not.toThrow();
          named.add(key);
        }
      }),
      { seed: 1, numRuns: 1500 },
    );
    expect(named.size).toBeGreaterThan(10);
  });
});
