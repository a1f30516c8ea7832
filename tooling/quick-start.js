// Joins the built chunks that `predict` and `inspect` always load into one script, and compiles it. See apps/cli/src/start.ts.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { rollup } from "rollup";

const RECORDER = resolve("tooling/record-bytecode.js");

/** Whatever else is loaded late stays a module of its own, beside the script. */
const onlyQuickCommands = {
  name: "only-quick-commands",
  resolveDynamicImport: (specifier) => (/^\.\/(?:predict|inspect)-/.test(specifier) ? null : false),
  renderDynamicImport: () => ({ left: "importModule(", right: ")" }),
  resolveImportMeta: () => 'require("node:url").pathToFileURL(__filename).href',
};

/** Node reads a script faster if it has only ASCII. */
function inAscii(source) {
  return source.replace(
    /[\u0080-\uffff]/g,
    (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** V8 compiles a function when it is first called, so the bytecode is taken after a forecast from simulated data. */
function writeBytecode(folder) {
  const cwd = mkdtempSync(join(tmpdir(), "tailcast-build-"));
  const node = (...args) => execFileSync(process.execPath, args, { cwd, stdio: "pipe" });
  const main = resolve(folder, "main.js");
  try {
    node(main, "simulate", "--years", "1", "--leads", "24,48", "--members", "9", "--out", "rain.csv");
    node(main, "fit", "rain.csv", "--refits", "0", "--out", "model.json");
    node(
      RECORDER,
      resolve(folder),
      "predict",
      "model.json",
      "rain.csv",
      "--exceed",
      "20",
      "--out",
      "out.csv",
    );
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

export async function writeQuickStart(folder) {
  const build = await rollup({
    input: `${folder}/main.js`,
    external: isBuiltin,
    plugins: [onlyQuickCommands],
    makeAbsoluteExternalsRelative: false,
  });
  const { output } = await build.generate({ format: "cjs", inlineDynamicImports: true });
  const source = `(function (require, __filename, importModule) {\n${output[0].code}\n})`;
  writeFileSync(`${folder}/quick.cjs`, inAscii(source));
  writeBytecode(folder);
}
