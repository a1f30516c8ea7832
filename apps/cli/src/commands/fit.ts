import { fitting } from "@tailcast/forecast";
import type { DataFlags, JobFlags, ModelFlags, ShardFlags } from "../flags";
import { loadPlugins } from "../input/plugins";
import { about, checkOutputs, readData } from "../input/read-data";
import { emitModel } from "../output/results";
import { runShard } from "../shards/run-shard";
import { perform } from "../threads/jobs";

interface Flags extends ShardFlags, DataFlags, ModelFlags, JobFlags {
  readonly method?: string;
  readonly out: string;
}

export async function run(files: readonly string[], flags: Flags): Promise<void> {
  await checkOutputs([flags.out], [...files, ...(flags.observations ?? [])]);
  const options = { ...flags, ...(await loadPlugins(flags)) };
  if (flags.shard) return runShard("fit", files, flags, (table) => fitting(table, options, true));
  const { table } = await readData(files, flags, {
    predictor: flags.predictor,
    covariates: flags.covariates,
  });
  await emitModel([await about(files, () => perform(fitting(table, options), flags))], flags);
}
