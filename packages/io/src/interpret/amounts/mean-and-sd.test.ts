import { expect, test } from "vitest";
import { valuesFor } from "../../../../core/test/remarks";
import { at, csv, read } from "../../../test/tables";

const text = csv("date,obs,mean,sd", [
  [at(0), 10, 50, 9],
  [at(24), 20, 68, 1.8],
]);
const UNITS = { units: "degF", obsUnits: "degC" };
const columnsOf = ({ table }) => ["mean", "sd"].map((name) => [...table.numbers.get(name)]);

test("an ensemble's mean is converted as a forecast, and its sd as a difference", async () => {
  const reading = await read(text, UNITS);
  expect(columnsOf(reading)).toEqual([
    [10, 20],
    [5, 1],
  ]);
  expect(valuesFor(reading, "columns")).toMatchObject([{ mean: "mean", spread: "sd" }]);
});

test.each([
  ["sd", [10, 20]],
  [undefined, [50, 68]],
])("for a model whose spread is %s, the mean is read as in its training", async (spread, expected) => {
  const settings = { variable: "temperature", predictor: "mean", spread, covariates: [] };
  const model = { units: "degC", settings, groups: [{ range: [0, 70] }] };
  expect(columnsOf(await read(text, { ...UNITS, model }))[0]).toEqual(expected);
});

const withUnits = (unit, mean, sd, hours = 0) =>
  csv(`date,obs (degC),mean (${unit}),sd (${unit})`, [[at(hours), 10, mean, sd]]);

test("headings may state the unit", async () => {
  const reading = await read(withUnits("degF", 50, 9));
  expect(columnsOf(reading)).toEqual([[10], [5]]);
  expect(valuesFor(reading, "columns")).toMatchObject([{ mean: "mean (degF)", spread: "sd (degF)" }]);
});

test("a heading that an option gives in full keeps its name and its values", async () => {
  const { table, remarks } = await read(withUnits("degF", 50, 9), { numeric: ["mean (degF)", "sd (degF)"] });
  expect([...table.numbers].map(([name, [value]]) => [name, value])).toEqual([
    ["mean (degF)", 50],
    ["sd (degF)", 9],
  ]);
  expect(valuesFor({ remarks }, "columns")).toMatchObject([{ covariates: ["mean (degF)", "sd (degF)"] }]);
});

test("the sd follows its mean where rows differ in unit", async () => {
  const rows = [
    [at(0), 10, 5, "degC"],
    [at(24), 68, 1.8, "degF"],
  ];
  expect(columnsOf(await read(csv("date,mean,sd,unit", rows)))).toEqual([
    [10, 20],
    [5, 1],
  ]);
});

test.each([
  ["degF", 50, 9],
  ["degC", 10, 5],
  ["K", 283.15, 5],
])("for a model that was fitted to degF, an sd in %s is converted once", async (unit, mean, sd) => {
  const { units, input } = (await read(withUnits("degF", 50, 9))).table;
  const settings = { variable: "temperature", predictor: "mean", spread: "sd", covariates: [] };
  const model = { units, input, settings, groups: [{ range: [0, 30] }] };
  const [[readMean], [readSd]] = columnsOf(await read(withUnits(unit, mean, sd), { model }));
  expect(readMean).toBeCloseTo(10, 9);
  expect(readSd).toBeCloseTo(5, 9);
});

test("a negative sd is refused by its line, unless it is a code for a missing value", async () => {
  await expect(read(text.replace("1.8", "-1.8"))).rejects.toThrow(
    /f\.csv, line 3, column "sd": an sd cannot be -1\.8;/,
  );
  expect(columnsOf(await read(text.replace("1.8", "-9999")))[1]).toEqual([9, Number.NaN]);
});

test("text among the sds is refused by its line", async () => {
  await expect(read(text.replace("1.8", "about 2"))).rejects.toThrow(
    /line 3, column "sd": "about 2" is not a number/,
  );
});

test.each([
  [{}, false],
  [{ runningTotals: true }, true],
  [{ period: 48 }, true],
  [{ areas: [{ station: "A", area: "north" }] }, true],
])("with %j, whether a note says that the sd is only a guide is %s", async (options, isNoted) => {
  const rows = [24, 48, 72].map((lead) => [at(lead), "A", lead, 1, lead / 12, 1]);
  const reading = await read(csv("date,station,lead,obs,mean,sd", rows), options);
  expect(valuesFor(reading, "spread-rough")).toEqual(isNoted ? [{ column: "sd" }] : []);
});
