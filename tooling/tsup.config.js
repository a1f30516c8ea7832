// The JavaScript of every package and app. One process builds them all, as starting one costs more than bundling.
import { basename } from "node:path";
import { command } from "./command.js";
import { dependenciesOf, entriesOf, LIBRARIES } from "./packages.js";

const bundle = (folder) => ({
  outDir: `${folder}/dist`,
  external: dependenciesOf(folder),
  tsconfig: "tsconfig.base.json",
  // The types are written to the same folder at the same time.
  clean: ["!*.d.{ts,cts}"],
});

const library = (folder) => ({
  ...bundle(folder),
  entry: entriesOf(folder, (module) => `${module}.ts`),
  format: ["esm", "cjs"],
  target: "es2022",
  // Node imports JSON only with its attribute, which this target would otherwise lose.
  esbuildOptions(options) {
    options.supported = { ...options.supported, "import-attributes": true };
  },
});

const ARCHIVE = "packages/archive";
const CORE = "packages/core";
const GRIB = "packages/grib";

/**
 * These modules of core make tables as they load, so a user's bundler can drop one only as a whole file. As entries they
 * get files of their own, and a program that only fits a tail carries no table of units.
 */
const CORE_TABLES = ["marks", "variables", "table/units", "table/unit-kinds"];

export default [
  ...LIBRARIES.filter((folder) => ![ARCHIVE, CORE, GRIB].includes(folder)).map(library),
  {
    ...library(CORE),
    esbuildOptions(options, context) {
      library(CORE).esbuildOptions(options);
      if (context.format !== "esm") return;
      const tables = CORE_TABLES.map((module) => [basename(module), `${CORE}/src/${module}.ts`]);
      options.entryPoints = { ...options.entryPoints, ...Object.fromEntries(tables) };
    },
  },
  {
    ...library(GRIB),
    // The decoder runs as a process of its own, which the library finds from its own place, in either format.
    entry: { ...library(GRIB).entry, decoder: `${GRIB}/src/decoder/main.ts` },
    shims: true,
  },
  {
    ...library(ARCHIVE),
    entry: { ...library(ARCHIVE).entry, thread: `${ARCHIVE}/src/thread.ts` },
    shims: true,
  },
  // piscina starts threads from its own files.
  command("apps/cli/dist", [
    "piscina",
    "@tailcast/archive",
    "@tailcast/archive/internal",
    "@tailcast/grib",
    "@tailcast/report",
  ]),
  {
    ...bundle("apps/bench"),
    entry: ["apps/bench/src/main.ts", "apps/bench/src/worker.ts"],
    format: "esm",
    target: "node20",
    // Bundled, so that the code that made a stored result can be told by its hash. This tsconfig finds their sources.
    noExternal: [/^@tailcast\/(?!io)/],
    tsconfig: "tsconfig.json",
  },
];
