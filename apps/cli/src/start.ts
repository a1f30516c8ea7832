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
 * A morning's forecast, or a look at a file, takes less time than compiling its code would. So the build makes one script
 * of that code, and keeps its bytecode. Another version of Node passes over the bytecode, and compiles the script.
 */
function runQuickly(): void {
  const filename = join(__dirname, "quick.cjs");
  const cachedData = readFileSync(join(__dirname, "quick.bytecode"));
  const run = new Script(readFileSync(filename, "utf8"), { filename, cachedData }).runInThisContext();
  run(require, filename, importModule);
}

/** A fit makes much short-lived garbage, and V8 would take seconds to widen the room for it, step by step. */
async function runAtLength(): Promise<void> {
  const { setFlagsFromString } = await import("node:v8");
  setFlagsFromString("--semi-space-growth-factor=16");
  await importModule("./main.js");
}

if (["predict", "inspect"].includes(process.argv[2])) runQuickly();
else runAtLength();
