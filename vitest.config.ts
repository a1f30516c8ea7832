import { fileURLToPath } from "node:url";
import { configDefaults, defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";

const packages = fileURLToPath(new URL("packages", import.meta.url));
/** Tests that need Chromium, the built site or the npm registry. `npm run test:slow` runs them. */
const SLOW = "{packages,apps}/*/{src,test}/**/*.slow.test.ts";
/** The tests allocate much, and run a great deal of code briefly. These save about a tenth of their time. */
const V8_FLAGS = [
  // In megabytes. A heap that starts small is collected often, and each collection throws compiled code away.
  "--min-semi-space-size=32",
  "--max-semi-space-size=32",
  "--initial-old-space-size=512",
  // Deeper inlining takes longer to compile than it gains.
  "--max-inlined-bytecode-size-cumulative=200",
];

/** Starts the files that fit models first, so that none of them is left to run alone at the end. */
class LongFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    const isLong = ({ moduleId }: TestSpecification) => /\/(packages\/forecast|apps\/cli)\//.test(moduleId);
    return (await super.sort(files)).sort((a, b) => Number(isLong(b)) - Number(isLong(a)));
  }
}

export default defineConfig(({ mode }) => {
  // In `npm test` and `npm run test:slow`, @tailcast/* means the built packages: vitest slows sources, by making each import
  // a getter. Any other run reads the sources, so that it needs no new build.
  const [main, subpath] =
    mode === "built" || mode === "slow"
      ? ["dist/index.js", "dist/$2.js"]
      : ["src/index.ts", "src/$2/index.ts"];
  return {
    resolve: {
      alias: [
        { find: /^@tailcast\/([\w-]+)\/(\w+)$/, replacement: `${packages}/$1/${subpath}` },
        { find: /^@tailcast\/([\w-]+)$/, replacement: `${packages}/$1/${main}` },
      ],
    },
    test: {
      include: [mode === "slow" ? SLOW : "{packages,apps}/*/{src,test}/**/*.test.ts"],
      exclude: [...configDefaults.exclude, ...(mode === "slow" ? [] : [SLOW])],
      server: { deps: { external: [/\/packages\/[\w-]+\/dist\//] } },
      // A guard against hangs only: no test measures time.
      testTimeout: 420_000,
      hookTimeout: 420_000,
      // Some slow files leave a large process behind, so each gets its own.
      isolate: mode === "slow",
      maxWorkers: "100%",
      sequence: { sequencer: LongFirst },
      execArgv: V8_FLAGS,
    },
  };
});
