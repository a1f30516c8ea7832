import { createRandom } from "@tailcast/core";
import {
  diagnose,
  evaluate,
  findingsOf,
  simulateForecasts,
  tableFromColumns,
  verify,
} from "@tailcast/forecast";
import { isTotal } from "@tailcast/forecast/internal";
import { expect, test } from "vitest";
import { open } from "../../test/open";
import { evaluationReport } from "../index";

const HOSTILE = "<script>alert(1)</script>";
const simulated = simulateForecasts({ stations: 2, leads: [24, 48, 96, 120], years: 3, members: 11 });
const table = { ...simulated, station: { ...simulated.station, names: [HOSTILE, "=1+1"] } };
const evaluation = evaluate(table, {
  methods: ["ensemble", "scaled"],
  levels: [0.9, 0.999],
  exceed: [20],
  highForecasts: true,
  portrait: true,
});
const page = open(evaluationReport(evaluation, { title: HOSTILE, units: "mm" }));
const sectionOf = ({ document }, title) =>
  [...document.querySelectorAll("section")].find((own) => own.querySelector("h2").textContent === title);

test("the page shows the method that won, and offers the numbers of every figure", () => {
  const titles = page.texts("section:has(figure) h2");
  expect(titles).toEqual([
    "The largest events",
    "Warnings of more than 20 mm",
    "Skill by lead time",
    "Skill of high forecasts by lead time",
    "Reliability",
    "By station",
    "By month",
    "Whole distributions",
    "Quantile curves of scaled",
    "The tail of scaled",
  ]);
  expect(page.texts("a[download]").length).toBe(titles.length);
  expect(page.texts(".advice")).toEqual([findingsOf(evaluation, "mm").advice[0].sentence]);
  expect(page.texts("script")).toEqual([]);
  expect(
    page
      .download("by-station.csv")
      .map(({ station }) => station)
      .sort(),
  ).toEqual(["'=1+1", HOSTILE]);
});

test("the table of scores gives the unit of the score alone, and counts a low level's tail downwards", () => {
  const low = evaluate(table, { methods: ["ensemble"], levels: [0.1] });
  const section = sectionOf(open(evaluationReport(low, { units: "mm" })), "Scores");
  const [header, ...rows] = [...section.querySelectorAll("tr")].map((row) =>
    [...row.children].map(({ textContent }) => textContent),
  );
  expect(header.filter((name) => name.includes("("))).toEqual(["Score (mm)"]);
  const cells = rows.find((row) => row[header.indexOf("Method")] === "ensemble");
  const { tailRatio, beyond, n } = low.scores.find((score) => score.method === "ensemble" && isTotal(score));
  expect(cells[header.indexOf("Tail ratio")]).toBe(tailRatio.toFixed(2));
  expect(cells[header.indexOf("Passed")]).toBe(`${beyond} of ${n}`);
});

test("a diagnosis that is passed is drawn too", () => {
  expect(open(evaluationReport(evaluation, { diagnosis: diagnose(table) })).texts("h2")).toContain(
    "Hill plot",
  );
});

test("a line breaks at a missing lead time, and a skill beyond the axis is a triangle with its value", () => {
  const [first, second] = sectionOf(page, "Skill by lead time").querySelectorAll("svg.narrow");
  const paths = [...first.querySelectorAll('[aria-label="line"] path')].map((path) => path.getAttribute("d"));
  expect(paths.map((path) => path.match(/M/g).length)).toEqual([2, 2]);
  const beyond = evaluation.skillByLead.filter(({ level, skill }) => level === 0.999 && skill < -1);
  expect(beyond.length).toBeGreaterThan(0);
  expect(second.textContent.match(/▼−[\d.]+/g)).toHaveLength(beyond.length);
});

/** Verifies the true quantiles and chances of exponential rain, some stations of which get `errorAt` times them. */
function verifiedTruth({ days, stations = 1, leads = [24], seed = 1, errorAt = () => 1 }) {
  const random = createRandom(seed);
  const rows = Array.from({ length: days * stations }).flatMap((_, i) =>
    leads.map((lead) => ({
      day: Math.floor(i / stations),
      station: i % stations,
      lead,
      scale: 0.2 - 6 * Math.log(random()),
    })),
  );
  const known = tableFromColumns({
    obs: rows.map(({ scale }) => -scale * Math.log(random())),
    time: rows.map(({ day }) => day * 86_400_000),
    station: rows.map(({ station }) => `S${station}`),
    lead: rows.map(({ lead }) => lead),
  });
  const quantiles = rows.map(({ scale, station }) => errorAt(station) * scale * Math.log(100));
  return verify({
    ...known,
    numbers: new Map([
      ["q0.99", quantiles],
      ["exceed20", rows.map(({ scale }) => Math.exp(-20 / scale))],
    ]),
  });
}

test("two years of calibrated forecasts leave the band one time in ten, and even then no word calls them low", () => {
  const outside = Array.from({ length: 400 }, (_, seed) => verifiedTruth({ days: 730, seed })).filter(
    ({ calibration }) => {
      const [{ beyond, beyondBand }] = calibration.at(-1).reliability;
      return beyond < beyondBand[0] || beyond > beyondBand[1];
    },
  );
  expect(Math.abs(outside.length - 40)).toBeLessThan(18);
  for (const result of outside.slice(0, 10)) {
    const words = open(evaluationReport(result)).texts("p, figcaption").join(" ");
    expect(words).toContain("outside it in 1 of 1 bin");
    expect(words).not.toMatch(/\blow\b/);
  }
});

test("a few wild stations do not stretch the band over the panel", () => {
  const result = verifiedTruth({
    days: 300,
    stations: 12,
    leads: [24, 48],
    errorAt: (station) => (station === 0 ? 12 : 1),
  });
  expect(result.skillByLead.at(-1).stationBand[0]).toBeLessThan(-1);
  const panel = sectionOf(open(evaluationReport(result)), "Skill by lead time").querySelector("svg.narrow");
  const heights = panel
    .querySelector('[aria-label="area"] path')
    .getAttribute("d")
    .match(/(?<=,)[\d.]+/g)
    .map(Number);
  expect(Math.max(...heights) - Math.min(...heights)).toBeLessThan(Number(panel.getAttribute("height")) / 3);
});

test("the page states the days that were scored, and names no option", () => {
  const time = Array.from({ length: 60 }, (_, i) => Date.UTC(2024, 0, 1 + i));
  const pageOf = (columns) => {
    const own = tableFromColumns({ obs: time.map((_, i) => (i < 3 || i > 57 ? null : i % 7)), ...columns });
    const numbers = new Map([["q0.9", time.map(() => 5)]]);
    return open(evaluationReport(verify({ ...own, numbers }, { highForecasts: true })));
  };
  const { texts } = pageOf({ time });
  expect(texts(".subject")).toEqual(["Scores of 55 rows, from 2024-01-04 to 2024-02-27."]);
  expect(texts("p").filter((text) => text.includes("high forecasts"))).toEqual([
    "Not drawn: too few rows have members or a fcst column to tell the high forecasts by.",
  ]);
  expect(pageOf({}).texts(".subject")).toEqual(["Scores of 55 rows, with no dates."]);
  expect(page.texts(".subject")[0]).toContain("from 2015-01-01 to 2017-12-31");
});

test("the reliability plot counts the exceedances that the scores do, however many days are dry", () => {
  const obs = Array.from({ length: 900 }, (_, i) => +(i % 450 === 0));
  const result = verify({ ...tableFromColumns({ obs }), numbers: new Map([["q0.99", obs.map(() => 0)]]) });
  const { download, texts } = open(evaluationReport(result));
  expect(download("reliability.csv")).toMatchObject([{ beyond: "2", beyond_low: "0" }]);
  expect(texts("td")).toContain("2 of 900");
});

test("chances alone make a page", () => {
  const own = { ...tableFromColumns({ obs: [0, 30, 2] }), numbers: new Map([["exceed20", [0.1, 0.6, 0]]]) };
  expect(open(evaluationReport(verify(own))).texts("h2")).toEqual([
    "How the warnings would have done",
    "The largest events",
    "Warnings of more than 20",
  ]);
});

test("the page counts each warning level's outcomes, and lists the largest events with their chances", () => {
  const table = tableFromColumns({ obs: [0, 30, 2, 45], station: ["A", "A", "B", "B"] });
  const numbers = new Map([["exceed_<red>", [0.2, 0.6, 0, 0.05]]]);
  const thresholds = [
    { station: "A", amount: 20, label: "<red>" },
    { station: "B", amount: 40, label: "<red>" },
  ];
  const { texts } = open(evaluationReport(verify({ ...table, numbers }, { thresholds })));
  const cells = texts("td");
  expect(cells.slice(0, 6)).toEqual(["level “<red>”", "forecast gives 10% or more", "2", "1", "1", "1"]);
  expect(cells.slice(6, 15)).toEqual(["B", "45", "5%*", "A", "30", "60%*", "B", "2", "<0.1%"]);
});
