import { describe, expect, test } from "vitest";
import {
  blend,
  describeModel,
  fit,
  forecastMethod,
  loadModel,
  predict,
  saveModel,
  simulateForecasts,
  tableFromRows,
} from "../../index";

const simulated = simulateForecasts({ stations: 3, leads: [24], years: 1, members: 5 });
const table = {
  ...simulated,
  station: { ...simulated.station, names: ["071", "Brest", "260"] },
  obs: simulated.obs.map((value, row) => value * [2, 1, 0.5][simulated.station.codes[row]]),
};
const quick = { method: "linear", refits: 0 };
const today = (...rows) =>
  tableFromRows(rows.map((row) => ({ members: [4, 6, 8, 10, 12], time: "2016-06-01", ...row })));
const at = (model, ...stations) => predict(model, today(...stations.map((station) => ({ station }))));

describe("stations", () => {
  const auto = fit(table, { refits: 0 });

  test("another spelling gets the station's own terms, and a new station or none is pooled", () => {
    const { quantiles, rowNotes } = at(loadModel(saveModel(auto)), "071", "71", "71.0", "BREST", "new");
    const [own, stripped, decimal, , pooled] = quantiles[0].values;
    expect([stripped, decimal]).toEqual([own, own]);
    expect(own).toBeGreaterThan(1.2 * pooled);
    expect(rowNotes).toEqual(["", "", "", "", "pooled station"]);
    expect(predict(auto, today({})).rowNotes).toEqual(["pooled station"]);
  });

  test("a model with no record respells nothing, and marks the row", () => {
    const old = { ...auto, groups: auto.groups.map(({ seen: _, ...group }) => group) };
    expect(at(old, "71").quantiles).toEqual(at(auto, "new").quantiles);
    expect(at(old, "071", "71").rowNotes).toEqual(["", "pooled station"]);
  });

  test("a model by station finds another spelling too", () => {
    const { quantiles, rowNotes } = at(fit(table, { ...quick, by: ["station"] }), "071", "71", "new");
    expect(quantiles[0].values[1]).toBe(quantiles[0].values[0]);
    expect(rowNotes).toEqual(["", "", "unknown station"]);
  });

  test("a model without station terms gives a note and no mark", () => {
    const single = { ...table, station: { names: ["071"], codes: new Int32Array(table.rows) } };
    const { rowNotes, remarks } = at(fit(single, quick), "71", "Brest");
    expect(rowNotes).toEqual(["", ""]);
    expect(remarks).toMatchObject([
      { code: "unseen", values: { key: "station", others: ["Brest"], seen: ["071"] } },
    ]);
  });

  test("a plugin that lists its stations gets marks, also within a blend", () => {
    const predictOne = ({ length }) => ({ length, quantile: () => 1 });
    const plugin = { name: "local", fit: () => ({ predict: predictOne, stations: ["071"] }) };
    const model = fit(table, { method: blend([plugin, forecastMethod("linear")]), refits: 0 });
    expect(at(model, "71", "260").rowNotes).toEqual(["", "pooled station"]);
  });
});

describe("times", () => {
  const options = { stations: 2, leads: [24, 48], years: 2, members: 5, season: "11-01:12-25" };
  const model = loadModel(saveModel(fit(simulateForecasts(options), { ...quick, by: [] })));

  test("a date over three weeks from any in training is marked, also across New Year", () => {
    const dates = ["10-10", "10-11", "01-15", "01-16", "06-01"].map((day) => ({ time: `2020-${day}` }));
    const unseen = "unseen month";
    expect(predict(model, today(...dates, { time: null })).rowNotes).toEqual([
      unseen,
      "",
      "",
      unseen,
      unseen,
      "",
    ]);
  });

  test("another hour of the day gets a note, as does another lead where leads are pooled", () => {
    expect(predict(model, today({ time: "2020-12-01T12:00Z", lead: 240 })).remarks).toMatchObject([
      { code: "absent-lead" },
      { code: "unseen", values: { key: "hour", others: [12], seen: [0] } },
      { code: "unseen", values: { key: "lead", others: [240], seen: [24, 48] } },
    ]);
  });

  test("describeModel tells what was seen", () => {
    const { seen, groups } = describeModel(model);
    expect(seen).toEqual({ leads: [24, 48], stations: ["S01", "S02"], months: [11, 12], hours: [0] });
    expect(groups[0]).toMatchObject({ members: 5, forecasts: { greatest: groups[0].range[1] } });
  });
});

test("units are compared by what they mean", () => {
  const model = fit({ ...table, units: "m3 s-1" }, { ...quick, variable: "other" });
  expect(predict(model, { ...today({}), units: "m3/s" })).toEqual(predict(model, today({})));
  expect(() => predict(model, { ...today({}), units: "cfs" })).toThrow(/m3 s-1 but .* cfs/);
});
