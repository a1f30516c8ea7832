import type { FitOptions } from "@tailcast/forecast";
import { type FitPart, fittingOn, type Task, type Work } from "@tailcast/forecast/internal";
import { about } from "../input/about";
import { inputFiles } from "../input/input-files";
import { loadOptions } from "../input/methods";
import type { DataFlags, ModelFlags, RunFlags, ShardFlags } from "../options";
import { checkOutputs } from "../output/check-outputs";
import { emitModel } from "../output/results";
import { runShard } from "../shards/run-shard";
import { mostThreads, perform } from "../threads/jobs";
import { readSharedData } from "../threads/shared-data";

interface Flags extends ShardFlags, DataFlags, ModelFlags, RunFlags {
  readonly out: string;
}

/** Reads the data and plans the work. Only that keeps the table, and no longer than it needs to. */
async function plan(
  files: readonly string[],
  flags: Flags,
  options: FitOptions,
): Promise<Work<FitPart, Task>> {
  const { table } = await readSharedData(files, flags);
  return about(files, () => fittingOn(mostThreads(flags), table, options));
}

export async function run(files: readonly string[], flags: Flags): Promise<void> {
  await checkOutputs([flags.out], await inputFiles(files, flags));
  const options = await loadOptions(flags);
  if (flags.shard)
    return runShard("fit", files, flags, (table) => fittingOn(mostThreads(flags), table, options, true));
  const work = await plan(files, flags, options);
  await emitModel([await about(files, () => perform(work, flags))], flags);
}
