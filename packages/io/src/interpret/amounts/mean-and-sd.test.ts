import { expect, test } from "vitest";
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
  expect(reading.notes[0]).toMatch(/ensemble mean = mean; ensemble sd = sd;/);
});

test.each([
  ["sd", [10, 20]],
  [undefined, [50, 68]],
])("for a model whose spread is %s, the mean is read as in its training", async (spread, expected) => {
  const settings = { variable: "temperature", predictor: "mean", spread, covariates: [] };
  const model = { units: "degC", settings, groups: [{ range: [0, 70] }] };
  expect(columnsOf(await read(text, { ...UNITS, model }))[0]).toEqual(expected);
});
