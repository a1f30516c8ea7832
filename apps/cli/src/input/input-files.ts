import { listFiles } from "@tailcast/io/node";
import type { DataFlags } from "../options";

/** Every file that a command reads its data from, those in folders included. */
export function inputFiles(
  files: readonly string[],
  { observations = [], stations, areas }: DataFlags,
): Promise<string[]> {
  return listFiles([
    ...files,
    ...observations,
    ...[stations, areas].filter((path) => typeof path === "string"),
  ]);
}
