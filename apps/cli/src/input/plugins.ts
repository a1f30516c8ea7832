import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { messageOf, TailcastError } from "@tailcast/core";
import { ESTIMATOR_NAMES, type Plugins } from "@tailcast/forecast";
import { resolve as resolveImport } from "import-meta-resolve";
import type { PluginFlags } from "../flags";

type Kind = keyof PluginFlags;

/** A path from the working folder, or else a package installed there. Never a URL. */
function locate(kind: Kind, specifier: string): string {
  if (existsSync(specifier)) return pathToFileURL(resolve(specifier)).href;
  try {
    const url = resolveImport(specifier, pathToFileURL(join(process.cwd(), "index.js")).href);
    if (url.startsWith("file:") && existsSync(new URL(url))) return url;
  } catch {
    // Not installed: reported below, together with the other ways out.
  }
  const names = ESTIMATOR_NAMES[kind].join(", ");
  throw new TailcastError(
    "BAD_OPTION",
    `--${kind} "${specifier}" is no file or installed package; give one, or choose from ${names}`,
  );
}

async function load<K extends Kind>(kind: K, specifier: string | undefined): Promise<Plugins[K]> {
  if (specifier === undefined || ESTIMATOR_NAMES[kind].includes(specifier)) return specifier;
  const module = await import(locate(kind, specifier)).catch((cause: unknown) => {
    if (cause instanceof TailcastError) throw cause;
    throw new TailcastError("BAD_PLUGIN", `--${kind} ${specifier} could not be loaded: ${messageOf(cause)}`, {
      cause,
    });
  });
  // A module compiled to CommonJS nests its default export.
  const plugin = module.default?.default ?? module.default;
  if (typeof plugin?.name === "string" && typeof plugin.fit === "function") return plugin;
  throw new TailcastError(
    "BAD_PLUGIN",
    `--${kind} ${specifier} must have a default export with a name and a fit() method`,
  );
}

/** Imports the plugins that the flags name. Only the command line can name code to run; a model file cannot. */
export async function loadPlugins(flags: PluginFlags): Promise<Plugins> {
  return { threshold: await load("threshold", flags.threshold), tail: await load("tail", flags.tail) };
}
