import type { Options } from "tsup";

/** The build that all packages share: ESM, CommonJS and types. */
export function library(entry: Record<string, string> = {}): Options {
  return {
    entry: { index: "src/index.ts", ...entry },
    format: ["esm", "cjs"],
    target: "es2022",
    dts: true,
    clean: true,
  };
}
