import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import { launchChromium, watch } from "./browser";
import { records, workspace } from "./run";

const { spawned, simulate, path } = workspace();
const SCRIPT = "<script>window.ran=1</script>";
const FORMULA = "=1+1";
const EVALUATE = ["evaluate", "data.csv", "--methods", "ensemble,linear", "--levels", "0.9,0.99"];
const DIAGNOSTICS = ["Quantile curves", "Hill plot", "QQ plot", "Bandwidth curve"];
const browser = await launchChromium();

function run(...args) {
  const { status, stdout, stderr } = spawned(...args);
  expect(status, stderr).toBe(0);
  return stdout;
}

beforeAll(async () => {
  await simulate("data.csv", { leads: [24, 72], season: "04-15:10-15" });
  const data = readFileSync(path("data.csv"), "utf8");
  writeFileSync(path("data.csv"), data.replaceAll("S01", SCRIPT).replaceAll("S02", FORMULA));
  run(
    "fit",
    "data.csv",
    "--method",
    "linear",
    "--by",
    "lead,station",
    "--refits",
    "0",
    "--out",
    "model.json",
  );
}, 120_000);
afterAll(() => browser.close());

/** Writes a report, opens it at the width of a phone, and checks what must hold for every report. */
async function open(...args) {
  const stdout = run(...args, "--report", "report.html");
  const page = await browser.newPage({ viewport: { width: 375, height: 700 } });
  const url = pathToFileURL(path("report.html")).href;
  const problems = await watch(page, url);
  await page.goto(url);
  expect(problems).toEqual([]);
  expect(await page.locator("script").count()).toBe(0);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  expect(
    await page.locator(".panels").evaluateAll((all) => all.map((one) => one.innerHTML).join()),
  ).not.toMatch(/NaN|Infinity/);
  return { page, stdout, figures: await page.locator("section:has(figure) h2").allTextContents() };
}

async function download(page, name) {
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    page.getByText(`Download ${name}`).click(),
  ]);
  return records(readFileSync(await file.path(), "utf8"));
}

test("evaluate --report opens with the verdict, and its downloads hold the scores", async () => {
  const { page, stdout, figures } = await open(...EVALUATE, "--json");
  const { comparisons, skillByLead } = JSON.parse(stdout);
  const { method, against, skillDifference } = comparisons.find(({ level }) => level === null);
  const verdict = await page.locator(".opening").textContent();
  expect(verdict).toContain(`The best method is ${method}`);
  expect(verdict).toContain(`leads ${against} by ${skillDifference.toFixed(3)}`);
  expect(figures).toEqual([
    "Skill by lead time",
    "Skill of high forecasts by lead time",
    "Reliability",
    "By station",
    "By month",
    "Whole distributions",
    `Quantile curves of ${method}`,
    `The tail of ${method}`,
  ]);
  const rows = await download(page, "skill-by-lead-time.csv");
  expect(rows.map(({ skill }) => Number(skill))).toEqual(skillByLead.map(({ skill }) => skill));
  expect([rows[0].worst_station, rows[0].best_station].sort()).toEqual([`'${FORMULA}`, SCRIPT]);
});

test.each([["data.csv"], ["one-lead.csv"]])(
  "in the plots of %s, no triangle lies within its scale",
  async (file) => {
    const lines = readFileSync(path("data.csv"), "utf8").split("\n");
    writeFileSync(path("one-lead.csv"), lines.filter((line) => line.split(",")[2] !== "72").join("\n"));
    const { page } = await open(
      "evaluate",
      file,
      "--methods",
      "ensemble",
      "--levels",
      "0.999",
      "--exceed",
      "20",
    );
    const triangles = await page.locator("svg.narrow").evaluateAll((plots) =>
      plots.flatMap((plot) =>
        [...plot.querySelectorAll("text")]
          .filter((text) => /^[▼▲◀▶]/.test(text.textContent))
          .map((text) => {
            const sign = text.textContent[0];
            const box = text.getBoundingClientRect();
            const grid = plot.querySelector(`[aria-label="${"▼▲".includes(sign) ? "y" : "x"}-grid"]`);
            const { top, bottom, left, right } = grid.getBoundingClientRect();
            const gaps = {
              "▼": box.top - bottom,
              "▲": top - box.bottom,
              "◀": left - box.right,
              "▶": box.left - right,
            };
            return { sign, gap: gaps[sign] };
          }),
      ),
    );
    expect(new Set(triangles.map(({ sign }) => sign)).size).toBeGreaterThan(file === "data.csv" ? 1 : 2);
    expect(triangles.filter(({ gap }) => gap < 3)).toEqual([]);
  },
);

test("high forecasts score as verify scores the rows above the top member's 60% quantile", async () => {
  const rows = records(readFileSync(path("data.csv"), "utf8"));
  const [lead, members] = [/^lead/, /^m\d+$/].map((name) =>
    Object.keys(rows[0]).filter((key) => name.test(key)),
  );
  const tops = rows
    .filter((row) => row[lead[0]] === "24")
    .map((row) => Math.max(...members.map((name) => row[name])));
  const bar = tops.sort((a, b) => a - b)[Math.ceil(0.6 * tops.length) - 1];
  const { scores } = JSON.parse(run("verify", "data.csv", "--where", `max>${bar},lead=24`, "--json"));
  const expected = scores.find(({ method }) => method === "ensemble");
  const { page } = await open("verify", "data.csv", "--jobs", "2");
  const [first] = await download(page, "skill-of-high-forecasts-by-lead-time.csv");
  expect(Number(first.n)).toBe(expected.n);
  expect(Number(first.skill)).toBeCloseTo(expected.skill, 10);
});

test("merge --report has the high forecasts of one run", async () => {
  const name = "skill-of-high-forecasts-by-lead-time.csv";
  const whole = await download((await open(...EVALUATE)).page, name);
  for (const shard of [1, 2]) run(...EVALUATE, "--shard", `${shard}/2`, "--out", `${shard}.shard`);
  expect(await download((await open("merge", "1.shard", "2.shard")).page, name)).toEqual(whole);
});

test("inspect --report draws data and models, and a station's name stays text", async () => {
  expect((await open("inspect", "data.csv", "--seed", "2")).figures).toEqual(DIAGNOSTICS);
  const { page, figures } = await open("inspect", "model.json");
  expect(figures).toEqual(["Quantile curves"]);
  expect(await page.locator("table").textContent()).toContain(SCRIPT);
});

test("the plots of cst come only where it wins, and a row of panels fills a desktop", async () => {
  const { page, figures } = await open(
    "evaluate",
    "data.csv",
    "--methods",
    "cst,climatology",
    "--levels",
    "0.9,0.99",
  );
  expect(figures.slice(-4)).toEqual(DIAGNOSTICS);
  await page.setViewportSize({ width: 1280, height: 800 });
  const rightEdges = await page
    .locator(".panels")
    .evaluateAll((all) =>
      all.map((panels) =>
        Math.max(...[...panels.querySelectorAll("svg")].map((svg) => svg.getBoundingClientRect().right)),
      ),
    );
  expect(Math.min(...rightEdges)).toBeGreaterThan(1200);
});

test.each([
  [["evaluate", "absent.csv", "--report", "nowhere/bad.html"], /nowhere/],
  [["inspect", "absent.csv", "--report", "data.csv"], /ends in \.html/],
  [
    ["predict", "model.json", "data.csv", "--variable", "wind", "--report", "bad.html"],
    /model of precipitation/,
  ],
])("%j fails before any work", (args, message) => {
  const { status, stderr } = spawned(...args);
  expect(status).not.toBe(0);
  expect(stderr).toMatch(message);
  expect(existsSync(path("bad.html"))).toBe(false);
});
