// The command's first lines. They are CommonJS, which Node starts sooner than a module.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Script } from "node:vm";

/** A script that is compiled here cannot import by itself. */
function importModule(specifier: string): Promise<unknown> {
  return import(specifier.startsWith("./") ? pathToFileURL(join(__dirname, specifier)).href : specifier);
}

/**
 * A morning's forecast takes less time than compiling its code would. So the build makes one script of the code for two
 * commands, and keeps its bytecode. Another version of Node passes over the bytecode, and compiles the script.
 */
function compiled(name: string): () => void {
  const filename = join(__dirname, `${name}.cjs`);
  const cachedData = readFileSync(join(__dirname, `${name}.bytecode`));
  const run = new Script(readFileSync(filename, "utf8"), { filename, cachedData }).runInThisContext();
  return () => run(require, filename, importModule);
}

/**
 * A fit makes much short-lived garbage, and V8 would take seconds to widen the room for it, step by step. The flag comes
 * after the script has been loaded, since V8 takes no bytecode that was made with other flags.
 */
async function runAtLength(run: () => unknown): Promise<void> {
  const { setFlagsFromString } = await import("node:v8");
  setFlagsFromString("--semi-space-growth-factor=16");
  await run();
}

const command = process.argv[2];
if (["predict", "inspect"].includes(command)) compiled("forecasting")();
else if (["evaluate", "fit"].includes(command)) runAtLength(compiled("learning"));
else runAtLength(() => importModule("./main.js"));
