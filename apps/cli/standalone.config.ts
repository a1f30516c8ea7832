import { defineConfig } from "tsup";

/** The command with all its packages inside, built from their sources. Run from the root. */
export default defineConfig({
  entry: {
    main: "apps/cli/src/main.ts",
    worker: "apps/cli/src/worker.ts",
    decoder: "packages/grib/src/decoder/main.ts",
  },
  outDir: "standalone",
  tsconfig: "tsconfig.json",
  format: "esm",
  target: "node20",
  clean: true,
  // piscina starts threads from its own files, and koffi is native, so they cannot be bundled.
  // canvas is an option of linkedom that is not used.
  external: ["piscina", "koffi", "canvas"],
  noExternal: [/^(?!piscina$|koffi$|canvas$|node:)/],
  banner: {
    js: '#!/usr/bin/env node\nimport { createRequire as requireFrom } from "node:module";\nconst require = requireFrom(import.meta.url);',
  },
});
