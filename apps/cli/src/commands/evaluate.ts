import { type EvaluateOptions, evaluate } from "@tailcast/forecast";
import type { DataFlags, ModelFlags, RunFlags } from "../flags";
import { about, readData } from "../input";
import { emit, jsonText, printNotes } from "../output";
import { loadPlugins } from "../plugins";
import { showProgress } from "../progress";
import { scoreTable } from "../score-table";

interface Flags extends DataFlags, ModelFlags, RunFlags, Pick<EvaluateOptions, "folds"> {
  readonly methods?: readonly string[];
  readonly json?: boolean;
}

export async function run(files: readonly string[], flags: Flags): Promise<void> {
  const options = { ...flags, ...(await loadPlugins(flags)) };
  const { table } = await readData(files, flags, flags);
  const { forecasts: _, ...result } = await about(files, () =>
    evaluate(table, options, showProgress("fits", flags)),
  );
  printNotes(result.notes, flags);
  const heading = `${result.rows} rows, ${result.members} members, each of ${result.folds} held out in turn`;
  await emit(flags.json ? jsonText(result) : `${heading}\n\n${scoreTable(result.scores)}`);
}
