import type { WarningLevel } from "@tailcast/core";
import { about } from "@tailcast/core/internal";
import { MOST_COPIED_ROWS, sharedColumn } from "@tailcast/forecast/internal";
import type { Reading } from "@tailcast/io";
import { readData } from "../input/read-data";
import { type LevelFlags, readLevels } from "../input/read-levels";
import type { DataFlags, ModelFlags, RunFlags, ShardFlags } from "../options";
import { mostThreads } from "./jobs";

/**
 * Reads the data to learn from and any warning levels, and plans work on it. Only the plan keeps the table, and no longer than it needs to.
 * A large table's members end up in memory that threads share, as tasks point into them.
 */
export async function planOnData<Plan>(
  files: readonly string[],
  flags: DataFlags & ModelFlags & RunFlags & ShardFlags & LevelFlags,
  plan: (reading: Reading, thresholds?: WarningLevel[]) => Plan,
): Promise<Plan> {
  const hasThreads = mostThreads(flags) > 1;
  const reading = await readData(files, flags, flags, hasThreads);
  const thresholds = await readLevels(flags, reading.table.units);
  const members = reading.table.members as Float64Array[];
  // Those that were not read into it are replaced one by one, so that the table is never there twice.
  if (hasThreads && reading.table.rows > MOST_COPIED_ROWS)
    for (let m = 0; m < members.length; m++) members[m] = sharedColumn(members[m]);
  return about(files, () => plan(reading, thresholds));
}
