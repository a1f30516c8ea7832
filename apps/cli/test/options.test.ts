import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { asFlag } from "@tailcast/core/internal";
import { FOLD_KEYS, MODEL_KEYS } from "@tailcast/forecast/internal";
import { beforeAll, expect, test } from "vitest";
import { valuesFor } from "../../../packages/core/test/remarks";
import { DATA_KEYS } from "../src/data-flags";
import { createProgram } from "../src/program";
import { workspace } from "./run";

const { tailcast, succeed, json, simulate, path } = workspace();
const fit = (...flags) =>
  tailcast("fit", "rain.csv", "--refits", "0", "--out", "model.json", "--quiet", ...flags);
const fitsOf = () => JSON.parse(readFileSync(path("model.json"), "utf8")).groups;

beforeAll(() => simulate("rain.csv", { leads: 24, years: 1, members: 5 }));

test.each([
  [{ option: "obsUnits" }, "--obs-units"],
  [{ option: "variable", value: "other" }, "--variable other"],
  [{ option: "runningTotals", value: true }, "--running-totals"],
  [{ option: "runningTotals", value: false }, "--no-running-totals"],
  [{ option: "shiftObs", value: -24 }, "--shift-obs=-1d"],
  [{ option: "shiftObs", value: 6 }, "--shift-obs=6h"],
  [{ option: "obsPeriod", value: 0 }, "--obs-period instant"],
  [{ option: "missing", value: ["-99"] }, "--missing=-99"],
])("asFlag(%j) is %j", (mention, expected) => {
  expect(asFlag(mention)).toBe(expected);
});

test("a user's text that looks like an option stays as it is", async () => {
  writeFileSync(path("`obs`.csv"), "date,fcst\n2020-01-01,1\n");
  const { stderr } = await tailcast("inspect", "`obs`.csv", "--obs", "gauge");
  expect(stderr).toMatch(/^error: `obs`.csv has no column "gauge" for --obs;/);
});

test("no package speaks of a flag", () => {
  const packages = new URL("../../../packages/", import.meta.url);
  const sources = readdirSync(packages).flatMap((name) =>
    readdirSync(new URL(`${name}/src`, packages), { recursive: true })
      .filter((file) => /(?<!\.test|compiled)\.ts$/.test(file))
      .map((file) => `${name}/src/${file}`),
  );
  expect(sources.length).toBeGreaterThan(100);
  const flags = createProgram().commands.flatMap(({ options }) => options.map(({ long }) => long));
  const anyFlag = new RegExp(`(${flags.join("|")})\\b(?![-+\\])])`);
  expect(sources.filter((file) => anyFlag.test(readFileSync(new URL(file, packages), "utf8")))).toEqual([]);
});

test("every flag of fit and evaluate reaches the library, or is the command's own", () => {
  const own = [
    "out",
    "json",
    "predictions",
    "report",
    "quiet",
    "strict",
    "allow",
    "jobs",
    "shard",
    "thresholds",
  ];
  const passed = [
    ...DATA_KEYS,
    ...MODEL_KEYS,
    ...FOLD_KEYS,
    "method",
    "methods",
    "where",
    "refits",
    "exceed",
    "below",
  ];
  const commands = createProgram().commands.filter((command) => ["fit", "evaluate"].includes(command.name()));
  const names = new Set(commands.flatMap(({ options }) => options.map((option) => option.attributeName())));
  expect([...names].sort()).toEqual([...own, ...passed].sort());
});

test.each([
  ["--threshold", "linear"],
  ["--tail", "gpd"],
  ["--k", "10"],
  ["--bandwidth", "3"],
  ["--threshold-level", "0.9"],
  ["--dry-days", "logistic"],
  ["--predictor", "mean"],
])("emos warns that %s has no effect, even under --quiet", async (flag, value) => {
  const { status, stderr, remarks } = await fit("--method", "emos", flag, value);
  const { text, values } = remarks.find(({ code }) => code === "unused-option");
  expect([status, stderr]).toEqual([0, `warning: ${text}\n`]);
  expect([asFlag(values), values.methods]).toEqual([flag, ["emos"]]);
  expect(text).toContain(flag);
});

test("evaluate and merge give the warning too, and --json holds it", async () => {
  const command = ["evaluate", "rain.csv", "--methods", "ensemble", "--k", "10"];
  const result = await json(...command);
  expect(valuesFor(result, "unused-option")).toMatchObject([{ option: "k", methods: ["ensemble"] }]);
  expect(result.warnings).toEqual([expect.stringContaining("--k ")]);
  await succeed(...command, "--shard", "1/1", "--out", "1.shard");
  expect((await tailcast("merge", "1.shard")).stderr).toContain(`warning: ${result.warnings[0]}\n`);
});

test("the defaults that --help states change nothing", async () => {
  const help = (await succeed("fit", "--help")).replace(/\s+/g, " ");
  const stated = (pattern) => pattern.exec(help)[1];
  const shared = [
    "--k",
    stated(/(\w+) \(the default: the tail's own/),
    "--threshold",
    stated(/([\w-]+) \(the default\), linear/),
  ];
  const defaults = {
    auto: [
      "--bandwidth",
      stated(/auto and scaled default to (\w+)/),
      "--tail",
      stated(/and auto to ([a-z]+)/),
      "--threshold-level",
      stated(/and auto to ([\d.]+),/),
    ],
    cst: [
      "--bandwidth",
      stated(/the rest choose it by (\w+)/),
      "--tail",
      stated(/cst defaults to ([a-z]+)/),
      "--threshold-level",
      stated(/cst defaults to ([\d.]+),/),
    ],
  };
  for (const [method, flags] of Object.entries(defaults)) {
    await fit("--method", method);
    const plain = fitsOf();
    expect(await fit("--method", method, ...shared, ...flags)).toMatchObject({ status: 0, stderr: "" });
    expect(fitsOf()).toEqual(plain);
  }
});

test.each([
  ["predict model.json rain.csv --seed 2", "note", "idle-option", { option: "seed" }],
  ["inspect rain.csv --jobs 2", "note", "idle-option", { option: "jobs" }],
  ["predict model.json rain.csv --tail pwm", "warning", "unused-option", { option: "tail" }],
  ["inspect model.json --obs rain", "note", "idle-option", { option: "obs", where: "on a model file" }],
  [
    "inspect rain.csv --tail pwm",
    "warning",
    "unused-option",
    { option: "tail", where: "on data without --report" },
  ],
  ["inspect rain.csv --sheet one", "warning", "unused-option", { option: "sheet" }],
])("%s says that the flag has no effect", async (command, severity, code, values) => {
  await fit("--method", "climatology");
  const { status, stderr, remarks } = await tailcast(...command.split(" "));
  const remark = remarks.find((own) => own.values.option === values.option);
  expect([status, remark]).toMatchObject([0, { severity, code, values }]);
  expect(stderr).toContain(`${severity}: --${values.option} `);
});

test.each([
  "simulate --years 1 --members 1 --season 01-01:01-05 --seed 2",
  "evaluate rain.csv --methods ensemble --json --folds 2 --where max>1 --jobs 1 --units mm --report r.html",
  "verify rain.csv --json --folds 2 --by none --report r.html",
  "predict model.json rain.csv --format json --exceed 5 --out p.json --report r.html",
  "inspect rain.csv --json --season 01-01:10-01 --tail pwm --report r.html",
])("%s passes the library no option that it does not know", async (command) => {
  await fit("--method", "climatology");
  const { status, stderr, codes } = await tailcast(...command.split(" "));
  const page = command.includes("--report") ? readFileSync(path("r.html"), "utf8") : "";
  expect([status, codes.filter((code) => code.endsWith("-option"))]).toEqual([0, []]);
  // A page has no codes, and an option that is not spelled as a flag stands in backticks.
  expect([page.match(/has no (option|effect)/g), (stderr + page).match(/`/g)]).toEqual([null, null]);
});
