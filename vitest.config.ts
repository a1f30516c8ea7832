import { fileURLToPath } from "node:url";
import { configDefaults, defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));
/** Tests that need Chromium, the built site or the npm registry. `npm run test:slow` runs them. */
const SLOW = "{packages,apps}/*/{src,test}/**/*.slow.test.ts";

export default defineConfig(({ mode }) => ({
  resolve: {
    alias: [
      { find: /^@tailcast\/([\w-]+)\/(\w+)$/, replacement: `${packages}/$1/src/$2/index.ts` },
      { find: /^@tailcast\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
    ],
  },
  test: {
    include: [mode === "slow" ? SLOW : "{packages,apps}/*/{src,test}/**/*.test.ts"],
    exclude: [...configDefaults.exclude, ...(mode === "slow" ? [] : [SLOW])],
    // A guard against hangs only: no test measures time.
    testTimeout: 420_000,
    hookTimeout: 420_000,
    isolate: false,
    maxWorkers: "100%",
  },
}));
