import { about } from "@tailcast/core/internal";
import { diagnose, type EvaluateOptions } from "@tailcast/forecast";
import {
  crossValidation,
  type EvaluationPart,
  MODEL_KEYS,
  mergeEvaluation,
} from "@tailcast/forecast/internal";
import type { Reading } from "@tailcast/io";
import { inputFiles } from "../input/input-files";
import { loadOptions } from "../input/methods";
import { type DataFlags, inFlags, type ModelFlags, only, type ShardFlags } from "../options";
import { checkOutputs } from "../output/check-outputs";
import { emitReport, plotOptions, reportPath } from "../output/report";
import { checkPredictionsFlag, emitEvaluation, type ResultFlags } from "../output/results";
import { runShard } from "../shards/run-shard";
import { perform } from "../threads/jobs";
import { planOnData } from "../threads/shared-data";

type Flags = DataFlags & ModelFlags & ShardFlags & ResultFlags;

/** Scoring more rows than this on further threads would take hundreds of megabytes, to save a twentieth of the time. */
const MOST_ROWS_FOR_THREADS = 500_000;

/** The work holds the members, so it must not outlast this. */
async function forecastFolds(
  files: readonly string[],
  flags: Flags,
  options: EvaluateOptions,
): Promise<{ part: EvaluationPart; reading?: Reading }> {
  const { work, reading } = await planOnData(files, flags, (read, thresholds) => ({
    work: crossValidation(read.table, { ...options, thresholds }),
    // The table is kept only for a report, as the work needs the memory that it takes.
    reading: flags.report === undefined ? undefined : read,
  }));
  return { part: await about(files, () => perform(work, flags)), reading };
}

export async function run(files: readonly string[], flags: Flags): Promise<void> {
  checkPredictionsFlag(flags);
  await checkOutputs([flags.predictions, flags.out, reportPath(flags)], await inputFiles(files, flags));
  const options = await loadOptions(flags);
  if (flags.shard)
    return runShard("evaluate", files, flags, (table, thresholds) =>
      crossValidation(table, { ...options, thresholds }, true),
    );
  const { part, reading } = await forecastFolds(files, flags, options);
  const scoring = part.tally.rows > MOST_ROWS_FOR_THREADS ? { ...flags, jobs: flags.jobs ?? 1 } : flags;
  const result = await about(files, () => perform(mergeEvaluation([part], plotOptions(flags)), scoring));
  const evaluation = await emitEvaluation(result, flags);
  if (!reading) return;
  // The Hill, QQ and bandwidth plots are of cst, and say nothing of another method.
  const isCstBest = evaluation.portrait?.method === "cst";
  await emitReport(flags, files, reading, (pages, context) =>
    pages.evaluationReport(evaluation, {
      ...context,
      diagnosis: isCstBest ? inFlags(diagnose(reading.table, only(options, MODEL_KEYS))) : undefined,
    }),
  );
}
