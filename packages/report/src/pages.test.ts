import {
  describeTable,
  diagnose,
  evaluate,
  fit,
  predict,
  simulateForecasts,
  verdictOf,
} from "@tailcast/forecast";
import { parseHTML } from "linkedom";
import { expect, test } from "vitest";
import { evaluationReport, modelReport, predictionReport, tableReport } from "./index";

const simulated = simulateForecasts({ stations: 2, leads: [24, 48], years: 1, members: 5 });
const FORMULA = "=<b>1";
const table = { ...simulated, station: { ...simulated.station, names: [FORMULA, "S02"] } };
const model = fit(table, { method: "emos", refits: 0, k: 5 });

function open(text) {
  const { document } = parseHTML(text);
  const texts = (selector) => [...document.querySelectorAll(selector)].map(({ textContent }) => textContent);
  const download = (name) => {
    const href = document.querySelector(`a[download="${name}"]`).getAttribute("href");
    const [header, ...lines] = decodeURIComponent(href.replace(/^[^,]*,/, ""))
      .trim()
      .split("\n")
      .map((line) => line.split(","));
    return lines.map((cells) => Object.fromEntries(header.map((key, j) => [key, cells[j]])));
  };
  return { texts, download };
}

test("evaluationReport opens with the verdict, shows the warnings, and offers the skills that it draws", () => {
  const evaluation = evaluate(table, { methods: ["climatology", "ensemble"], levels: [0.8], tail: "gpd" });
  const { texts, download } = open(evaluationReport(evaluation));
  expect(texts(".opening")).toEqual([verdictOf(evaluation).join(" ")]);
  expect(texts(".warnings li")).toEqual([expect.stringMatching(/^`tail` has no effect/)]);
  expect(download("skill-by-lead-time.csv").map(({ skill }) => Number(skill))).toEqual(
    evaluation.skillByLead.filter(({ method }) => method === "ensemble").map(({ skill }) => skill),
  );
});

test("tableReport counts the data, draws the four diagnostics, and notes an unknown option", () => {
  const { texts } = open(tableReport(describeTable(table), { diagnosis: diagnose(table), titel: "x" }));
  expect(texts(".opening")[0]).toMatch(
    /^1,460 rows, 5 members, 2 stations, 2 lead times, from 2015-01-01 to 2015-12-31\./,
  );
  expect(texts("h2").slice(0, 4)).toEqual(["Quantile curves", "Hill plot", "QQ plot", "Bandwidth curve"]);
  expect(texts(".notes li").at(-1)).toMatch(/"titel".*`title`/);
});

test("modelReport lists each group's fit, the warnings, and a plugin's share", () => {
  const { texts } = open(modelReport(model));
  expect(texts("tbody td:first-child")).toEqual(["lead 24 h", "lead 48 h"]);
  expect(texts(".warnings li")).toEqual(model.warnings);
  const bandwidth = { name: "seven", select: () => ({ value: 7 }) };
  expect(
    open(modelReport(fit(table, { method: "emos+auto", refits: 0, bandwidth }))).texts(".opening")[0],
  ).toContain('The plugin "seven" drives 50% of the forecast.');
});

test("predictionReport names the highest quantile, draws the predicted ones, and keeps a station's name as text", () => {
  const prediction = predict(model, table, { levels: [0.99] });
  const [{ values }] = prediction.quantiles;
  const { texts, download } = open(predictionReport({ ...table, obs: [...table.obs] }, prediction));
  expect(texts(".opening")[0]).toContain(`mm, in row ${values.indexOf(Math.max(...values)) + 1} (`);
  expect([texts("h3")[0].split(",")[0], texts("b")]).toEqual([FORMULA, []]);
  const rows = download("quantile-fans.csv");
  expect(rows.map(({ station }) => station)).toEqual([`'${FORMULA}`, `'${FORMULA}`, "S02", "S02"]);
  expect(rows.map(({ quantile }) => Number(quantile))).toEqual(rows.map(({ row }) => values[row - 1]));
});
