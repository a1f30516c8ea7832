import { diagnose, evaluate, fit, predict, simulateForecasts } from "@tailcast/forecast";
import { parseHTML } from "linkedom";
import { expect, test } from "vitest";
import { evaluationReport, predictionReport } from "./index";

const HOSTILE = "<script>alert(1)</script>";
const simulated = simulateForecasts({ stations: 2, leads: [24, 72], years: 3, members: 11 });
const table = { ...simulated, station: { ...simulated.station, names: [HOSTILE, "=1+1"] } };

test("evaluationReport names the best method, and offers the numbers of every figure", () => {
  const evaluation = evaluate(table, { methods: ["ensemble", "scaled"], highForecasts: true });
  const { document } = parseHTML(
    evaluationReport(evaluation, { title: HOSTILE, diagnosis: diagnose(table) }),
  );
  expect(document.body.textContent).toMatch(/The best method is scaled/);
  expect(document.querySelectorAll("a[download]")).toHaveLength(7);
  expect(document.querySelectorAll("script")).toHaveLength(0);
});

test("predictionReport keeps a station's name as text", () => {
  const page = predictionReport(table, predict(fit(table, { method: "emos", refits: 0 }), table));
  expect(page).toContain("alert(1)");
  expect(page).not.toContain("<script");
});
