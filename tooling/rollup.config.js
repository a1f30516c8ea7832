// The types of every library. tsc has declared each source file under .types, and this joins them by entry point.
import { isAbsolute } from "node:path";
import { dts } from "rollup-plugin-dts";
import { entriesOf, LIBRARIES } from "./packages.js";

export default LIBRARIES.map((folder) => ({
  input: entriesOf(folder, (module) => `.types/${module}.d.ts`),
  external: (specifier) => !specifier.startsWith(".") && !isAbsolute(specifier),
  plugins: [dts()],
  output: ["ts", "cts"].map((extension) => ({
    dir: `${folder}/dist`,
    entryFileNames: `[name].d.${extension}`,
    chunkFileNames: `shared.d.${extension}`,
  })),
}));
