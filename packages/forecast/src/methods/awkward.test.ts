// Awkward data that reach the models: what each kind must give.

import { describe, expect, test } from "vitest";
import { valuesFor } from "../../../core/test/remarks";
import { evaluate, fit, predict, selectRows, simulateForecasts } from "../index";

const FITTED = ["linear", "kernel", "cst", "scaled", "emos", "auto"];
const table = simulateForecasts({ stations: 2, leads: [24], years: 3, members: 11 });
const rowsOf = (...rows) => selectRows(table, Int32Array.from(rows));
const top = table.obs.map((_, row) => Math.max(...table.members.map((member) => member[row])));
const quantiles = (model, data, levels = [0.99]) =>
  predict(model, data, { levels }).quantiles.map(({ values }) => values);
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

describe.each(FITTED)("%s", (method) => {
  const fitTo = (data) => fit(data, { method, refits: 0 });
  const model = fitTo(table);

  test("one absurd observation is named, and ordinary days barely move", () => {
    const row = top.indexOf(0);
    const spoiled = fitTo({ ...table, obs: table.obs.with(row, 950) });
    expect(valuesFor(spoiled, method === "auto" ? "outliers-limited" : "outliers-left-out")).toMatchObject([
      {
        observed: [950],
        times: [table.time[row]],
        stations: [table.station.names[table.station.codes[row]]],
      },
    ]);
    expect(mean(quantiles(spoiled, table)[0]) / mean(quantiles(model, table)[0])).toBeCloseTo(1, 1);
  });

  test("a forecast far above the training range is marked, and no lower than at the edge", () => {
    const edge = rowsOf(top.indexOf(Math.max(...top)));
    const far = { ...edge, members: edge.members.map((member) => member.map((value) => 50 * value)) };
    const [inside, outside] = [edge, far].map((data) => predict(model, data, { levels: [0.5, 0.995] }));
    expect([inside.rowNotes, outside.rowNotes]).toEqual([[""], ["extrapolated"]]);
    for (const j of [0, 1])
      expect(outside.quantiles[j].values[0]).toBeGreaterThanOrEqual(inside.quantiles[j].values[0]);
  });

  test("levels on either side of the dry chance and of the thresholds do not cross", () => {
    const row = rowsOf(top.findIndex((value) => value > 2));
    const dry = predict(model, row).dry[0] || 0;
    const joints = [
      dry,
      ...[0.8, 0.95].map((level) => dry + level * (1 - dry)),
      0.9,
      1 - 58 / table.rows,
    ].filter(Boolean);
    const values = quantiles(
      model,
      row,
      joints.flatMap((level) => [level - 1e-12, level, level + 1e-12]),
    ).map(([value]) => value);
    expect(values).toEqual(values.toSorted((a, b) => a - b));
  });

  test.each([1, 0.001])("packing noise counts as zero, with the unit at %d mm", (unit) => {
    const convert = (noise) => ({
      ...table,
      obs: table.obs.map((value) => value * unit),
      members: table.members.map((member, j) =>
        member.map((value, row) => unit * (value || noise * (-1) ** (row + j))),
      ),
    });
    expect(quantiles(fitTo(convert(1e-5)), convert(1e-5))).toEqual(quantiles(fitTo(convert(0)), convert(0)));
  });
});

describe.each(["cst", "auto"])("%s", (method) => {
  const wetRows = [...table.obs.keys()].filter((row) => table.obs[row] > 0);
  const keepWet = (count) => {
    const kept = wetRows.filter((_, i) => i % 100 === 0).slice(0, count);
    return { ...table, obs: table.obs.map((value, row) => (kept.includes(row) ? value : 0)) };
  };

  test("ten wet days give a simpler model, with a note", () => {
    const model = fit(keepWet(10), { method, refits: 10 });
    expect(valuesFor(model, "simpler-model")).toMatchObject([{ rows: 10, counted: "wet days" }]);
    expect(mean(quantiles(model, table, [0.9])[0])).toBeLessThan(0.01);
  });

  test("no wet days give zero, with a note", () => {
    const model = fit(keepWet(0), { method });
    expect(valuesFor(model, "constant-dry-chance")).toMatchObject([{ isDry: true }]);
    expect(Math.max(...quantiles(model, table, [0.995])[0])).toBe(0);
  });

  test("no dry days give no point mass, with a note", () => {
    const model = fit({ ...table, obs: table.obs.map((value) => value + 1) }, { method, refits: 0 });
    expect(valuesFor(model, "constant-dry-chance")).toMatchObject([{ isDry: false }]);
    expect(Math.max(...predict(model, table).dry)).toBeLessThan(0.001);
  });

  test("a thin group does not stop or change the others", () => {
    const lead = table.lead.map((_, row) => (row % 400 === 0 ? 48 : 24));
    const thick = selectRows(table, Int32Array.from([...lead.keys()].filter((row) => lead[row] === 24)));
    const both = fit({ ...table, lead }, { method, refits: 10 });
    const alone = fit(thick, { method, refits: 0 });
    expect(valuesFor(both, "simpler-model")).toMatchObject([{ where: "lead 48 h", fits: 1 }]);
    expect(quantiles(both, thick)).toEqual(quantiles(alone, thick));
  });
});

test("a row with some members missing uses the rest", () => {
  const row = rowsOf(top.findIndex((value) => value > 5));
  const holed = {
    ...row,
    members: row.members.map((member, j) => (j < 8 ? member.map(() => Number.NaN) : member)),
  };
  const [[median]] = quantiles(fit(table, { method: "ensemble", refits: 0 }), holed, [0.5]);
  expect(median).toBe(
    row.members
      .slice(8)
      .map(([value]) => value)
      .sort((a, b) => a - b)[1],
  );
});

test("a row that one method cannot cover is left out for all", () => {
  const numbers = new Map([["extra", table.obs.map((_, row) => (row < 100 ? Number.NaN : row % 7))]]);
  const { scores } = evaluate(
    { ...table, numbers },
    { methods: ["ensemble", "emos"], covariates: ["extra"] },
  );
  expect(new Set(scores.map(({ n }) => n))).toEqual(new Set([table.rows - 100]));
});

test("predict refuses another unit", () => {
  expect(() => predict(fit({ ...table, units: "mm" }, { refits: 0 }), { ...table, units: "K" })).toThrow(
    /in mm but .* in K/,
  );
});
