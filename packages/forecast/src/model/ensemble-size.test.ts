import { expect, test } from "vitest";
import { codesOf, valuesFor } from "../../../core/test/remarks";
import { fit, loadModel, predict, saveModel, selectRows, simulateForecasts, tableFromRows } from "../index";
import { METHOD_NAMES } from "../methods/registry";

const live = simulateForecasts({ stations: 1, leads: [24], years: 1, members: 51 });
const train = { ...live, members: live.members.slice(0, 11) };
const today = (members) => tableFromRows([{ members, time: "2016-06-01" }]);
const ramp = (size, step) => Array.from({ length: size }, (_, i) => step * (i + 1));
const cst = fit(train, { method: "cst", refits: 0 });

/** The model as format 1 held it. */
function withoutRecord(model) {
  const file = JSON.parse(saveModel(model));
  const groups = file.groups.map(({ seen: _, ...group }) => group);
  return loadModel(JSON.stringify({ ...file, version: 1, groups }));
}

test.each([
  ...METHOD_NAMES.map((method) => [method, "max"]),
  ...["rank:10", "mean", "trimmed-mean"].map((predictor) => ["linear", predictor]),
])("%s on %s forecasts 47 members as it does every fourth of them", (method, predictor) => {
  const model = fit(train, { method, predictor, refits: 0 });
  const prediction = predict(model, today(ramp(47, 0.25).reverse()));
  expect(prediction.quantiles).toEqual(predict(model, today(ramp(11, 1))).quantiles);
  expect(valuesFor(prediction, "members-differ")).toEqual([
    { difference: "reduced", fitted: [11, 11], given: [47, 47] },
  ]);
  expect(prediction.warnings).toEqual([]);
});

test("two columns and two values among blanks are alike, and get a mark and a warning", () => {
  const narrow = predict(cst, today([0, 9]));
  expect(predict(cst, today([0, 9, ...new Array(9).fill(null)]))).toEqual(narrow);
  expect(predict(cst, today([0, ...new Array(49).fill(null), 9]))).toEqual(narrow);
  expect(narrow.rowNotes).toEqual(["few members"]);
  expect(codesOf(narrow, "warning")).toEqual(["few-members"]);
  expect(valuesFor(narrow, "few-members")).toMatchObject([{ fitted: [11, 11], given: [2, 2] }]);
  expect([5, 6].map((size) => predict(cst, today(ramp(size, 1))).rowNotes[0])).toEqual([
    "few members",
    "absent members",
  ]);
});

test("columns that were blank throughout training are no members", () => {
  const blanks = Array.from({ length: 20 }, () => new Array(train.rows).fill(null));
  const model = fit({ ...train, members: [...train.members, ...blanks] }, { method: "cst", refits: 0 });
  expect(loadModel(saveModel(model)).members).toBe(11);
  const prediction = predict(model, today([0, ...ramp(10, 1)]));
  expect([prediction.rowNotes, prediction.notes]).toEqual([[""], []]);
  expect(prediction.dry[0]).toBeCloseTo(predict(cst, today([0, ...ramp(10, 1)])).dry[0], 3);
});

test("each lead keeps its own number of members", () => {
  const table = simulateForecasts({ stations: 1, leads: [24, 48], years: 1, members: 12 });
  const members = table.members.map((member, m) =>
    member.map((value, row) => (m >= 4 && table.lead[row] === 48 ? Number.NaN : value)),
  );
  const model = fit({ ...table, members }, { method: "linear", refits: 0 });
  const { rowNotes, notes } = predict(model, selectRows({ ...table, members }, [0, 1]));
  expect([model.members, rowNotes, notes]).toEqual([12, ["", ""], []]);
});

test("a model with no record takes up to twice its members as they are, and reduces more", () => {
  const model = withoutRecord(fit(train, { method: "ensemble", refits: 0 }));
  for (const loaded of [model, loadModel(saveModel(model))]) {
    const top = (size) => predict(loaded, today(ramp(size, 1)), { levels: [0.99] }).quantiles[0].values[0];
    expect([top(22), top(23)]).toEqual([22, 22]);
    expect(valuesFor(predict(loaded, today(ramp(22, 1))), "members-differ")).toMatchObject([
      { difference: "more" },
    ]);
  }
});
