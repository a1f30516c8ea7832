import { listFiles } from "@tailcast/io/node";
import type { DataFlags } from "../options";
import type { LevelFlags } from "./read-levels";

/** Every file that a command reads its data from, those in folders included. */
export function inputFiles(
  files: readonly string[],
  { observations = [], stations, areas, thresholds }: DataFlags & LevelFlags,
): Promise<string[]> {
  return listFiles([
    ...files,
    ...observations,
    ...[stations, areas, thresholds].filter((path) => typeof path === "string"),
  ]);
}
