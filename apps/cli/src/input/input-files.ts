import { ensemblePaths } from "@tailcast/io/internal";
import { listFiles } from "@tailcast/io/node";
import type { DataFlags } from "../options";
import type { LevelFlags } from "./read-levels";

/** Every file that a command reads its data from, those in folders included. */
export async function inputFiles(
  files: readonly string[],
  { observations = [], addEnsemble, stations, areas, thresholds }: DataFlags & LevelFlags,
): Promise<string[]> {
  const added = await ensemblePaths(addEnsemble);
  return listFiles([
    ...files,
    ...observations,
    ...added.files.flatMap(({ paths }) => paths),
    ...[stations, areas, thresholds].filter((path) => typeof path === "string"),
  ]);
}
