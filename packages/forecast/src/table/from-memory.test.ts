import fc from "fast-check";
import { expect, test } from "vitest";
import {
  describeTable,
  diagnose,
  evaluate,
  fit,
  predict,
  simulateForecasts,
  tableFromColumns,
  tableFromRows,
  verify,
} from "../index";

const typed = simulateForecasts({ stations: 2, leads: [24], years: 1, members: 4 });

test("tableFromRows and tableFromColumns give back any table that was taken apart, however its times are written", () => {
  const number = fc.option(fc.double({ noNaN: true, noDefaultInfinity: true }));
  const row = fc.record({
    obs: number,
    members: fc.array(number, { minLength: 3, maxLength: 3 }),
    time: fc.integer({ min: -2e12, max: 4e12 }),
    station: fc.constantFrom("a", "__proto__", 6260),
    lead: number,
    HRES: number,
  });
  const spelling = fc.constantFrom(
    (time) => time,
    (time) => new Date(time),
    (time) => new Date(time).toISOString(),
    (time) => new Date(time).toISOString().replace("T", " ").replace("Z", ""),
    (time) => new Date(time + 5.5 * 3_600_000).toISOString().replace("Z", "+0530"),
  );
  const property = fc.property(fc.array(row, { minLength: 1 }), spelling, (cases, spell) => {
    const rows = cases.map((each) => ({ ...each, time: spell(each.time) }));
    const column = (get) => Float64Array.from(cases, (each) => get(each) ?? Number.NaN);
    const table = tableFromRows(rows, { units: "mm" });
    expect(table).toMatchObject({
      rows: rows.length,
      obs: column(({ obs }) => obs),
      members: [0, 1, 2].map((m) => column(({ members }) => members[m])),
      time: column(({ time }) => time),
      lead: column(({ lead }) => lead),
      numbers: new Map([["HRES", column(({ HRES }) => HRES)]]),
      units: "mm",
    });
    expect(Array.from(table.station.codes, (code) => table.station.names[code])).toEqual(
      rows.map(({ station }) => String(station)),
    );
    const columns = Object.fromEntries(
      Object.keys(rows[0]).map((key) => [key, rows.map((each) => each[key])]),
    );
    expect(tableFromColumns({ ...columns, units: "mm" })).toEqual(table);
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test("tableFromRows takes a lacking key as missing, and a date as midnight UTC", () => {
  const table = tableFromRows([{ obs: 3.1, members: [2.2, 5.4], time: "2024-06-03", fold: "a" }, { obs: 0 }]);
  expect(table.time).toEqual(Float64Array.of(Date.UTC(2024, 5, 3), Number.NaN));
  expect(table.members).toEqual([Float64Array.of(2.2, Number.NaN), Float64Array.of(5.4, Number.NaN)]);
  expect(table.texts.get("fold")).toEqual({ names: ["a", ""], codes: Int32Array.of(0, 1) });
});

test.each([
  [{ obs: [1, "2"] }, /obs in row 1 is the text "2"/],
  [{ obs: [1, Number.POSITIVE_INFINITY] }, /obs in row 1 is Infinity/],
  [{ obs: 3 }, /obs must be an array/],
  [{ obs: [1, 2], lead: [24] }, /obs has 2 values but lead has 1/],
  [{ obs: [1, 2, 3], members: [[1, 2, 3]] }, /obs has 3 values but members has 1/],
  [{ members: [[1, 2], [1]] }, /row 1 has 1 members, and earlier rows have 2/],
  [{ members: [1, 2] }, /members in row 0 is 1; give an array/],
  [{ members: [[1, "x"]] }, /a member in row 0 is the text "x"/],
  [{ time: ["2023-02-30"] }, /time in row 0/],
  [{ time: ["2023-02-03T25:00"] }, /time in row 0/],
  [{ time: ["03/06/2024"] }, /time in row 0.*ISO/],
  [{ time: [new Date("never")] }, /time in row 0/],
  [{ station: [{}] }, /station in row 0/],
  [{ obs: [1, 2], HRES: [1, "n/a"] }, /HRES in row 1 is the text "n\/a"/],
  [[{ obs: 1 }], /tableFromRows/],
  [undefined, /give columns/],
])("tableFromColumns refuses %j", (columns, message) => {
  expect(() => tableFromColumns(columns)).toThrow(
    expect.objectContaining({ code: "BAD_DATA", message: expect.stringMatching(message) }),
  );
});

test.each([
  [[], /at least one row/],
  [{ obs: [1] }, /tableFromColumns/],
  [[{ obs: 1 }, [2]], /row 1 must be an object/],
])("tableFromRows refuses %j", (rows, message) => {
  expect(() => tableFromRows(rows)).toThrow(message);
});

test("a misspelt key gets a note, which reaches the results", () => {
  const table = tableFromColumns({ obs: typed.obs, fcst: typed.members[0], leads: typed.lead, unit: "mm" });
  expect(table.remarks).toMatchObject([
    { code: "unknown-option", values: { option: "unit", nearest: "units" } },
    { code: "column-name-slip", values: { column: "leads", role: "lead" } },
  ]);
  const model = fit(table, { method: "climatology", refits: 0 });
  for (const { remarks } of [model, predict(model, table), evaluate(table, { methods: ["climatology"] })])
    expect(remarks).toEqual(expect.arrayContaining(table.remarks));
});

const options = { method: "climatology+ensemble+emos", refits: 0 };
const ENTRIES = Object.entries({
  "fit and predict": (table) => predict(fit(table, options), table),
  predict: (table) => predict(fit(typed, options), table),
  evaluate: (table) => evaluate(table, { methods: ["climatology", "ensemble"] }),
  verify,
  describeTable,
  diagnose: (table) => diagnose(table, { bandwidth: 5 }),
});

test.each(ENTRIES)("%s gives the same for a table of plain arrays", (_, call) => {
  const plain = {
    ...typed,
    obs: [...typed.obs],
    members: typed.members.map((member) => [...member]),
    time: [...typed.time],
    lead: [...typed.lead],
    station: { names: typed.station.names, codes: [...typed.station.codes] },
  };
  expect(call(plain)).toEqual(call(typed));
});

test.each(ENTRIES)("%s refuses a wrong count of rows, and sends row objects to tableFromRows", (_, call) => {
  expect(() => call({ ...typed, rows: 100 })).toThrow(/100 rows, but its obs has 730 values/);
  expect(() => call([{ obs: 1, members: [1, 2] }])).toThrow(/tableFromRows/);
});
