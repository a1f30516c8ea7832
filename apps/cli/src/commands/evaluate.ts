import {
  crossValidation,
  diagnose,
  type Evaluation,
  type ForecastTable,
  mergeEvaluation,
  type Task,
  type Work,
} from "@tailcast/forecast";
import { about } from "../input/about";
import { inputFiles } from "../input/input-files";
import { loadOptions } from "../input/methods";
import { readData } from "../input/read-data";
import { type DataFlags, inFlags, MODEL_KEYS, type ModelFlags, only, type ShardFlags } from "../options";
import { checkOutputs } from "../output/check-outputs";
import { emitReport, plotOptions, reportPath } from "../output/report";
import { checkPredictionsFlag, emitEvaluation, type ResultFlags } from "../output/results";
import { runShard } from "../shards/run-shard";
import { perform } from "../threads/jobs";

export async function run(
  files: readonly string[],
  flags: DataFlags & ModelFlags & ShardFlags & ResultFlags,
): Promise<void> {
  checkPredictionsFlag(flags);
  await checkOutputs([flags.predictions, flags.out, reportPath(flags)], await inputFiles(files, flags));
  const options = await loadOptions(flags);
  if (flags.shard)
    return runShard("evaluate", files, flags, (table) => crossValidation(table, options, true));
  const reading = await readData(files, flags, flags);
  const { table } = reading;
  function* whole(): Work<{ table: ForecastTable; evaluation: Evaluation }, Task> {
    return yield* mergeEvaluation([yield* crossValidation(table, options)], plotOptions(flags));
  }
  const result = await about(files, () => perform(whole(), flags));
  const evaluation = await emitEvaluation(result, flags);
  // The Hill, QQ and bandwidth plots are of cst, and say nothing of another method.
  const isCstBest = evaluation.portrait?.method === "cst";
  await emitReport(flags, files, reading, (pages, context) =>
    pages.evaluationReport(evaluation, {
      ...context,
      diagnosis: isCstBest ? inFlags(diagnose(table, only(options, MODEL_KEYS))) : undefined,
    }),
  );
}
