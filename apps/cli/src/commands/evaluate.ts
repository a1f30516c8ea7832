import { crossValidation, diagnose, type EvaluateOptions, mergeEvaluation } from "@tailcast/forecast";
import type { DataFlags, JobFlags, ModelFlags, ShardFlags } from "../flags";
import { loadPlugins } from "../input/plugins";
import { about, checkOutputs, readData } from "../input/read-data";
import { emitReport, reportPath } from "../output/report";
import { checkPredictionsFlag, emitEvaluation, type ResultFlags } from "../output/results";
import { runShard } from "../shards/run-shard";
import { perform } from "../threads/jobs";

interface Flags
  extends ShardFlags,
    DataFlags,
    ModelFlags,
    JobFlags,
    ResultFlags,
    Pick<EvaluateOptions, "folds" | "where"> {
  readonly methods?: readonly string[];
}

export async function run(files: readonly string[], flags: Flags): Promise<void> {
  checkPredictionsFlag(flags);
  await checkOutputs(
    [flags.predictions, flags.out, reportPath(flags)],
    [...files, ...(flags.observations ?? [])],
  );
  const options = { ...flags, ...(await loadPlugins(flags)) };
  if (flags.shard)
    return runShard("evaluate", files, flags, (table) => crossValidation(table, options, true));
  const reading = await readData(files, flags, {
    predictor: flags.predictor,
    covariates: flags.covariates,
  });
  const { table } = reading;
  function* whole() {
    return yield* mergeEvaluation([yield* crossValidation(table, options)], {
      highForecasts: flags.report !== undefined,
    });
  }
  const result = await about(files, () => perform(whole(), flags));
  await emitEvaluation(result, flags);
  await emitReport(flags, files, reading, (pages, context) =>
    pages.evaluationReport(result.evaluation, { ...context, diagnosis: diagnose(table, options) }),
  );
}
