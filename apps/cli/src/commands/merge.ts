import { TailcastError } from "@tailcast/core";
import { type EvaluationPart, type FitPart, mergeEvaluation } from "@tailcast/forecast";
import type { JobFlags } from "../flags";
import { checkOutputs } from "../input";
import { perform } from "../jobs";
import { checkPredictionsFlag, emitEvaluation, emitModel, type ResultFlags } from "../results";
import { readShardSet } from "../shard-set";

export async function run(files: readonly string[], flags: JobFlags & ResultFlags): Promise<void> {
  checkPredictionsFlag(flags);
  await checkOutputs([flags.out, flags.predictions], files);
  const shards = await readShardSet(files);
  const parts = shards.flatMap(({ part }) => part ?? []);
  if (shards[0].command === "evaluate")
    return emitEvaluation(await perform(mergeEvaluation(parts as EvaluationPart[]), flags), flags);
  if (flags.predictions !== undefined)
    throw new TailcastError(
      "BAD_OPTION",
      `--predictions needs shards from evaluate, and ${files[0]} is from fit`,
    );
  await emitModel(parts as FitPart[], flags);
}
