import { TailcastError } from "@tailcast/core";
import { distinctRemarks } from "@tailcast/core/internal";
import { type EvaluationPart, type FitPart, mergeEvaluation } from "@tailcast/forecast/internal";
import { checkOutputs } from "../output/check-outputs";
import { printIdle, printRemarks } from "../output/print";
import { emitReport, plotOptions, reportPath } from "../output/report";
import { checkPredictionsFlag, emitEvaluation, emitModel, type ResultFlags } from "../output/results";
import { readShardSet } from "../shards/shard-set";
import { perform } from "../threads/jobs";

export async function run(files: readonly string[], flags: ResultFlags): Promise<void> {
  checkPredictionsFlag(flags);
  await checkOutputs([flags.out, flags.predictions, reportPath(flags)], files);
  const shards = await readShardSet(files);
  // Each shard has shown its own notes, but a doubt about its data is one about the whole.
  printRemarks(distinctRemarks(shards.flatMap(({ remarks }) => remarks)), { quiet: true });
  const parts = shards.flatMap(({ part }) => part ?? []);
  if (shards[0].command === "evaluate") {
    const work = mergeEvaluation(parts as EvaluationPart[], plotOptions(flags));
    const result = await perform(work, flags);
    const evaluation = await emitEvaluation(result, flags);
    const note =
      "shards do not keep the members; for the Hill, QQ and bandwidth plots of cst, run tailcast inspect --report on the data";
    const notes = evaluation.portrait?.method === "cst" ? [note] : [];
    return emitReport(flags, files, { table: result.table, notes }, (pages, context) =>
      pages.evaluationReport(evaluation, context),
    );
  }
  if (flags.report !== undefined)
    throw new TailcastError(
      "BAD_OPTION",
      `--report needs shards from evaluate, and ${files[0]} is from fit; merge first, and then inspect the model with --report`,
    );
  if (flags.predictions !== undefined)
    throw new TailcastError(
      "BAD_OPTION",
      `--predictions needs shards from evaluate, and ${files[0]} is from fit`,
    );
  printIdle(flags, ["json"], "on shards from fit, as a model file is JSON already");
  await emitModel(parts as FitPart[], flags);
}
