import { expect, test } from "vitest";
import { valuesFor } from "../../../core/test/remarks";
import { evaluate, selectRows, simulateForecasts } from "../index";
import { foldsOf } from "./folds";

const table = simulateForecasts({ stations: 2, leads: [24, 48], years: 3, members: 9 });
const everyRow = ({ rows }) => Int32Array.from({ length: rows }, (_, row) => row);
const yearOf = (row) => new Date(table.time[row]).getUTCFullYear();

test("climatology is the type 1 quantile of the same lead's other years", () => {
  const level = 0.9371;
  const { forecasts } = evaluate(table, { methods: ["climatology"], levels: [level] });
  const others = table.obs
    .filter((_, row) => yearOf(row) !== yearOf(0) && table.lead[row] === table.lead[0])
    .sort();
  expect(forecasts[0].quantiles[0][0]).toBe(others[Math.ceil(level * others.length) - 1]);
});

test("ensemble is linear between members and capped at the top one", () => {
  const row = table.members[0].findIndex((value) => value > 5);
  const sorted = table.members.map((member) => member[row]).sort((a, b) => a - b);
  const { quantiles } = evaluate(table, { methods: ["ensemble"], levels: [0.75, 0.99] }).forecasts[0];
  expect(quantiles[0][row]).toBeCloseTo((sorted[6] + sorted[7]) / 2, 12);
  expect(quantiles[1][row]).toBe(sorted[8]);
});

test("the skill of all rows is one less the ratio of total scores", () => {
  const { scores } = evaluate(table, { methods: ["climatology", "ensemble"], levels: [0.9] });
  const total = (name) =>
    scores.filter((s) => s.method === name && s.group.lead).reduce((sum, s) => sum + s.n * s.score, 0);
  expect(scores[1]).toMatchObject({ method: "ensemble", group: {}, n: table.rows });
  expect(scores[1].skill).toBeCloseTo(1 - total("ensemble") / total("climatology"), 12);
});

test("evaluate counts the rows that it leaves out", () => {
  const holed = {
    ...table,
    obs: table.obs.with(0, Number.NaN),
    members: table.members.map((m) => m.with(1, Number.NaN)),
  };
  const result = evaluate(holed, { methods: ["ensemble"] });
  expect(result.rows).toBe(table.rows - 2);
  expect(valuesFor(result, "rows-left-out")).toEqual([
    { rows: 2, total: table.rows, reasons: { "no members": 1, "no observation": 1 } },
  ]);
});

test("under three years, folds are five unbroken blocks that keep each time together", () => {
  const short = simulateForecasts({ years: 2, members: 2 });
  const { labels } = foldsOf(short, everyRow(short), undefined);
  const inTime = [...everyRow(short)]
    .sort((a, b) => short.time[a] - short.time[b] || labels[b] - labels[a])
    .map((row) => labels[row]);
  expect(inTime).toEqual(inTime.toSorted());
  expect(new Set(inTime).size).toBe(5);
});

test("negative observations are an error that names the option variable", () => {
  expect(() => evaluate({ ...table, obs: table.obs.map((value) => value - 3) })).toThrow(
    /`variable: "temperature"`/,
  );
});

test("a group's folds and forecasts do not depend on the other groups", () => {
  const isLate = (row) => table.lead[row] === 48 && yearOf(row) > yearOf(0);
  const options = { methods: ["climatology"], levels: [0.9] };
  const rows = everyRow(table).filter((row) => table.lead[row] === 24 || isLate(row));
  const both = evaluate(selectRows(table, rows), options);
  const alone = evaluate(selectRows(table, rows.filter(isLate)), options);
  expect(both.folds).toBe("3 calendar years or 5 blocks of time");
  expect(both.forecasts[0].quantiles[0].filter((_, i) => isLate(rows[i]))).toEqual(
    alone.forecasts[0].quantiles[0],
  );
});
