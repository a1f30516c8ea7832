// Compiles each package's assembly/ to WebAssembly, and writes it as a module of text, which any bundler can load.
import { existsSync, writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";
import { LIBRARIES } from "./packages.js";

// Warning 112 is about vectors that cross to JavaScript, and none do.
const FLAGS =
  "-O3 --noAssert --uncheckedBehavior always --runtime stub --enable simd --importMemory --use abort= --disableWarning 112";

for (const folder of LIBRARIES.filter((library) => existsSync(`${library}/assembly`))) {
  const { error } = await asc.main(
    [`${folder}/assembly/index.ts`, "--outFile", "out.wasm", ...FLAGS.split(" ")],
    {
      stderr: process.stderr,
      writeFile(_name, binary) {
        const text = Buffer.from(binary).toString("base64");
        const code = `// Made by tooling/compile-assembly.js.\nexport const COMPILED: string = "${text}";\n`;
        writeFileSync(`${folder}/src/compiled.ts`, code);
      },
    },
  );
  if (error) throw error;
}
