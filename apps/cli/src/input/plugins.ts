import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { TailcastError } from "@tailcast/core";
import { messageOf } from "@tailcast/core/internal";
import type { Plugins } from "@tailcast/forecast";
import { ESTIMATOR_NAMES, PLUGIN_KEYS } from "@tailcast/forecast/internal";
import { flagName } from "../data-flags";
import type { PluginFlags } from "../options";

/** A path from the working folder, or else a package installed there. Never a URL. */
async function locate(specifier: string): Promise<string | undefined> {
  if (specifier !== "" && existsSync(specifier)) return pathToFileURL(resolve(specifier)).href;
  const { resolve: resolveImport } = await import("import-meta-resolve");
  try {
    const url = resolveImport(specifier, pathToFileURL(join(process.cwd(), "index.js")).href);
    return url.startsWith("file:") && existsSync(new URL(url)) ? url : undefined;
  } catch {
    return undefined;
  }
}

/** The default export of a module. Only the command line can name code to run; a model file cannot. */
export async function importPlugin<Plugin>(
  option: string,
  specifier: string,
  builtIns: readonly string[],
): Promise<Plugin> {
  const flag = flagName(option);
  const url = await locate(specifier);
  if (url === undefined) {
    throw new TailcastError(
      "BAD_OPTION",
      `${flag} "${specifier}" is no file or installed package; give one, or choose from ${builtIns.join(", ")}`,
    );
  }
  const module = await import(url).catch((cause: unknown) => {
    throw new TailcastError("BAD_PLUGIN", `${flag} ${specifier} could not be loaded: ${messageOf(cause)}`, {
      cause,
    });
  });
  // A module compiled to CommonJS nests its default export.
  const plugin = module.default?.default ?? module.default;
  const entry = option === "bandwidth" ? "select" : "fit";
  if (typeof plugin?.name === "string" && typeof plugin[entry] === "function") return plugin;
  throw new TailcastError(
    "BAD_PLUGIN",
    `${flag} ${specifier} must have a default export with a name and a ${entry}() method`,
  );
}

/** The estimators that the flags give, with each module imported. */
export async function loadEstimators(flags: PluginFlags): Promise<Plugins> {
  const plugins: Record<string, unknown> = {};
  for (const key of PLUGIN_KEYS) {
    const given = flags[key];
    const isModule = typeof given === "string" && !ESTIMATOR_NAMES[key].includes(given);
    if (given !== undefined)
      plugins[key] = isModule ? await importPlugin(key, given, ESTIMATOR_NAMES[key]) : given;
  }
  return plugins;
}
