import { expect, test } from "vitest";
import { readThresholds } from "../index";

const read = (text, toUnits) =>
  readThresholds({ name: "levels.csv", bytes: new TextEncoder().encode(text) }, { toUnits });

test("ids and labels stay text, and labels that differ in case are one", async () => {
  const { thresholds } = await read("Station;Threshold;Colour\n06260;20,5;Red\n*;30;red\n06260;10;01\n");
  expect(thresholds).toEqual([
    { station: "06260", amount: 20.5, label: "Red" },
    { station: "*", amount: 30, label: "Red" },
    { station: "06260", amount: 10, label: "01" },
  ]);
});

test.each([
  "station,amount (in)\nA,2\n",
  "station,amount,unit\nA,5.08,cm\n",
  "station,amount_mm\nA,50.8\n",
  "station,amount\nA,50.8\n",
])("%j is 50.8 mm", async (text) => {
  expect((await read(text, "mm")).thresholds).toEqual([{ station: "A", amount: 50.8, label: "warning" }]);
});

test.each([
  ["station,label\nA,red\n", "mm", /levels.csv has no column "amount".*station, amount, label/],
  ["station,amount,label\nA,high,red\n", "mm", /levels.csv.*line 2.*"high" is not a number/],
  ["station,amount,label\nA,,red\n", "mm", /line 2.*no value/],
  ["station,amount\nA,20\na,50\n", "mm", /line 3: station "a" has the level "warning" twice/],
  ["station,amount (kt)\nA,20\n", "mm", /"kt" cannot be converted to the model's "mm"/],
  ["station,amount (in)\nA,2\n", undefined, /the model states no unit/],
])("%j is refused for a model in %s", async (text, toUnits, message) => {
  await expect(read(text, toUnits)).rejects.toThrow(message);
});

test("a column of sides may be blank for above, and lets one label stand on both", async () => {
  const { thresholds } = await read("station,amount,label,side\nA,-5,red,Below\nA,35,red,\n");
  expect(thresholds.map(({ side }) => side)).toEqual(["below", "above"]);
  await expect(read("station,amount,side\nA,0,under\n")).rejects.toThrow(
    /line 2, column "side": "under" is no side/,
  );
});
