import { expect, test } from "vitest";
import { valuesFor } from "../../../core/test/remarks";
import version1 from "../../reference/models-1.json";
import version2 from "../../reference/models-2.json";
import version3 from "../../reference/models-3.json";
import version4 from "../../reference/models-4.json";
import { fit, loadModel, predict, saveModel, selectRows, simulateForecasts } from "../index";

const table = simulateForecasts({ stations: 1, leads: [24, 72], years: 3, members: 10 });
const model = fit(table, { method: "cst", refits: 10 });
const text = saveModel(model);
const firstRows = selectRows(table, Int32Array.of(0, 1, 2));

test.each([
  [text.slice(0, 500), /cut short/],
  ['{"hello": 1}', /no Tailcast model/],
  [text.replace('"version":4', '"version":5'), /upgrade Tailcast/],
  [text.replace('"members":10', '"members":"ten"'), /"members" is missing or wrong/],
  [text.replace('"knots":[', '"knots":[1e9,'), /"knots" must ascend/],
  [text.replace('"options":{', '"options":{"tail":"./evil.js",'), /pass that plugin again/],
])("loadModel refuses a bad file: %#", (bad, message) => {
  expect(() => loadModel(bad)).toThrow(message);
});

test.each(["climatology", "cst"])("a %s model does not grow with the rows", (method) => {
  const [small, large] = [1, 20].map(
    (stations) =>
      saveModel(fit(simulateForecasts({ stations, leads: [24], members: 5 }), { method, refits: 10 })).length,
  );
  expect(large).toBeLessThan(1.5 * small);
});

test("predict uses the next lead for one between two, and marks one beyond them", () => {
  const { quantiles, rowNotes } = predict(model, { ...firstRows, lead: Float64Array.of(48, 96, 24) });
  const at72 = predict(model, { ...firstRows, lead: Float64Array.of(72, 72, 72) });
  expect(rowNotes).toEqual(["model of lead 72 h", "unknown lead", ""]);
  expect([...quantiles[0].values.slice(0, 2)]).toEqual([at72.quantiles[0].values[0], Number.NaN]);
  expect(() => predict(model, { ...firstRows, lead: Float64Array.of(96, 96, 96) })).toThrow(/unknown lead/);
});

test("predict warns of one member fewer, and refuses none at all", () => {
  const fewer = predict(model, { ...firstRows, members: firstRows.members.slice(1) });
  expect(valuesFor(fewer, "absent-members")).toEqual([
    { difference: "absent", fitted: [10, 10], given: [9, 9] },
  ]);
  expect(() => predict(model, { ...firstRows, members: [] })).toThrow(/`members`/);
});

test.each(
  [version1, version2, version3, version4].flatMap((saved) =>
    saved.models.map((model) => ({ ...saved, ...model })),
  ),
)(
  "a saved $file.method model of format $file.version still gives its forecasts",
  ({ file, forecasts, rows: saved, request }) => {
    const { time, lead, obs, members, stations, numbers, addedEnsembles } = saved;
    const rows = {
      rows: time.length,
      time: Float64Array.from(time),
      lead,
      obs,
      members: members.map((member) => Float64Array.from(member)),
      station: { names: stations, codes: Int32Array.from(stations.keys()) },
      numbers: new Map(numbers),
      addedEnsembles,
      texts: new Map(),
    };
    const { quantiles } = predict(loadModel(JSON.stringify(file)), rows, request);
    const values = quantiles.flatMap(({ values, interval }) => [
      ...values,
      ...interval.low,
      ...interval.high,
    ]);
    expect(values).toEqual(forecasts.map((value) => expect.closeTo(value, 10)));
  },
);
