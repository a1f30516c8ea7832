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
 * A morning's forecast takes less time than compiling its code would, so the build makes one script of that code and
 * keeps its bytecode. Another version of Node passes over the bytecode, and compiles the script.
 */
function runPredict(): void {
  const filename = join(__dirname, "predict.cjs");
  const cachedData = readFileSync(join(__dirname, "predict.bytecode"));
  const run = new Script(readFileSync(filename, "utf8"), { filename, cachedData }).runInThisContext();
  run(require, filename, importModule);
}

if (process.argv[2] === "predict") runPredict();
else importModule("./main.js");
