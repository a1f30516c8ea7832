import fc from "fast-check";
import { expect, test } from "vitest";
import { csvChunks, jsonChunks, predictionColumns, readTable, verifChunks } from "../index";

const read = async (text) =>
  (await readTable([{ name: "a", bytes: new TextEncoder().encode(text) }], { keepRepeats: true })).table;
const predictionOf = (values) => ({
  dry: values.map(() => 0.5),
  quantiles: [{ level: 0.99, values, interval: { low: values, high: values } }],
  exceedances: [1, 2].map((amount) => ({ amount, values: values.map(() => 0.25) })),
  rowNotes: values.map((value) => (Number.isNaN(value) ? "no members" : "")),
});
const spelled = ({ names, codes }) => Array.from(codes, (code) => names[code]);
const RESULTS = "dry,q0.99,q0.99_low,q0.99_high,exceed1,exceed2,note";

test.each([
  [
    "date,station,lead_days,lat,sky,wind,fold,obs",
    "2020-01-01,A,2,52,grey,7,1,3",
    "date,station,lead_days",
    "obs,lat,fold",
  ],
  ["date,town,id,wind", "2020-01-01,Ede,4,7", "date", "id,town"],
  ["station,note,obs (mm)", "A,first,3", "station", "obs,units,note_other"],
  ["date,lead_time", "2020-01-01,24", "date,lead_time", "valid_time"],
])("predictionColumns for %s puts what verify needs after the note", async (header, row, keys, last) => {
  const columns = predictionColumns(await read(`${header}\n${row}\n`), predictionOf([1]));
  expect(columns.map(({ name }) => name).join()).toBe(`${keys},${RESULTS},${last}`);
});

test("predictionColumns writes leads in the unit of their name", async () => {
  for (const name of ["lead_days", "step (min)"]) {
    const [{ values }] = predictionColumns(
      await read(`${name},obs\n10,1\n49,1\n0.25,1\n`),
      predictionOf([1, 1, 1]),
    );
    expect([...values]).toEqual([10, 49, 0.25]);
  }
});

test("readTable gives back the meaning of what predictionColumns wrote, from CSV and from JSON", async () => {
  const amount = fc.oneof(
    fc.constant(Number.NaN),
    fc.nat(900).map((tenths) => tenths / 10),
  );
  const row = fc.record({
    hour: fc.nat(100_000),
    code: fc.nat(3),
    lead: fc.oneof(
      fc.nat(400),
      fc.nat(400).map((minutes) => minutes / 60),
    ),
    obs: amount,
    quantile: amount,
  });
  const keyNames = fc.record({
    time: fc.constantFrom("time", "date", "Datum", "valid_time", "when"),
    station: fc.constantFrom("station", "location", "STN", "catchment"),
    lead: fc.constantFrom(
      "lead",
      "lead_days",
      "step",
      "step (min)",
      "leadtime",
      "prediction_timedelta",
      "ahead",
    ),
  });
  const units = fc.constantFrom(undefined, "mm", "degC", "m/s");
  const writer = fc.constantFrom(csvChunks, jsonChunks);
  await fc.assert(
    fc.asyncProperty(
      fc.array(row, { minLength: 1 }),
      keyNames,
      units,
      writer,
      async (rows, keyNames, units, write) => {
        const column = (key) => rows.map((cells) => cells[key]);
        const table = {
          rows: rows.length,
          time: column("hour").map((hour) => Date.UTC(2015, 0, 1, hour)),
          station: { names: ["007", "=1+1", "De Bilt, NL", "Å"], codes: column("code") },
          lead: column("lead"),
          obs: column("obs"),
          keyNames,
          units,
        };
        const back = await read(
          [...write(predictionColumns(table, predictionOf(column("quantile"))))].join(""),
        );
        expect(
          [back.time, back.lead, back.obs, back.numbers.get("q0.99")].map((values) => [...values]),
        ).toEqual([table.time, table.lead, table.obs, column("quantile")]);
        expect([spelled(back.station), back.members, back.units]).toEqual([
          spelled(table.station),
          [],
          units,
        ]);
      },
    ),
    { seed: 1, numRuns: 200 },
  );
});

test("readTable gives back the names of stations that verifChunks had to number", async () => {
  const table = await read("date,station,lead,obs\n2020-01-02,De Bilt,24,1\n2020-01-02,Eelde,24,2\n");
  const back = await read([...verifChunks(table, predictionOf([1, 2]), "precipitation")].join(""));
  expect(spelled(back.station)).toEqual(["De Bilt", "Eelde"]);
});

test("verifChunks refuses a lead that leaves the issue time without a date", async () => {
  const table = await read("valid_time,lead,obs\n2020-01-02,24,1\n2020-01-02,1e30,2\n");
  expect(() => [...verifChunks(table, predictionOf([1, 2]), "precipitation")]).toThrow(
    /row 2: a lead of 1e\+30 hours .* give leads in hours/,
  );
});
