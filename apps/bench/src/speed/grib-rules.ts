import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { execute, scratchPath } from "../measure";

/** The statements of ecCodes' `grib_filter` that set some keys. */
export function set(keys: Record<string, string | number>): string {
  return Object.entries(keys)
    .map(([key, value]) => `set ${key} = ${JSON.stringify(value)};`)
    .join("");
}

/** Runs some statements on ecCodes' sample of a regular grid, and gives the path of what they wrote. */
export function writeGrib(name: string, lines: readonly string[]): string {
  const [rules, path] = ["rules", name].map(scratchPath);
  writeFileSync(rules, lines.join("\n"));
  const samples = execute("codes_info", ["-s"]).stdout.trim();
  execute("grib_filter", ["-o", path, rules, join(samples, "regular_ll_sfc_grib2.tmpl")]);
  return path;
}
