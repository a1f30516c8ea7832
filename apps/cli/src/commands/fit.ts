import { fitting } from "@tailcast/forecast";
import { about } from "../input/about";
import { inputFiles } from "../input/input-files";
import { loadOptions } from "../input/methods";
import { readData } from "../input/read-data";
import type { DataFlags, ModelFlags, RunFlags, ShardFlags } from "../options";
import { checkOutputs } from "../output/check-outputs";
import { emitModel } from "../output/results";
import { runShard } from "../shards/run-shard";
import { perform } from "../threads/jobs";

interface Flags extends ShardFlags, DataFlags, ModelFlags, RunFlags {
  readonly out: string;
}

export async function run(files: readonly string[], flags: Flags): Promise<void> {
  await checkOutputs([flags.out], await inputFiles(files, flags));
  const options = await loadOptions(flags);
  if (flags.shard) return runShard("fit", files, flags, (table) => fitting(table, options, true));
  const { table } = await readData(files, flags, flags);
  await emitModel([await about(files, () => perform(fitting(table, options), flags))], flags);
}
