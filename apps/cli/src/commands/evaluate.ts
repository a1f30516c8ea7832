import { TailcastError } from "@tailcast/core";
import { type EvaluateOptions, evaluate } from "@tailcast/forecast";
import { csvChunks, evaluationColumns } from "@tailcast/io";
import type { DataFlags, ModelFlags, RunFlags } from "../flags";
import { about, checkOutputs, readData } from "../input";
import { emit, printNotes } from "../output";
import { loadPlugins } from "../plugins";
import { showProgress } from "../progress";
import { scoreJson, scoreTable } from "../score-table";

interface Flags extends DataFlags, ModelFlags, RunFlags, Pick<EvaluateOptions, "folds" | "where"> {
  readonly methods?: readonly string[];
  readonly predictions?: string;
  readonly json?: boolean;
}

export async function run(files: readonly string[], flags: Flags): Promise<void> {
  if (flags.predictions === "-")
    throw new TailcastError(
      "BAD_OPTION",
      "--predictions needs a file name, since the scores go to standard output",
    );
  await checkOutputs([flags.predictions], [...files, ...(flags.observations ?? [])]);
  const options = { ...flags, ...(await loadPlugins(flags)) };
  const { table } = await readData(files, flags, {
    predictor: flags.predictor,
    covariates: flags.covariates,
  });
  const result = await about(files, () => evaluate(table, options, showProgress("fits", flags)));
  printNotes(result.notes, flags);
  if (flags.predictions !== undefined)
    await emit(csvChunks(evaluationColumns(table, result)), flags.predictions);
  const heading = `${result.rows} rows, ${result.members} members, each of ${result.folds} held out in turn`;
  await emit(flags.json ? scoreJson(result) : `${heading}\n\n${scoreTable(result)}`);
}
