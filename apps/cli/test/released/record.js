// Records what a release promises: its exports, its flags, and models that it saved with the forecasts that it
// gave from them. Run it once per release, from this folder: node record.js BUILT_CHECKOUT COMMIT.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import ts from "typescript";

const [root, commit] = process.argv.slice(2);
const load = (path) => import(pathToFileURL(resolve(root, path)).href);

const exports = {};
for (const folder of readdirSync(resolve(root, "packages"))) {
  const manifest = JSON.parse(readFileSync(resolve(root, "packages", folder, "package.json"), "utf8"));
  for (const [entry, { import: built }] of Object.entries(manifest.exports)) {
    const declarations = resolve(root, "packages", folder, built.types);
    const program = ts.createProgram([declarations], { noResolve: true, noLib: true });
    const checker = program.getTypeChecker();
    const all = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(declarations)));
    const values = Object.keys(await load(`packages/${folder}/${built.default}`));
    const types = all.map(({ name }) => name).filter((name) => !values.includes(name));
    exports[manifest.name + entry.slice(1)] = { values, types: types.sort() };
  }
}

const help = (...command) =>
  execFileSync(process.execPath, [resolve(root, "apps/cli/bin/tailcast.js"), ...command, "--help"], {
    encoding: "utf8",
  });
const commands = [
  ...help()
    .split("Examples:")[0]
    .matchAll(/^ {2}(?!help)(\w+) /gm),
].map(([, name]) => name);
const flags = Object.fromEntries(
  commands.map((name) => [
    name,
    [...help(name).matchAll(/^ {2}(--[\w-]+(?: <)?)/gm)].map(([, flag]) => flag.replace("<", "VALUE")),
  ]),
);

const { blend, fit, forecastMethod, loadModel, predict, saveModel, selectRows, simulateForecasts } =
  await load("packages/forecast/dist/index.js");
const { default: binned } = await load("examples/binned-threshold.js");
const rain = simulateForecasts({ stations: 2, leads: [24], years: 1, members: 3 });
const table = { ...rain, numbers: new Map([["hres", rain.obs.map((y, row) => Math.round(y) + (row % 3))]]) };
const few = selectRows(table, Int32Array.of(3, 200, 500, 701));
const levels = [0.01, 0.7, 0.995];
const gpdCst = forecastMethod("cst", { tail: "gpd", thresholdLevel: 0.2 });
// Low threshold levels have few curves beneath them, which keeps the files small.
const models = Object.entries({
  "auto for wind, with a covariate": [{ variable: "wind", covariates: ["hres"], thresholdLevel: 0.1 }],
  "scaled with the rule for k, which may have meant Hill's tail": [
    { method: "scaled", k: "rule", thresholdLevel: 0.1 },
  ],
  "auto for another variable": [{ variable: "other", thresholdLevel: 0.3, tail: "pwm" }],
  "cst with a covariate": [
    { method: "cst", covariates: ["hres"], thresholdLevel: 0.1, bandwidth: "yu-jones", k: "mad" },
  ],
  "scaled with a straight threshold, by station": [
    { method: "scaled", threshold: "linear", by: ["station"], predictor: "mean" },
  ],
  "cst with a plugin": [{ method: "cst", threshold: binned }, { threshold: binned }],
  "emos with a plugin that it does not use": [{ method: "emos", threshold: binned }, { threshold: binned }],
  "cst with options of its own": [{ method: gpdCst }, { method: gpdCst }],
  "a weighted blend, whose weights the file may lack": [
    { method: blend([forecastMethod("emos"), forecastMethod("linear")], [9, 1]) },
  ],
}).map(([title, [options, plugins]]) => {
  const text = saveModel(fit(table, { ...options, refits: 0 }));
  const forecasts = predict(loadModel(text, plugins), few, { levels }).quantiles.flatMap(({ values }) => [
    ...values,
  ]);
  return { title, needsPlugin: title === "cst with a plugin", file: JSON.parse(text), forecasts };
});
const columns = {
  time: [...few.time],
  members: Array.from(few.time, (_, row) => few.members.map((member) => member[row])),
  station: Array.from(few.station.codes, (code) => few.station.names[code]),
  hres: [...few.numbers.get("hres")],
};

writeFileSync(`${commit}.names.json`, `${JSON.stringify({ exports, flags }, null, 2)}\n`, { flag: "wx" });
writeFileSync(`${commit}.models.json`, JSON.stringify({ columns, levels, models }), { flag: "wx" });
