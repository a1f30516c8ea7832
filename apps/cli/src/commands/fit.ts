import { fitting } from "@tailcast/forecast";
import type { DataFlags, JobFlags, ModelFlags } from "../flags";
import { about, checkOutputs, readData } from "../input";
import { perform } from "../jobs";
import { loadPlugins } from "../plugins";
import { emitModel } from "../results";

interface Flags extends DataFlags, ModelFlags, JobFlags {
  readonly method?: string;
  readonly out: string;
}

export async function run(files: readonly string[], flags: Flags): Promise<void> {
  await checkOutputs([flags.out], [...files, ...(flags.observations ?? [])]);
  const options = { ...flags, ...(await loadPlugins(flags)) };
  const { table } = await readData(files, flags, {
    predictor: flags.predictor,
    covariates: flags.covariates,
  });
  await emitModel([await about(files, () => perform(fitting(table, options), flags))], flags);
}
