import { expect, test } from "vitest";
import {
  describeModel,
  fit,
  fitting,
  loadModel,
  mergeFit,
  predict,
  runTask,
  saveModel,
  selectRows,
  simulateForecasts,
} from "../index";
import { finish } from "../work";

const input = {
  isByPosition: false,
  runningTotals: true,
  units: "m",
  options: { time: "valid", members: "m*" },
  period: {
    lengths: [
      { lead: 24, hours: 24 },
      { lead: 72, hours: 48 },
    ],
    basis: "data",
    step: 48,
  },
};
const table = { ...simulateForecasts({ stations: 1, leads: [24, 72], years: 1, members: 5 }), input };
const options = { method: "linear", refits: 0 };
const model = fit(table, options);
const text = saveModel(model);

test("a model keeps how its table was read, through saving and loading", () => {
  expect(model.input).toEqual(input);
  expect(describeModel(loadModel(text)).input).toEqual(input);
  expect(saveModel(loadModel(text))).toBe(text);
});

test("shards keep it too, and merge into the same file", () => {
  const parts = [72, 24].map((lead) => {
    const shard = selectRows(
      table,
      [...table.lead.keys()].filter((row) => table.lead[row] === lead),
    );
    return finish(fitting(shard, options, true), (task) => runTask(task, options));
  });
  expect(parts[0].shared).toEqual(parts[1].shared);
  expect(mergeFit(parts).text).toBe(text);
});

test("a damaged record is refused, and a foreign option is dropped", () => {
  expect(() => loadModel(text.replace('"runningTotals":true', '"runningTotals":1'))).toThrow(
    /"input.runningTotals" is missing or wrong/,
  );
  expect(() => fit({ ...table, input: { ...input, period: 24 } }, options)).toThrow(/input.period/);
  expect(loadModel(text.replace('"time":"valid"', '"time":"valid","shard":1')).input).toEqual(input);
});

test("predict leaves a marked row empty, with the mark as its note", () => {
  const rows = selectRows(table, [0, 1]);
  const members = rows.members.map((member) => [member[0], null]);
  const names = ["", "missing step"];
  const { rowNotes, quantiles } = predict(model, { ...rows, members, marks: { names, codes: [0, 1] } });
  expect(rowNotes).toEqual(names);
  expect([...quantiles[0].values]).toEqual([predict(model, rows).quantiles[0].values[0], Number.NaN]);
  expect(() => predict(model, { ...rows, marks: { names, codes: [1, 1] } })).toThrow(
    /left empty when read \(missing step\)/,
  );
});
