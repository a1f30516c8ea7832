import { TailcastError } from "@tailcast/core";
import { countText, distinctRemarks } from "@tailcast/core/internal";
import type { Evaluation, ForecastTable } from "@tailcast/forecast";
import { type FitPart, mergeFit } from "@tailcast/forecast/internal";
import { csvChunks, evaluationColumns } from "@tailcast/io";
import { inFlags, type RunFlags } from "../options";
import { emit, printRemarks, printWritten } from "./print";
import type { ReportFlags } from "./report";
import { remarksSaid } from "./said";
import { scoreJson, scoreTable } from "./score-table";

/** The flags that say where results go. */
export interface ResultFlags extends RunFlags, ReportFlags {
  readonly out?: string;
  readonly predictions?: string;
  readonly json?: boolean;
}

export function checkPredictionsFlag({ predictions }: ResultFlags): void {
  if (predictions === "-")
    throw new TailcastError(
      "BAD_OPTION",
      "--predictions needs a file name, since the scores go to standard output",
    );
}

/** Writes an evaluation, and returns it as the command words it. */
export async function emitEvaluation(
  result: { table: ForecastTable; evaluation: Evaluation },
  flags: ResultFlags,
): Promise<Evaluation> {
  const evaluation = inFlags(result.evaluation);
  printRemarks(evaluation.remarks, flags);
  if (flags.predictions !== undefined)
    await emit(csvChunks(evaluationColumns(result.table, evaluation)), flags.predictions);
  // The reader's notes are left out. They count rows, and so differ between one run and its shards.
  const remarks = distinctRemarks([...remarksSaid("warning"), ...evaluation.remarks]);
  const how = evaluation.hindcast ? "forecast from what was known before it" : "held out in turn";
  const heading = `${evaluation.rows} rows, ${evaluation.members} members, each of ${evaluation.folds} ${how}`;
  await emit(
    flags.json
      ? scoreJson(evaluation, remarks)
      : `${heading}\n\n${scoreTable(evaluation, result.table.units)}`,
    flags.out,
  );
  return evaluation;
}

export async function emitModel(parts: readonly FitPart[], flags: ResultFlags): Promise<void> {
  const { text, method, groups, remarks } = mergeFit(parts, remarksSaid());
  await emit(text, flags.out);
  printRemarks(remarks, flags);
  printWritten(
    `saved ${method} for ${countText(groups, "group")} to ${flags.out ?? "standard output"}`,
    flags,
  );
}
