// Compiles assembly/ to WebAssembly, and writes it as a module of text, which any bundler or runtime can load.
import { writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";

// Warning 112 is about vectors that cross to JavaScript, and none do.
const flags =
  "-O3 --noAssert --uncheckedBehavior always --runtime stub --enable simd --use abort= --disableWarning 112";
const { error } = await asc.main(["assembly/index.ts", "--outFile", "solver.wasm", ...flags.split(" ")], {
  stderr: process.stderr,
  writeFile(_name, binary) {
    const text = Buffer.from(binary).toString("base64");
    writeFileSync("src/compiled.ts", `// Made by compile.js.\nexport const SOLVER: string = "${text}";\n`);
  },
});
if (error) throw error;
