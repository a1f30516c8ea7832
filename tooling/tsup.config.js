// The JavaScript of every package and app. One process builds them all, as starting one costs more than bundling.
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
});

const app = (folder) => ({
  ...bundle(folder),
  entry: [`${folder}/src/main.ts`, `${folder}/src/worker.ts`],
  format: "esm",
  target: "node20",
});

export default [
  ...LIBRARIES.map(library),
  app("apps/cli"),
  {
    ...app("apps/bench"),
    // Bundled, so that the code that made a stored result can be told by its hash. This tsconfig finds their sources.
    noExternal: [/^@tailcast\/(?!io)/],
    tsconfig: "tsconfig.json",
  },
];
