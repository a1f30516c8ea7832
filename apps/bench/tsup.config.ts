import { defineConfig } from "tsup";

export default defineConfig({
  entry: ["src/main.ts", "src/worker.ts"],
  format: "esm",
  target: "node20",
  clean: true,
  // Bundled, so that the code that made a stored result can be told by its hash.
  noExternal: [/^@tailcast\/(?!io)/],
});
