// The command, with the code of its packages inside. Finding and linking some 200 modules would take far longer.
import { licences } from "./licences.js";

/** Bundled CommonJS calls `require` for Node's own modules. */
const REQUIRE =
  'import { createRequire as requireFrom } from "node:module";\nconst require = requireFrom(import.meta.url);';

/** The tsup configuration that builds the command into `outDir`. `external` names the packages to leave outside. */
export function command(outDir, external, furtherEntries = {}) {
  // jiti loads its compiler from its own files, and only for a plugin in TypeScript.
  const outside = [...external, "jiti"];
  return {
    outDir,
    entry: {
      start: "apps/cli/src/start.ts",
      worker: "apps/cli/src/worker.ts",
      step: "apps/cli/src/step.ts",
      ...furtherEntries,
    },
    tsconfig: "tsconfig.json",
    target: "node20",
    format: "esm",
    clean: true,
    external: outside,
    noExternal: [new RegExp(`^(?!node:|(?:${outside.join("|")})$)`)],
    banner: { js: REQUIRE },
    // pnpm would take a file with "licence" in its name for our own, and leave that out.
    esbuildPlugins: [licences(`${outDir}/THIRD-PARTY.txt`)],
  };
}
