import { about } from "@tailcast/core/internal";
import { fittingOn } from "@tailcast/forecast/internal";
import { inputFiles } from "../input/input-files";
import { loadOptions } from "../input/methods";
import type { DataFlags, ModelFlags, RunFlags, ShardFlags } from "../options";
import { checkOutputs } from "../output/check-outputs";
import { emitModel } from "../output/results";
import { runShard } from "../shards/run-shard";
import { mostThreads, perform } from "../threads/jobs";
import { planOnData } from "../threads/shared-data";

export interface Flags extends ShardFlags, DataFlags, ModelFlags, RunFlags {
  readonly out: string;
}

export async function run(files: readonly string[], flags: Flags): Promise<void> {
  await checkOutputs([flags.out], await inputFiles(files, flags));
  const options = await loadOptions(flags);
  if (flags.shard)
    return runShard("fit", files, flags, (table) => fittingOn(mostThreads(flags), table, options, true));
  const work = await planOnData(files, flags, ({ table }) => fittingOn(mostThreads(flags), table, options));
  await emitModel([await about(files, () => perform(work, flags))], flags);
}
