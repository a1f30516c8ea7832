// Photographs parts of the reports on simulated rain, into this folder. It needs a built clone, and Chromium at the
// path in CHROMIUM or at Debian's.
import { fileURLToPath } from "node:url";
import { createRandom } from "@tailcast/core";
import { rowsWhere } from "@tailcast/core/internal";
import { evaluate, fit, predict, selectRows, simulateForecasts } from "@tailcast/forecast";
import { evaluationReport, predictionReport } from "@tailcast/report";
import { chromium } from "playwright-core";

const HOUR = 3_600_000;
const WIDTH = 1312;
const STATIONS = 6;
const LEVELS = [
  { amount: 15, label: "yellow" },
  { amount: 30, label: "orange" },
];

/** Made-up places on the way from Flanders to Drenthe. */
function placesOf(names) {
  const random = createRandom(4);
  return names.map((id, i) => {
    const along = i / (names.length - 1);
    return { id, latitude: 50.6 + 2 * along + 0.6 * random(), longitude: 3.6 + 1.6 * along + 1.5 * random() };
  });
}

/** The run of the last year with the most rain on its second day, from a model of the years before. */
function morningPage() {
  const table = simulateForecasts({ stations: STATIONS, leads: [24, 48, 72, 96, 120], years: 4 });
  const rowsOf = (isKept) => selectRows(table, rowsWhere(table.rows, isKept));
  const issueOf = (row) => table.time[row] - table.lead[row] * HOUR;
  const start = Date.parse("2018-01-01");
  const rain = new Map();
  for (const row of rowsWhere(table.rows, (own) => issueOf(own) >= start && table.lead[own] === 48))
    rain.set(
      issueOf(row),
      (rain.get(issueOf(row)) ?? 0) + table.members.reduce((sum, member) => sum + member[row], 0),
    );
  const [[issued]] = [...rain].sort((a, b) => b[1] - a[1]);
  const model = fit(
    rowsOf((row) => table.time[row] < start),
    { refits: 0 },
  );
  const today = { ...rowsOf((row) => issueOf(row) === issued), obs: undefined };
  const prediction = predict(model, today, { thresholds: LEVELS, outlook: true });
  const input = { options: { stations: placesOf(table.station.names) } };
  return predictionReport({ ...today, input }, prediction, { title: "simulated rain" });
}

function scoresPage() {
  const evaluation = evaluate(simulateForecasts(), { methods: ["ensemble", "auto"], exceed: [20] });
  return evaluationReport(evaluation, { units: "mm" });
}

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });
const page = await browser.newPage({ viewport: { width: WIDTH, height: 800 } });

/** Saves the page from the top of one element to the bottom of another. */
async function save(file, first, last) {
  const [from, to] = await Promise.all(
    [first, last].map((selector) => page.locator(selector).first().boundingBox()),
  );
  const clip = { x: 0, y: from.y - 8, width: WIDTH, height: to.y + to.height - from.y + 16 };
  await page.screenshot({ path: fileURLToPath(new URL(file, import.meta.url)), fullPage: true, clip });
}

async function saveSection(file, title) {
  const section = `section:has(h2:text("${title}"))`;
  await save(file, `${section} h2`, `${section} .panels > div`);
}

await page.setContent(morningPage());
await save("morning.png", "h1", ".panels > div");
await page.setContent(scoresPage());
await saveSection("warnings.png", "Warnings of");
await saveSection("reliability.png", "Reliability");
await saveSection("months.png", "By month");
await browser.close();
