import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { valuesFor } from "../../../packages/core/test/remarks";
import { open } from "../../../packages/report/test/open";
import { changed, csv, LONG_RAIN } from "./advice/inputs";
import { asTotals, runs } from "./advice/series";
import { records, workspace } from "./run";

const { path, tailcast, succeed, json } = workspace();
const inMetres = (rows) =>
  changed(rows, ({ m1, m2, m3 }) => ({ m1: m1 / 1000, m2: m2 / 1000, m3: m3 / 1000 }));
const MORNING = [{ date: "2021-06-01", station: "A", lead: 24, m1: 26, m2: 30, m3: 33 }];
for (const [name, rows] of Object.entries({
  "mm.csv": LONG_RAIN,
  "m.csv": inMetres(LONG_RAIN),
  "today-mm.csv": MORNING,
  "today-m.csv": inMetres(MORNING),
  "storm.csv": changed(MORNING, () => ({ m3: 150 })),
}))
  writeFileSync(path(name), csv(rows));

beforeAll(async () => {
  await succeed("fit", "mm.csv", "--refits=0", "--out=mm.json");
  await succeed("fit", "m.csv", "--refits=0", "--units=m", "--obs-units=mm", "--out=m.json");
});

test("a model of metres gives the chance of heavy rain with no flag, and --strict passes", async () => {
  const run = await tailcast("predict", "m.json", "today-m.csv", "--exceed=20", "--strict");
  const [clean] = await json("predict", "mm.json", "today-mm.csv", "--exceed=20");
  expect(clean.exceed20).toBeGreaterThan(0.4);
  expect(Number(records(run.stdout)[0].exceed20)).toBeCloseTo(clean.exceed20, 6);
  expect([run.status, valuesFor(run, "read-as-training")]).toEqual([0, [{ units: "m" }]]);
  expect(run.stderr).toContain("--units m\n");
});

test.each([
  ["today-m.csv", "1 warning"],
  ["storm.csv", "1 marked row"],
])("--strict exits with 3 after writing the forecast for %s", async (file, doubt) => {
  const out = `${file}.out`;
  const run = await tailcast("predict", "mm.json", file, "--strict", "--quiet", "--out", out);
  expect([run.status, run.stderr]).toEqual([3, expect.stringContaining(`but with ${doubt}`)]);
  expect(readFileSync(path(out), "utf8")).toBe(await succeed("predict", "mm.json", file));
});

test("--strict passes the start of a run of totals, but not a total that falls", async () => {
  const run = (...totals) =>
    csv(
      totals.map((m1, step) => ({
        init_time: "2021-06-01",
        lead: 24 * step,
        m1,
        m2: m1 + step,
        m3: m1 + 2 * step,
      })),
    );
  writeFileSync(path("runs.csv"), csv(asTotals(runs(200))));
  writeFileSync(path("whole.csv"), run(0, 5, 12, 20));
  writeFileSync(path("fallen.csv"), run(0, 5, 12, 2));
  await succeed("fit", "runs.csv", "--refits=0", "--running-totals", "--out=runs.json");
  const outcome = async (file) => {
    const { status, stdout } = await tailcast("predict", "runs.json", file, "--strict", "--running-totals");
    return [status, records(stdout).at(-1).note];
  };
  expect([await outcome("whole.csv"), await outcome("fallen.csv")]).toEqual([
    [0, ""],
    [3, "falling total"],
  ]);
});

test("--strict holds for a warning of fit too", async () => {
  const run = await tailcast("fit", "m.csv", "--method=climatology", "--strict", "--out=doubtful.json");
  expect([run.status, existsSync(path("doubtful.json"))]).toEqual([3, true]);
});

test("the morning's page shows the warning", async () => {
  const { remarks } = await tailcast("predict", "mm.json", "today-m.csv", "--report=page.html");
  const warning = remarks.find(({ severity }) => severity === "warning");
  expect(warning.code).toBe("looks-like-metres");
  expect(open(readFileSync(path("page.html"), "utf8")).texts(".warnings li")).toContain(warning.text);
});

test("inspect shows each fact, and how it was settled", async () => {
  const flags = ["m.csv", "--units=m", "--issue-time=date"];
  expect((await json("inspect", ...flags)).facts).toEqual({
    units: { value: "m", basis: "option" },
    obsUnits: { value: "mm", basis: "data" },
    period: { value: [24], basis: "assumed" },
    obsPeriod: null,
    statistic: { value: "sum", basis: "assumed" },
    obsStatistic: { value: "sum", basis: "assumed" },
    time: { value: "issue", basis: "option" },
    issueTime: { value: ["2020-01-01T00:00:00.000Z", "2020-10-26T00:00:00.000Z"], basis: "option" },
    station: { value: "id", basis: "file" },
  });
  expect(await succeed("inspect", ...flags)).toMatch(
    /issue times +2020-01-01 to 2020-10-26\n.*forecast unit +m, as a flag says\n.*forecast period +24 h, by assumption\n/s,
  );
});

test("a name in a message's advice is one word to a shell", async () => {
  writeFileSync(path("odd.csv"), "Date (it's $HOME),lead,m1\n2021-06-01,24,1");
  expect((await tailcast("inspect", "odd.csv")).stderr).toContain(`--issue-time 'Date (it'\\''s $HOME)'`);
});

test("a covariate that the morning's file lacks is named", async () => {
  writeFileSync(path("wind.csv"), csv(changed(LONG_RAIN, (_, i) => ({ wind: i % 7 }))));
  await succeed("fit", "wind.csv", "--refits=0", "--covariates=wind", "--out=wind.json");
  const run = await tailcast("predict", "wind.json", "today-mm.csv");
  expect([run.status, run.stderr]).toEqual([
    1,
    expect.stringContaining('today-mm.csv has no column "wind", from which the model forecasts; add it'),
  ]);
});
