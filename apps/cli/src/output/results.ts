import { TailcastError } from "@tailcast/core";
import type { Evaluation, ForecastTable } from "@tailcast/forecast";
import { type FitPart, mergeFit } from "@tailcast/forecast/internal";
import { csvChunks, evaluationColumns } from "@tailcast/io";
import { inFlags, type RunFlags } from "../options";
import { emit, printNotes, printWarnings } from "./print";
import type { ReportFlags } from "./report";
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
  printNotes(evaluation.notes, flags);
  printWarnings(evaluation.warnings);
  if (flags.predictions !== undefined)
    await emit(csvChunks(evaluationColumns(result.table, evaluation)), flags.predictions);
  const heading = `${evaluation.rows} rows, ${evaluation.members} members, each of ${evaluation.folds} held out in turn`;
  await emit(
    flags.json ? scoreJson(evaluation) : `${heading}\n\n${scoreTable(evaluation, result.table.units)}`,
    flags.out,
  );
  return evaluation;
}

export async function emitModel(parts: readonly FitPart[], flags: ResultFlags): Promise<void> {
  const { text, method, groups, notes, warnings } = inFlags(mergeFit(parts));
  await emit(text, flags.out);
  printWarnings(warnings);
  const count = `${groups} ${groups === 1 ? "group" : "groups"}`;
  printNotes([...notes, `saved ${method} for ${count} to ${flags.out ?? "standard output"}`], flags);
}
