import { readFileSync, statSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { launchChromium, watch } from "./browser";
import { records, workspace } from "./run";

const { succeed, simulate, path } = workspace();
const browser = await launchChromium();
afterAll(() => browser.close());

const SCRIPT = "<img src=x onerror=window.ran=1>&lt";
const LABEL = "</title><b>red";
const HOUR = 3_600_000;

/** Keeps the rows of one run of a simulated file. */
function writeRun(from, to, issued) {
  const [header, ...lines] = readFileSync(path(from), "utf8").trim().split("\n");
  const isOfRun = (line) => Date.parse(line.split(",")[0]) - HOUR * line.split(",")[2] === Date.parse(issued);
  writeFileSync(path(to), `${[header, ...lines.filter(isOfRun)].join("\n")}\n`);
}

async function open(name, width) {
  const page = await browser.newPage({ viewport: { width, height: 800 } });
  const url = pathToFileURL(path(name)).href;
  const problems = await watch(page, url);
  await page.goto(url);
  expect(problems).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  return page;
}

describe("the page for 30 stations", () => {
  let forecasts = [];
  let ranked = [];
  const peakOf = (station) =>
    Math.max(
      ...forecasts.filter((row) => row.station === station).map((row) => Number(row[`exceed_${LABEL}`])),
    );

  beforeAll(async () => {
    await simulate("data.csv", { stations: 30, leads: [24, 48, 72], years: 1 });
    writeFileSync(path("data.csv"), readFileSync(path("data.csv"), "utf8").replaceAll("S01", SCRIPT));
    writeRun("data.csv", "today.csv", "2015-08-10");
    const today = readFileSync(path("today.csv"), "utf8");
    writeFileSync(
      path("today.csv"),
      today.replace(/^(2015-08-12,S02,48,[^,]*,[^,]*,[^,]*),.*$/m, "$1,,,,,,,"),
    );
    const names = [SCRIPT, ...Array.from({ length: 29 }, (_, i) => `S${String(i + 2).padStart(2, "0")}`)];
    // From Brittany in the south-west to Lower Saxony, but for S30, which lies in the North Sea.
    const places = names.map((name, i) =>
      name === "S30" ? `${name},55,3` : `${name},${48 + i / 6},${-2 + i / 2.4}`,
    );
    writeFileSync(path("places.csv"), `station,lat,lon\n${places.join("\n")}\n`);
    writeFileSync(path("levels.csv"), `station,amount,label\n*,8,${LABEL}\n${SCRIPT},0.1,${LABEL}\n`);
    await succeed(
      "fit",
      "data.csv",
      "--method",
      "emos",
      "--refits",
      "0",
      "--stations",
      "places.csv",
      "--out",
      "model.json",
    );
    forecasts = records(
      await succeed(
        "predict",
        "model.json",
        "today.csv",
        "--thresholds",
        "levels.csv",
        "--report",
        "page.html",
      ),
    );
    ranked = names.toSorted((a, b) => peakOf(b) - peakOf(a));
  });

  test("the table has every station in the order of the CSV's chances, darkest first, with doubts in place", async () => {
    const page = await open("page.html", 1280);
    expect(await page.locator(".risks tbody th a").allTextContents()).toEqual(ranked);
    expect(await page.locator(".opening").textContent()).toContain(`at ${ranked[0]} on`);
    const darkest = await page
      .locator(".risks tbody tr")
      .evaluateAll((rows) =>
        rows.map((row) =>
          Math.min(
            ...[...row.querySelectorAll("td div[class]")].map((line) =>
              Number(getComputedStyle(line).backgroundColor.match(/\d+/g)[1]),
            ),
          ),
        ),
      );
    expect(darkest).toEqual(darkest.toSorted((a, b) => a - b));
    expect(darkest[0]).toBeLessThan(darkest.at(-1));
    const doubtful = page.locator("tr", { hasText: "S02" });
    expect(await doubtful.locator("small").textContent()).toContain("few members");
    expect(
      await doubtful
        .locator("td")
        .nth(2)
        .evaluate((cell) => getComputedStyle(cell).outlineStyle),
    ).toBe("dashed");
  });

  test("the map puts the stations that the model remembers on land and sea, and a dot leads to its meteogram", async () => {
    const page = await open("page.html", 1280);
    const dots = await page.locator(".maps circle").evaluateAll((all) =>
      all.map((dot) => {
        const point = { x: dot.cx.baseVal.value, y: dot.cy.baseVal.value };
        return {
          ...point,
          name: dot.textContent.split(":")[0],
          isOnLand: document.querySelector(".coast").isPointInFill(new DOMPoint(point.x, point.y)),
        };
      }),
    );
    expect(dots.map(({ name }) => name)).toEqual(ranked.toReversed());
    expect(dots.filter(({ isOnLand }) => !isOnLand).map(({ name }) => name)).toEqual(["S30"]);
    const [west, east] = [SCRIPT, "S29"].map((name) => dots.find((dot) => dot.name === name));
    expect([west.x < east.x, west.y > east.y]).toEqual([true, true]);
    await page.locator(".maps circle").last().click();
    expect(await page.locator(":target h3").textContent()).toBe(ranked[0]);
  });

  test("names and labels stay text", async () => {
    const page = await open("page.html", 375);
    expect(await page.locator("img, b, script").count()).toBe(0);
    for (const part of [".risks", ".maps", ".panels"])
      expect(await page.locator(part).textContent()).toContain(SCRIPT);
    expect(await page.locator(".maps h3").textContent()).toContain(LABEL);
  });

  test("the table scrolls on a screen, and prints whole", async () => {
    const page = await open("page.html", 720);
    const hidden = () => page.locator(".risks .table").evaluate((box) => box.scrollHeight - box.clientHeight);
    expect(await hidden()).toBeGreaterThan(0);
    await page.emulateMedia({ media: "print" });
    expect(await hidden()).toBe(0);
  });

  test("only a table that hides days says so, and its thresholds stay beside the names", async () => {
    const cueOf = async (page) => (await page.locator(".sideways").boundingBox()).height;
    expect(await cueOf(await open("page.html", 1280))).toBe(0);
    const page = await open("page.html", 320);
    expect(await cueOf(page)).toBeGreaterThan(15);
    const places = () =>
      Promise.all(
        [".sideways", "tbody th", ".levels", ".amount"].map(
          async (part) => (await page.locator(`.risks ${part}`).first().boundingBox()).x,
        ),
      );
    const before = await places();
    await page.locator(".risks .table").evaluate((box) => box.scrollTo(1000, 0));
    expect((await places()).map((x, i) => x < before[i] - 1)).toEqual([false, false, false, true]);
  });

  test("a table of one day fills the width of the paper", async () => {
    const lines = readFileSync(path("today.csv"), "utf8").split("\n");
    writeFileSync(
      path("day.csv"),
      lines.filter((line, i) => i === 0 || /^2015-08-11,S/.test(line)).join("\n"),
    );
    await simulate("days.csv", { stations: 30, leads: 24, years: 1 });
    await succeed("fit", "days.csv", "--method", "linear", "--refits", "0", "--out", "day.json");
    await succeed("predict", "day.json", "day.csv", "--exceed", "5", "--report", "day.html");
    const page = await open("day.html", 720);
    await page.emulateMedia({ media: "print" });
    const lefts = await page
      .locator(".risks tbody tr")
      .evaluateAll((rows) => rows.map((row) => row.getBoundingClientRect().left));
    expect(new Set(lefts).size).toBeGreaterThan(1);
  });
});

test("the page for 1,000 stations around the world, 10 leads and three thresholds is under 5 MB", async () => {
  const leads = Array.from({ length: 10 }, (_, i) => 24 * (i + 1));
  await simulate("past.csv", { stations: 1, leads, years: 1, members: 51 });
  await simulate("many.csv", { stations: 1000, leads, years: 1, members: 51, season: "07-02:07-11" });
  writeRun("many.csv", "run.csv", "2015-07-01");
  const names = new Set(records(readFileSync(path("run.csv"), "utf8")).map(({ station }) => station));
  const places = [...names].map((name, i) => `${name},${(i % 25) * 5 - 60},${Math.floor(i / 25) * 9 - 180}`);
  writeFileSync(path("world.csv"), `station,lat,lon\n${places.join("\n")}\n`);
  writeFileSync(path("past.csv"), readFileSync(path("past.csv"), "utf8").replaceAll("S01", [...names][0]));
  await succeed("fit", "past.csv", "--method", "emos", "--refits", "0", "--out", "ten.json");
  await succeed(
    "predict",
    "ten.json",
    "run.csv",
    "--exceed",
    "10,20,50",
    "--stations",
    "world.csv",
    "--report",
    "large.html",
  );
  expect(statSync(path("large.html")).size).toBeLessThan(5e6);
  const page = await open("large.html", 375);
  expect([
    await page.locator(".risks tbody tr").count(),
    await page.locator(".risks tbody td div[class]").count(),
  ]).toEqual([1000, 30_000]);
});
