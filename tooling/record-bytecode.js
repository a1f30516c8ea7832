// Usage: node record-bytecode.js SCRIPT COMMAND ARGUMENT...
// Runs SCRIPT.cjs, which quick-start.js wrote, and then writes the bytecode of all that it ran to SCRIPT.bytecode.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Script } from "node:vm";

const [path] = process.argv.splice(2, 1);
const filename = `${path}.cjs`;
const script = new Script(readFileSync(filename, "utf8"), { filename });
process.on("exit", () => writeFileSync(`${path}.bytecode`, script.createCachedData()));
script.runInThisContext()(createRequire(filename), filename);
