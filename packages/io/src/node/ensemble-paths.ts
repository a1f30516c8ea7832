import { existsSync } from "node:fs";
import { groupedBy } from "@tailcast/core/internal";
import { splitEntry } from "../options/added-ensembles";
import { filesAt } from "./list-files";

/** The entries of `addEnsemble` that name columns, and the files of the others by their ensemble. */
export interface EnsemblePaths {
  readonly columns: string[];
  readonly files: { readonly name: string; readonly paths: string[] }[];
}

/** An entry names files if there is such a file, or a folder that holds any. */
export async function ensemblePaths(entries: readonly string[] = []): Promise<EnsemblePaths> {
  const found = await Promise.all(
    entries.map(async (entry) => {
      const { name, where } = splitEntry(entry);
      return { entry, name, paths: existsSync(where) ? await filesAt(where) : [] };
    }),
  );
  const withFiles = groupedBy(
    found.filter(({ paths }) => paths.length > 0),
    ({ name }) => name,
  );
  return {
    columns: found.filter(({ paths }) => paths.length === 0).map(({ entry }) => entry),
    files: Array.from(withFiles, ([name, own]) => ({ name, paths: own.flatMap(({ paths }) => paths) })),
  };
}
