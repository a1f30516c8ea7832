import { fitting } from "@tailcast/forecast";
import type { DataFlags, JobFlags, ModelFlags, ShardFlags } from "../flags";
import { about, checkOutputs, readData } from "../input";
import { perform } from "../jobs";
import { loadPlugins } from "../plugins";
import { emitModel } from "../results";
import { runShard } from "../run-shard";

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
