import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { evaluate, loadModel, predict, simulateForecasts } from "@tailcast/forecast";
import { csvChunks, tableColumns } from "@tailcast/io";
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from "vitest";
import { launchChromium, watch } from "../../cli/test/browser";

const site = process.env.TAILCAST_SITE ?? fileURLToPath(new URL("../.vitepress/dist", import.meta.url));
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };
const server = createServer((request, response) => {
  const file = join(site, new URL(request.url, "http://127.0.0.1").pathname);
  if (!extname(file) || !existsSync(file)) return response.writeHead(404).end();
  response.writeHead(200, { "content-type": TYPES[extname(file)] ?? "application/octet-stream" });
  return response.end(readFileSync(file));
});
let browser = null;
let page = null;
let problems = [];

const settled = () => page.waitForSelector('.playground[aria-busy="false"]');
const curve = () => page.locator('.playground [aria-description="level 0.99"] path').getAttribute("d");
const score = () => page.locator(".playground tbody td").nth(1).textContent();
const control = (name) => page.getByRole("combobox", { name });
const slider = (name) => page.getByRole("slider", { name, exact: true });

async function drop(name, text) {
  const dataTransfer = await page.evaluateHandle(
    (file) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([file.text], file.name));
      return transfer;
    },
    { name, text },
  );
  await page.dispatchEvent(".playground .drop", "drop", { dataTransfer });
  await settled();
}

/** Has the page itself make a choice as soon as it starts scoring, as that can be over between two looks from here. */
function chooseOnceScoring(name, value) {
  return control(name).evaluate((select, choice) => {
    const status = document.querySelector(".playground [role=status]");
    new MutationObserver((_, observer) => {
      if (!status.textContent.includes("Scoring")) return;
      observer.disconnect();
      select.value = choice;
      select.dispatchEvent(new Event("change"));
    }).observe(status, { childList: true, characterData: true, subtree: true });
  }, value);
}

beforeAll(async () => {
  if (!existsSync(site)) throw new Error("build the site first: npm run site --prefix apps/docs");
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  browser = await launchChromium();
});
beforeEach(async () => {
  const home = `http://127.0.0.1:${server.address().port}/`;
  page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  problems = await watch(page, home);
  await page.goto(`${home}playground.html`);
  await settled();
});
afterEach(async () => {
  await page.close();
  expect(problems).toEqual([]);
});
afterAll(async () => {
  await browser?.close();
  server.close();
});

test("the sliders change the example's curve and score, and a method without them disables them", async () => {
  expect(await page.locator(".playground tbody td:first-child").allTextContents()).toEqual([
    "auto",
    "ensemble",
    "climatology",
  ]);
  for (const name of ["Bandwidth", "k"]) {
    const before = [await curve(), await score()];
    await slider(name).fill("30");
    await settled();
    expect(await curve()).not.toBe(before[0]);
    expect(await score()).not.toBe(before[1]);
  }
  await control("Method").selectOption("emos");
  expect([await slider("Bandwidth").isDisabled(), await slider("k").isDisabled()]).toEqual([true, true]);
});

test("the last of several quick choices gets the library's score, and its model loads", async () => {
  await chooseOnceScoring("Lead time", "72");
  await control("Method").selectOption("cst");
  await expect.poll(() => control("Lead time").inputValue(), { timeout: 120_000 }).toBe("72");
  await control("Level").selectOption("0.995");
  await control("Method").selectOption("scaled");
  await slider("k").fill("80");
  await settled();
  const k = Number(await slider("k").getAttribute("aria-valuetext"));
  const table = simulateForecasts();
  const { scores } = evaluate(table, { methods: ["scaled"], levels: [0.995], k });
  expect(await score()).toBe(scores.find(({ group }) => group.lead === 72).score.toPrecision(4));

  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "Download the model" }).click(),
  ]);
  const model = loadModel(readFileSync(await download.path(), "utf8"));
  expect(model.settings).toMatchObject({ k, levels: [0.995] });
  expect(predict(model, table).quantiles[0].values.every(Number.isFinite)).toBe(true);
});

test("auto gets the library's score, and the morning page follows the thresholds", async () => {
  const { scores } = evaluate(simulateForecasts(), { methods: ["auto"], levels: [0.99] });
  expect(await score()).toBe(scores.find(({ group }) => group.lead === 24).score.toPrecision(4));
  const morning = page.frameLocator(".playground iframe");
  expect(await morning.locator(".opening").textContent()).toMatch(
    /^The greatest risk is at S0\d .* once in 100 times/,
  );
  const thresholds = page.getByRole("textbox", { name: "Thresholds" });
  await thresholds.fill("15, 40");
  await thresholds.press("Enter");
  await settled();
  expect(await morning.locator(".risks .levels").allTextContents()).toEqual(new Array(3).fill("15 mm40 mm"));
  await thresholds.fill("heavy");
  await thresholds.press("Enter");
  await settled();
  expect(await page.locator(".playground").textContent()).toContain("“Thresholds” must be numbers");
  await thresholds.fill("15, 40");
  await thresholds.press("Enter");
  await settled();
});

test("a message names the page's control, and that control mends the problem", async () => {
  const table = simulateForecasts({ stations: 1, leads: [24], years: 3, members: 5 });
  await drop(
    "cold.csv",
    [...csvChunks(tableColumns({ ...table, obs: table.obs.map((value) => value - 3) }))].join(""),
  );
  const message = await page.getByRole("alert").textContent();
  expect(message).toContain("give “Variable” as temperature");
  expect(message).not.toMatch(/`|--/);
  await control("Variable").selectOption("temperature");
  await settled();
  expect(await page.locator(".playground [role=alert]").count()).toBe(0);
  expect(await page.frameLocator(".playground iframe").locator(".risks tbody tr").count()).toBe(1);
});

test("a bad file gives a message, and a station named like a script stays text", async () => {
  await drop("paper.pdf", "%PDF-1.7");
  expect(await page.getByRole("alert").textContent()).toContain("paper.pdf is a PDF");
  expect(await page.locator(".playground figure").count()).toBe(0);

  const name = "<script>window.isRun=true</script>";
  const table = simulateForecasts({ stations: 1, leads: [24], years: 3, members: 5 });
  const columns = tableColumns({ ...table, station: { ...table.station, names: [name] } });
  await drop("simulated.csv", [...csvChunks(columns)].join(""));
  expect(await page.locator(".playground .overview").textContent()).toContain(name);
  expect(await page.locator(".playground script, .playground [role=alert]").count()).toBe(0);
  expect(await page.evaluate(() => window.isRun)).toBeUndefined();
  expect(Number(await score())).toBeGreaterThan(0);
});
