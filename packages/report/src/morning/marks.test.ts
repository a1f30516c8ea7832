import { HOUR, rowsWhere } from "@tailcast/core/internal";
import { fit, predict, selectRows, simulateForecasts } from "@tailcast/forecast";
import { expect, test } from "vitest";
import { boardOf } from "./board";

const archive = simulateForecasts({ stations: 2, leads: [0, 24], years: 1, members: 5 });
const issued = archive.time[400];
const rows = rowsWhere(archive.rows, (row) => archive.time[row] - archive.lead[row] * HOUR === issued);
const run = selectRows(archive, rows);
const marks = { names: ["", "start of run"], codes: Int32Array.from(run.lead, (lead) => +(lead === 0)) };
const table = { ...run, marks };
const model = fit(archive, { method: "emos", refits: 0 });

test("the start of a run is no missing forecast, whatever other marks it has", () => {
  const prediction = predict(model, table, { thresholds: [{ station: "S01", amount: 5, label: "red" }] });
  expect(prediction.marks.map((own) => own.map(({ code }) => code))).toEqual([
    ["start-of-run"],
    ["start-of-run", "no-threshold"],
    [],
    ["no-threshold"],
  ]);
  expect(prediction.rowNotes[1]).toBe("start of run; no threshold");
  expect(boardOf(table, prediction, "mm").stations.map(({ hasGaps }) => hasGaps)).toEqual([false, false]);
});

test("a prediction that has only its notes, as a program may make it, is read by those", () => {
  const { marks: _, ...prediction } = predict(model, table, { exceed: [5] });
  expect(boardOf(table, prediction, "mm").current.rows).toEqual([2, 3]);
});
