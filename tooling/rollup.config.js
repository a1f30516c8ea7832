// The types of every library. tsc has declared each source file under .types, and this joins them by entry point.
import { isAbsolute } from "node:path";
import { dts } from "rollup-plugin-dts";
import { deprecatedNames } from "./deprecated.js";
import { entriesOf, LIBRARIES } from "./packages.js";

const TAG = "/** @deprecated This is plumbing, or has moved to another package. It keeps working. */";

/** Tags names where the main entry exports them. A tag on the declaration would show under /internal too. */
const markDeprecated = (names) => ({
  name: "mark-deprecated",
  renderChunk(code, { name }) {
    const tagged = (item) => (names.includes(item.split(" ").at(-1)) ? `\n${TAG} ${item}` : item);
    return name === "index"
      ? code.replace(/(?<=^export (?:type )?\{ )[^}]*(?= \})/gm, (list) =>
          list.split(", ").map(tagged).join(", "),
        )
      : null;
  },
});

export default LIBRARIES.map((folder) => ({
  input: entriesOf(folder, (module) => `.types/${module}.d.ts`),
  external: (specifier) => !specifier.startsWith(".") && !isAbsolute(specifier),
  plugins: [dts(), markDeprecated(deprecatedNames(folder))],
  output: ["ts", "cts"].map((extension) => ({
    dir: `${folder}/dist`,
    entryFileNames: `[name].d.${extension}`,
    chunkFileNames: `shared.d.${extension}`,
  })),
}));
