import { expect, test } from "vitest";
import { zipped } from "../test/zip";
import { csvChunks, readRecord, readTable, readThresholds, returnLevelColumns } from "./index";

const file = (text, name = "a.csv") => ({ name, bytes: new TextEncoder().encode(text) });
const day = (time) => new Date(time).toISOString().slice(0, 10);
async function rowsOf(text, options) {
  const { obs, time, station } = (await readRecord([file(text)], options)).table;
  return Array.from(obs, (value, row) =>
    [time && day(time[row]), station?.names[station.codes[row]], value]
      .filter((cell) => cell !== undefined)
      .join(" "),
  );
}

test.each([
  ["rain\n1\n2\n", ["1", "2"]],
  ["date,flow\n2020-01-01,1\n", ["2020-01-01 1"]],
  ["date,rain,quality\n2020-01-01,1,3\n", ["2020-01-01 1"]],
  ["year,level\n1950,4.5\n1951,4\n", ["1950-01-01 4.5", "1951-01-01 4"]],
  ["station,year,peak\nA,1950,4\n", ["1950-01-01 A 4"]],
  ["year,date,obs\n1950,1950-06-03,4\n", ["1950-06-03 4"]],
  ["year,month,day,sum\n1950,6,3,4\n", ["1950-06-03 4"]],
  [
    "date,Mill,06260\n2020-01-01,1,\n2020-01-02,3,4\n",
    ["2020-01-01 Mill 1", "2020-01-01 06260 NaN", "2020-01-02 Mill 3", "2020-01-02 06260 4"],
  ],
  ["date,A,B,C\n2020-01-01,1,,2\n", ["2020-01-01 A 1", "2020-01-01 B NaN", "2020-01-01 C 2"]],
  ["date,sum,remark\n2020-01-01,1,\n", ["2020-01-01 1"]],
  ["date,obs (in)\n2020-01-01,2\n", ["2020-01-01 50.8"]],
])("readRecord reads %j", async (text, rows) => {
  expect(await rowsOf(text)).toEqual(rows);
});

test("a word in a station's column is refused, and does not drop that station", async () => {
  await expect(rowsOf("date,A,B\n2020-01-01,1,2\n2020-01-02,3,x\n")).rejects.toThrow(/line 3, column "B"/);
});

test("from and to include their ends, and a date alone its whole day", async () => {
  const times = ["01T23", "02T00", "03T18", "04T00"];
  const text = `time,obs,m1,m2\n${times.map((time, i) => `2020-01-${time}:00,${i},1,2`).join("\n")}\n`;
  const kept = async (options) => [...(await readTable([file(text)], options)).table.obs];
  expect(await kept({ from: "2020-01-02", to: "2020-01-03" })).toEqual([1, 2]);
  expect(await kept({ to: new Date("2020-01-02") })).toEqual([0, 1]);
  expect(await rowsOf(text, { from: "2020-01-03T18:00" })).toEqual(["2020-01-03 2", "2020-01-04 3"]);
});

test("a window that ends on the first date keeps the days before it", async () => {
  const text = `date,obs,m1,m2\n${[1, 2, 3, 4].map((i) => `2020-01-0${i},${i},1,2`).join("\n")}\n`;
  expect([...(await readTable([file(text)], { period: 72, from: "2020-01-04" })).table.obs]).toEqual([9]);
});

test("return levels are read back as warning levels, on their side and in the model's unit", async () => {
  const thresholds = [{ amount: 23, label: "10y", side: "below", period: 72, low: 14, high: 32 }];
  const text = [...csvChunks(returnLevelColumns({ thresholds, units: "degF" }))].join("");
  expect((await readThresholds(file(text), { toUnits: "degC" })).thresholds).toEqual([
    { station: "*", amount: expect.closeTo(-5, 9), label: "10y", side: "below", period: 72 },
  ]);
});

test("DWD's zip gives its one table of values, whose long names are known", async () => {
  const table =
    "STATIONS_ID; MESS_DATUM; LUFTTEMPERATUR_MAXIMUM; NIEDERSCHLAGSHOEHE;eor\n 44;20210601; 21.5; 3.2;eor\n";
  const files = {
    "Beschreibung.html": Buffer.from("<p>"),
    "produkt_klima_Tageswerte_44.txt": Buffer.from(table),
  };
  const source = { name: "a.zip", bytes: await zipped(files) };
  expect((await readRecord([source])).table).toMatchObject({
    obs: Float64Array.of(3.2),
    units: "mm",
    statistic: "sum",
  });
  expect((await readRecord([source], { obs: "LUFTTEMPERATUR_MAXIMUM" })).table).toMatchObject({
    units: "degC",
    statistic: "max",
  });
});
