// A program or a model of any release keeps working. released/record.js wrote the lists; never edit them.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { loadModel, predict, tableFromColumns } from "@tailcast/forecast";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import binned from "../../../examples/binned-threshold.js";
import { createProgram } from "../src/program";
import { records, workspace } from "./run";

const at = (path) => new URL(path, import.meta.url);
const read = (path) => readFileSync(at(path), "utf8");
const releases = readdirSync(at("released")).flatMap((name) => /^(\w+)\.names\.json$/.exec(name)?.[1] ?? []);

const { path, succeed } = workspace();

test("each release is recorded", () => {
  expect(releases.toSorted()).toEqual(["536d3e2", "adde76f"]);
});

test("an editor shows plumbing as deprecated in a main entry, and nothing else", () => {
  const file = fileURLToPath(at("program.ts"));
  const text = `import { createRandom, pick, type Unit } from "@tailcast/core";
    import { rangeOf } from "@tailcast/core/internal";
    import { cst, locationScale } from "@tailcast/cst";
    import { fit, runTask } from "@tailcast/forecast";`;
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getScriptFileNames: () => [file],
    getScriptVersion: () => "1",
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === file ? text : ts.sys.readFile(name)),
    getCompilationSettings: () => ({
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      noLib: true,
      types: [],
    }),
    getDefaultLibFileName: () => "",
  });
  const found = service.getSuggestionDiagnostics(file).filter(({ reportsDeprecated }) => reportsDeprecated);
  expect(found.map(({ start, length }) => text.slice(start, start + length))).toEqual([
    "pick",
    "type Unit",
    "locationScale",
    "runTask",
  ]);
});

describe.each(releases)("release %s", (commit) => {
  const { exports, flags } = JSON.parse(read(`released/${commit}.names.json`));
  const { columns, levels, models, runs = [] } = JSON.parse(read(`released/${commit}.models.json`));

  test.each(Object.entries(exports))(
    "%s is built with all its exports",
    async (specifier, { values, types }) => {
      const [, name, ...entry] = specifier.split("/");
      const folder = `../../../packages/${name}`;
      const built = JSON.parse(read(`${folder}/package.json`)).exports[[".", ...entry].join("/")];
      expect(Object.keys(await import(at(`${folder}/${built.import.default}`).href))).toEqual(
        expect.arrayContaining(values),
      );
      for (const format of [built.import, built.require]) {
        const lists = read(`${folder}/${format.types}`).match(/^export (type )?\{[^}]*\}/gm);
        const declared = lists.flatMap((list) => list.match(/\w+(?=\s*[,}])/g));
        expect(declared).toEqual(expect.arrayContaining([...values, ...types]));
      }
    },
  );

  test.each(Object.entries(flags))("%s takes all its flags", (name, expected) => {
    const { options } = createProgram().commands.find((command) => command.name() === name);
    expect(options.map(({ long, required }) => (required ? `${long} VALUE` : long))).toEqual(
      expect.arrayContaining(expected),
    );
  });

  test.each(models)("its model opens and forecasts as it did: $title", ({ file, needsPlugin, forecasts }) => {
    const model = loadModel(JSON.stringify(file), needsPlugin ? { threshold: binned } : {});
    const { quantiles } = predict(model, tableFromColumns(columns), { levels });
    expect(quantiles.flatMap(({ values }) => [...values])).toEqual(
      forecasts.map((value) => expect.closeTo(value, 10)),
    );
  });

  test.each(runs)("the command writes what it did: $title", async ({ file, input, flags, output }) => {
    writeFileSync(path("model.json"), JSON.stringify(file));
    writeFileSync(path("today.csv"), input);
    const cellsOf = (text, number) =>
      records(text).map((record) =>
        Object.entries(record).map(([name, cell]) => [name, Number(cell) ? number(Number(cell)) : cell]),
      );
    expect(cellsOf(await succeed("predict", "model.json", "today.csv", ...flags), Number)).toEqual(
      cellsOf(output, (value) => expect.closeTo(value, 8)),
    );
  });
});
