import { expect, test } from "vitest";
import { codesOf } from "../../../../core/test/remarks";
import { lists, read } from "../../../test/tables";

const modelOf = (units, seen) => ({
  units,
  settings: { variable: "other", predictor: "max", covariates: [] },
  groups: [{ range: [0, 100], seen }],
});

// The values are those that release adde76f reads from the same text.
test.each([
  ["m1 (in.)\n2", undefined, 2],
  ["m1 (in/day)\n2", "mm", 2],
  ["units,m1\nm,2", undefined, 2],
  ["obs (cfs),m1 (m3/s)\n70,2", undefined, 2],
  ["obs (m),m1 (ft)\n1,2", "mm", 2000],
])("a model of format 1 gets %j as it always did, with a warning", async (text, units, value) => {
  const reading = await read(text, { model: modelOf(units) });
  expect([lists(reading.table.members), codesOf(reading, "warning")]).toEqual([
    [[value]],
    ["unit-passed-over"],
  ]);
});

test.each([
  ["m1 (in)\n2", 50.8],
  ["m1_cm\n2", 20],
  ["units,m1\nmm,2", 2],
])("a model of format 1 gets %j in mm, with no warning", async (text, value) => {
  const { table, warnings } = await read(text, { model: modelOf("mm") });
  expect([lists(table.members), warnings]).toEqual([[[value]], []]);
});

test("a later model gets every label converted, though it was fitted to no file", async () => {
  const { table } = await read("units,m1\nin.,2", { model: modelOf("mm", {}) });
  expect(lists(table.members)).toEqual([[50.8]]);
});
