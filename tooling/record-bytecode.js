// Usage: node record-bytecode.js FOLDER predict ARGUMENT...
// Runs the script that quick-start.js wrote to FOLDER, and then writes the bytecode of all that it ran beside it.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Script } from "node:vm";

const [folder] = process.argv.splice(2, 1);
const filename = join(folder, "quick.cjs");
const script = new Script(readFileSync(filename, "utf8"), { filename });
process.on("exit", () => writeFileSync(join(folder, "quick.bytecode"), script.createCachedData()));
script.runInThisContext()(createRequire(filename), filename);
