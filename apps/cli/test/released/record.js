// Records what a release promises: its exports, its flags, and models that it saved with the forecasts that it
// gave from them. Run it once per release, from this folder: node record.js BUILT_CHECKOUT COMMIT.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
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

const scratch = mkdtempSync(join(tmpdir(), "tailcast-record-"));
const tailcast = (...args) =>
  execFileSync(process.execPath, [resolve(root, "apps/cli/bin/tailcast.js"), ...args], {
    cwd: scratch,
    encoding: "utf8",
    stdio: "pipe",
  });
const help = (...command) => tailcast(...command, "--help");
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

// Models that the command fitted to a file, with all that it then wrote for the last days of that file.
const archive = simulateForecasts({ stations: 2, leads: [24, 48], years: 2, members: 3 });
/** The simulated rain as the lines of a CSV file, with each value changed, and `unit` after each name. */
function linesOf(change, unit, leads = [24]) {
  const values = [archive.obs, ...archive.members];
  const rows = [...archive.time.keys()].filter((row) => leads.includes(archive.lead[row]));
  return [
    ["date,station,lead", ...["obs", "m1", "m2", "m3"].map((name) => name + unit)].join(),
    ...rows.map((row) =>
      [
        new Date(archive.time[row]).toISOString().slice(0, 10),
        archive.station.names[archive.station.codes[row]],
        archive.lead[row],
        ...values.map((column) => Number(change(column[row], row).toPrecision(5))),
      ].join(),
    ),
  ];
}
const small = "--refits 0 --threshold-level 0.25";
const runs = Object.entries({
  "auto for rain, with two leads and intervals": [
    linesOf((mm) => mm, "", [24, 48]),
    "--refits 10",
    "--exceed 0,10 --interval 0.9",
  ],
  "auto for rain in metres, by flags that it remembers": [
    linesOf((mm) => mm / 1000, ""),
    `${small} --units m --obs-units m --members m1,m2 --missing 9999`,
    "--exceed 10",
  ],
  "auto for flow": [linesOf((mm) => 20 + 5 * mm, " (cfs)"), `${small} --variable flow`, "--exceed 60"],
  "auto for temperature": [
    linesOf((mm, row) => 280 + 8 * Math.sin(row / 233) - 2 * Math.sqrt(mm), " (K)"),
    `${small} --variable temperature`,
    "--exceed 273.15",
  ],
  "auto for a depth in cm that is no rain": [
    linesOf((mm) => 30 + 2 * mm, " (cm)"),
    `${small} --variable other`,
    "--exceed 400",
  ],
  "kernel for wind": [
    linesOf((mm) => 8 + 3 * Math.sqrt(mm), " (kt)"),
    `${small} --variable wind --method kernel`,
    "--exceed 15",
  ],
}).map(([title, [lines, fitFlags, predictFlags]]) => {
  const input = [lines[0], ...lines.slice(-16)].join("\n");
  const flags = ["--levels", levels.join(), ...predictFlags.split(" ")];
  writeFileSync(join(scratch, "past.csv"), lines.join("\n"));
  writeFileSync(join(scratch, "today.csv"), input);
  tailcast("fit", "past.csv", "--out", "model.json", ...fitFlags.split(" "));
  const file = JSON.parse(readFileSync(join(scratch, "model.json"), "utf8"));
  return { title, file, input, flags, output: tailcast("predict", "model.json", "today.csv", ...flags) };
});
rmSync(scratch, { recursive: true });

writeFileSync(`${commit}.names.json`, `${JSON.stringify({ exports, flags }, null, 2)}\n`, { flag: "wx" });
writeFileSync(`${commit}.models.json`, JSON.stringify({ columns, levels, models, runs }), { flag: "wx" });
