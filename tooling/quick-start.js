// Joins the built chunks that some commands always load into one script, and compiles it. See apps/cli/src/start.ts.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { rollup } from "rollup";

const RECORDER = resolve("tooling/record-bytecode.js");

/** Each script's commands, and the run on simulated data whose bytecode is kept, as V8 compiles a function when it is first called. */
const SCRIPTS = {
  forecasting: {
    commands: ["predict", "inspect"],
    run: "predict model.json rain.csv --exceed 20 --out out.csv",
  },
  learning: { commands: ["evaluate", "fit"], run: "evaluate rain.csv --folds 2 --jobs 1" },
};
const PREPARATION = [
  "simulate --years 2 --leads 24,48 --members 9 --out rain.csv",
  "fit rain.csv --refits 0 --out model.json",
];

/** Whatever else is loaded late stays a module of its own, beside the script. */
const onlyCommands = (commands) => ({
  name: "only-commands",
  resolveDynamicImport: (specifier) =>
    new RegExp(`^\\./(?:${commands.join("|")})-`).test(specifier) ? null : false,
  renderDynamicImport: () => ({ left: "importModule(", right: ")" }),
  resolveImportMeta: () => 'require("node:url").pathToFileURL(__filename).href',
});

/** Node reads a script faster if it has only ASCII. */
function inAscii(source) {
  return source.replace(
    /[\u0080-\uffff]/g,
    (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

async function writeScript(folder, name) {
  const build = await rollup({
    input: `${folder}/main.js`,
    external: isBuiltin,
    plugins: [onlyCommands(SCRIPTS[name].commands)],
    makeAbsoluteExternalsRelative: false,
  });
  const { output } = await build.generate({ format: "cjs", inlineDynamicImports: true });
  const source = `(function (require, __filename, importModule) {\n${output[0].code}\n})`;
  writeFileSync(`${folder}/${name}.cjs`, inAscii(source));
}

function writeBytecode(folder) {
  const cwd = mkdtempSync(join(tmpdir(), "tailcast-build-"));
  const node = (...args) => execFileSync(process.execPath, args, { cwd, stdio: "pipe" });
  try {
    for (const command of PREPARATION) node(resolve(folder, "main.js"), ...command.split(" "));
    for (const [name, { run }] of Object.entries(SCRIPTS))
      node(RECORDER, resolve(folder, name), ...run.split(" "));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

export async function writeQuickStart(folder) {
  for (const name of Object.keys(SCRIPTS)) await writeScript(folder, name);
  writeBytecode(folder);
}
