import { crossValidation, type EvaluateOptions, mergeEvaluation } from "@tailcast/forecast";
import type { DataFlags, JobFlags, ModelFlags } from "../flags";
import { about, checkOutputs, readData } from "../input";
import { perform } from "../jobs";
import { loadPlugins } from "../plugins";
import { checkPredictionsFlag, emitEvaluation, type ResultFlags } from "../results";

interface Flags
  extends DataFlags,
    ModelFlags,
    JobFlags,
    ResultFlags,
    Pick<EvaluateOptions, "folds" | "where"> {
  readonly methods?: readonly string[];
}

export async function run(files: readonly string[], flags: Flags): Promise<void> {
  checkPredictionsFlag(flags);
  await checkOutputs([flags.predictions], [...files, ...(flags.observations ?? [])]);
  const options = { ...flags, ...(await loadPlugins(flags)) };
  const { table } = await readData(files, flags, {
    predictor: flags.predictor,
    covariates: flags.covariates,
  });
  function* whole() {
    return yield* mergeEvaluation([yield* crossValidation(table, options)]);
  }
  await emitEvaluation(await about(files, () => perform(whole(), flags)), flags);
}
