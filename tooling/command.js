// The command, with the code of its packages inside. Finding and linking some 200 modules would take far longer.
import { licences } from "./licences.js";
import { writeQuickStart } from "./quick-start.js";

/** Bundled CommonJS calls `require` for Node's own modules. */
const REQUIRE =
  'import { createRequire as requireFrom } from "node:module";\nconst require = requireFrom(import.meta.url);';

/** The tsup configurations that build the command into `outDir`. `external` names the packages to leave outside. */
export function command(outDir, external, furtherEntries = {}) {
  const common = { outDir, tsconfig: "tsconfig.json", target: "node20" };
  return [
    {
      ...common,
      entry: { main: "apps/cli/src/main.ts", worker: "apps/cli/src/worker.ts", ...furtherEntries },
      format: "esm",
      // The start is written to the same folder at the same time.
      clean: ["!start.cjs"],
      external,
      noExternal: [new RegExp(`^(?!node:|(?:${external.join("|")})$)`)],
      banner: { js: REQUIRE },
      // pnpm would take a file with "licence" in its name for our own, and leave that out.
      esbuildPlugins: [licences(`${outDir}/THIRD-PARTY.txt`)],
      onSuccess: () => writeQuickStart(outDir),
    },
    { ...common, entry: ["apps/cli/src/start.ts"], format: "cjs", banner: { js: "#!/usr/bin/env node" } },
  ];
}
