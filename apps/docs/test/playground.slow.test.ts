import { evaluate, loadModel, simulateForecasts } from "@tailcast/forecast";
import { csvChunks, tableColumns } from "@tailcast/io";
import { expect, test } from "vitest";
import { playground } from "./playground-page";

const user = playground();
const { control, morning, settled, slider, texts } = user;
const SMALL = simulateForecasts({ stations: 3, leads: [24, 72], years: 3, members: 5 });

const curve = () => user.page.locator('.playground [aria-description="level 0.99"] path').getAttribute("d");
const score = async () => (await texts("tbody td"))[1];
const csv = (table) => [...csvChunks(tableColumns(table))].join("");
const fileOf = (name, text) => ({ name, mimeType: "text/csv", buffer: Buffer.from(text) });

async function drop(name, text) {
  const dataTransfer = await user.page.evaluateHandle(
    (file) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([file.text], file.name));
      return transfer;
    },
    { name, text },
  );
  await user.page.dispatchEvent(".playground .drop", "drop", { dataTransfer });
  await settled();
}

/** Those of some elements, of the site's page or the morning page, that are wholly on the screen. */
function inView(selectors) {
  return user.page.evaluate((all) => {
    const frame = document.querySelector(".playground iframe");
    return all.filter((selector) => {
      const own = document.querySelector(selector);
      const { top, height } = (own ?? frame.contentDocument.querySelector(selector)).getBoundingClientRect();
      const start = top + (own ? 0 : frame.getBoundingClientRect().top);
      return height > 0 && start > 0 && start + height < innerHeight;
    });
  }, selectors);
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

test("the example gets the library's score, beside its controls, and a station's link leads to its meteogram", async () => {
  await settled();
  const { scores } = evaluate(simulateForecasts(), { methods: ["auto"], levels: [0.99], where: "lead=24" });
  expect(await texts("tbody td:first-child")).toEqual(["auto", "ensemble", "climatology"]);
  expect(await score()).toBe(scores[0].score.toPrecision(4));
  expect(await morning().locator(".opening").textContent()).toMatch(
    /^The greatest risk is at S0\d .* mm, .* once in 100 times/,
  );
  const parts = ["#tuner-k", ".opening", "#station-3", ".playground figure"];
  expect(await inView(parts)).toEqual(["#tuner-k", ".opening"]);
  await morning().locator(".risks a").last().click();
  expect(await inView(parts)).toEqual(["#tuner-k", "#station-3"]);
  await user.view("Curves");
  await expect.poll(() => inView(parts)).toEqual(["#tuner-k", ".playground figure"]);
});

test("the sliders change the curve and score, and a method without them disables them", async () => {
  await drop("small.csv", csv(SMALL));
  await user.view("Curves");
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

test("the last of several quick choices gets the library's score, and no earlier result passes for it", async () => {
  await user.choose(fileOf("first.csv", csv(simulateForecasts({ years: 3, members: 5, seed: 2 }))));
  await drop("small.csv", csv(SMALL));
  await chooseOnceScoring("Lead time", "72");
  await control("Method").selectOption("cst");
  await expect.poll(() => control("Lead time").inputValue(), { timeout: 120_000 }).toBe("72");
  await settled();
  const whileFitting = await control("Level").evaluate(async (select) => {
    select.value = "0.995";
    select.dispatchEvent(new Event("change"));
    await Promise.resolve();
    const results = [...document.querySelectorAll(".playground :is(iframe, figure, table)")];
    return [results.map((own) => own.closest(".stale") !== null), document.querySelector(".bar a")];
  });
  expect(whileFitting).toEqual([[true, true, true], null]);
  await control("Method").selectOption("scaled");
  await slider("k").fill("80");
  await settled();
  const k = Number(await slider("k").getAttribute("aria-valuetext"));
  const { scores } = evaluate(SMALL, { methods: ["scaled"], levels: [0.995], k });
  expect(await score()).toBe(scores.find(({ group }) => group.lead === 72).score.toPrecision(4));
  expect(await texts(".stale")).toEqual([]);
  expect(loadModel(await user.download("model.json")).settings).toMatchObject({ k, levels: [0.995] });
});

test("the morning page follows the thresholds, and Back finds the work as it was left", async () => {
  await drop("small.csv", csv(SMALL));
  await user.type("Thresholds", "heavy");
  await settled();
  expect(await texts("[role=alert]")).toEqual([expect.stringContaining("“Thresholds” must be numbers")]);
  expect([await texts("iframe"), Number(await score()) > 0]).toEqual([[], true]);
  await user.type("Thresholds", "15, 40");
  await settled();
  await morning().locator(".risks a").last().click();

  await user.page.locator(".VPNavBarTitle a").click();
  await user.page.locator(".playground").waitFor({ state: "detached" });
  await user.page.goBack();
  expect(await user.field("Thresholds").inputValue()).toBe("15, 40");
  expect(await morning().locator("h1").textContent()).toContain("small.csv");
  expect(await morning().locator(".risks .levels").allTextContents()).toEqual(["1540", "1540", "1540"]);

  await user.type("Less than", "1");
  await settled();
  expect(await morning().locator(".risks .levels").first().textContent()).toBe("< 1> 15> 40");
});

test("an error names the page's control, and that control mends it", async () => {
  await drop("cold.csv", csv({ ...SMALL, obs: SMALL.obs.map((value) => value - 3) }));
  const [message] = await texts("[role=alert]");
  expect(message).toContain("give “Variable” as temperature");
  expect(message).not.toMatch(/`|--/);
  await control("Variable").selectOption("temperature");
  await settled();
  expect(await texts("[role=alert]")).toEqual([]);
  expect(await morning().locator(".risks tbody tr").count()).toBe(3);
});

test("a file with no members and no fcst is not fitted until its forecast is named", async () => {
  const numbers = new Map([
    ["fold", SMALL.obs.map((_, row) => row % 3)],
    ["guess", SMALL.members[0]],
  ]);
  await drop("columns.csv", csv({ ...SMALL, members: [], numbers }));
  expect(await texts("[role=alert]")).toEqual([
    expect.stringContaining("name the forecast with “Members”, “Predictor” or “Covariates”"),
  ]);
  expect(await texts(":is(iframe, figure, table)")).toEqual([]);
  expect(await user.field("Covariates").isVisible()).toBe(true);
  await control("Predictor").selectOption("guess");
  expect(loadModel(await user.download("model.json")).settings.predictor).toBe("guess");
  expect(await texts("[role=alert]")).toEqual([]);
});

test("a station named like a script stays text, and a bad file leaves only its message", async () => {
  const name = "<script>window.isRun=true</script>";
  await drop(`${name}.csv`, csv({ ...SMALL, station: { ...SMALL.station, names: [name, "b", "c"] } }));
  expect((await texts(".overview"))[0]).toContain(`stations: ${name}`);
  expect(await morning().locator(".risks").textContent()).toContain(name);
  expect(await texts(":is(script, [role=alert])")).toEqual([]);
  expect(await user.page.evaluate(() => window.isRun)).toBeUndefined();

  await drop("paper.pdf", "%PDF-1.7");
  expect(await texts("[role=alert]")).toEqual([expect.stringContaining("paper.pdf is a PDF")]);
  expect(await texts(":is(iframe, figure, table, a, li)")).toEqual([]);

  await drop("my run.grib2", `GRIB\0\0\0\x02${"\0".repeat(100)}`);
  expect(await texts("[role=alert] pre")).toEqual([
    "tailcast extract 'my run.grib2' --stations stations.csv --observations observed.csv --out table.csv",
  ]);
});
