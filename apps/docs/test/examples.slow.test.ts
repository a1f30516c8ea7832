// Runs the examples of the manual, the READMEs and --help against the built packages.
import { execFile } from "node:child_process";
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import { createProgram } from "../../cli/src/program";
import { helpExamples } from "../references/cli-page.js";
import { codeBlocks } from "./code-blocks";
import { DOWNLOADS } from "./downloads";

const root = fileURLToPath(new URL("../../..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "tailcast-examples-"));
const env = { ...process.env, NO_COLOR: "1", PATH: join(scratch, "bin") + delimiter + process.env.PATH };

const INTERPRETERS = { js: "node", ts: "node", python: process.env.PYTHON ?? "python3", r: "Rscript" };
const RUNNABLE = ["sh", ...Object.keys(INTERPRETERS)];
/**
 * What a block must use for a "not run" comment to excuse it: an install, a download, a clone, a cluster or a
 * benchmark.
 */
const CANNOT_RUN =
  /\b(p?npm (install|start|test|run|pack)|(apt|conda|brew) install|ecmwf-ens|git clone|sbatch|slurm-\w+\.sh)\b|\.ci\/run/;

const packages = readdirSync(join(root, "packages"));
// cli.md is generated from --help, whose examples are taken from the program itself.
const manual = [".", "packages"]
  .flatMap((folder) => readdirSync(join(root, "apps/docs", folder)).map((name) => join(folder, name)))
  .filter((name) => name.endsWith(".md") && name !== "cli.md");
const program = createProgram();
const isSimulation = (line) => line.startsWith("tailcast simulate");
// Simulating replaces the small example.csv with a large one, so it goes last.
const helpLines = [...new Set([program, ...program.commands].flatMap(helpExamples))].sort(
  (a, b) => isSimulation(a) - isSimulation(b),
);
const pages = [
  ...[
    "README.md",
    "apps/cli/README.md",
    ...packages.map((name) => `packages/${name}/README.md`).filter((name) => existsSync(join(root, name))),
    ...manual.map((name) => `apps/docs/${name}`),
  ].map((name) => ({ name, blocks: codeBlocks(readFileSync(join(root, name), "utf8")) })),
  {
    name: "--help",
    blocks: helpLines.map((code, line) => ({
      language: "sh",
      code,
      line,
    })),
  },
].map((page) => ({ ...page, folder: join(scratch, `page-${page.name.replaceAll("/", "-")}`) }));

const isRun = ({ language, file, reason }) => !reason && (Boolean(file) || RUNNABLE.includes(language));
const fileOf = ({ file, line, language }) => file ?? `line-${line}.${language}`;

function run(cwd, command, ...args) {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env, maxBuffer: Infinity }, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout.slice(-4000)}`)) : resolve(stdout),
    );
  });
}

let typeErrors = "";

beforeAll(async () => {
  for (const folder of ["bin", "node_modules/@tailcast"])
    mkdirSync(join(scratch, folder), { recursive: true });
  for (const name of packages)
    symlinkSync(join(root, "packages", name), join(scratch, "node_modules/@tailcast", name));
  symlinkSync(join(root, "node_modules/@types"), join(scratch, "node_modules/@types"));
  writeFileSync(join(scratch, "package.json"), '{ "type": "module" }');
  env.TAILCAST_BIN = join(root, "apps/cli/bin/tailcast.js");
  writeFileSync(join(scratch, "bin/tailcast"), '#!/bin/sh\nexec node "$TAILCAST_BIN" "$@"\n', {
    mode: 0o755,
  });
  await run(
    scratch,
    "tailcast",
    ..."simulate --years 3 --stations 1 --leads 24,72 --out example.csv".split(" "),
  );

  const files = [];
  for (const { folder, blocks } of pages) {
    mkdirSync(folder);
    for (const block of blocks.filter((block) => isRun(block) && block.language === "ts")) {
      files.push(join(folder, fileOf(block)));
      writeFileSync(files.at(-1), block.code);
    }
  }
  const compilerOptions = {
    strict: true,
    module: "NodeNext",
    target: "ES2022",
    types: ["node"],
    skipLibCheck: true,
  };
  writeFileSync(join(scratch, "tsconfig.json"), JSON.stringify({ compilerOptions, files }));
  await run(scratch, "node", join(root, "node_modules/typescript/bin/tsc")).catch((error) => {
    typeErrors = error.message;
  });
});

afterAll(() => rmSync(scratch, { recursive: true }));

test("the TypeScript examples pass a strict type check", () => {
  expect(typeErrors).toBe("");
});

const plugins = readdirSync(join(root, "examples")).filter((name) => /\.[jt]s$/.test(name));
test.each(plugins)("the plugin tutorial shows examples/%s as it stands", (name) => {
  const shown = pages.flatMap(({ blocks }) => blocks).find(({ file }) => file === name);
  expect(shown.code).toBe(readFileSync(join(root, "examples", name), "utf8"));
});

test.each(pages)("$name skips only what cannot run, and says what covers it", ({ name, blocks }) => {
  const isExcused = ({ language, reason, code }) =>
    reason
      ? language === "r" || CANNOT_RUN.test(code)
      : language === "text" && !CANNOT_RUN.test(code) && !/^(\$ )?tailcast /m.test(code);
  expect(blocks.filter((block) => !isRun(block) && !isExcused(block))).toEqual([]);
  if (existsSync(join(root, name))) {
    const fences = readFileSync(join(root, name), "utf8").match(/```|~~~/g) ?? [];
    expect(fences, "fences that belong to a block").toHaveLength(2 * blocks.length);
  }
});

test.concurrent.each(pages.filter(({ blocks }) => blocks.some(isRun)))(
  "the examples of $name run",
  async ({ name, folder, blocks }) => {
    DOWNLOADS[name]?.(folder);
    copyFileSync(join(scratch, "example.csv"), join(folder, "example.csv"));
    for (const block of blocks.filter(isRun)) {
      if (block.language === "sh" && !block.file) {
        await run(folder, "bash", "-euo", "pipefail", "-c", block.code);
        continue;
      }
      writeFileSync(join(folder, fileOf(block)), block.code);
      if (!block.file) await run(folder, INTERPRETERS[block.language], fileOf(block).replace(/\.ts$/, ".js"));
    }
  },
);
