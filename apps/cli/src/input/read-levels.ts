import type { WarningLevel } from "@tailcast/core";
import { readThresholdsFile } from "@tailcast/io/node";
import type { DataFlags, RunFlags } from "../options";
import { printRemarks } from "../output/print";

/** The flag that names a file of warning levels. */
export interface LevelFlags {
  readonly thresholds?: string;
}

/** The warning levels, if any are asked for, in the unit of the model or the data. */
export async function readLevels(
  flags: LevelFlags & DataFlags & RunFlags,
  toUnits: string | undefined,
): Promise<WarningLevel[] | undefined> {
  if (flags.thresholds === undefined) return undefined;
  const { thresholds, remarks } = await readThresholdsFile(flags.thresholds, {
    encoding: flags.encoding,
    toUnits,
  });
  printRemarks(remarks, flags);
  return thresholds;
}
