import { defineConfig } from "tsup";

/** The command with all its packages inside, built from their sources. Run from the root. */
export default defineConfig({
  entry: ["apps/cli/src/main.ts", "apps/cli/src/worker.ts"],
  outDir: "standalone",
  tsconfig: "tsconfig.json",
  format: "esm",
  target: "node20",
  clean: true,
  // piscina starts threads from its own files, so it cannot be bundled. canvas is an option of linkedom that is not used.
  external: ["piscina", "canvas"],
  noExternal: [/^(?!piscina$|canvas$|node:)/],
  banner: {
    js: '#!/usr/bin/env node\nimport { createRequire as requireFrom } from "node:module";\nconst require = requireFrom(import.meta.url);',
  },
});
