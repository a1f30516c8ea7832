import { type VerifyOptions, verify } from "@tailcast/forecast";
import type { DataFlags, RunFlags } from "../flags";
import { about, readData } from "../input";
import { emit, printNotes } from "../output";
import { scoreJson, scoreTable } from "../score-table";

interface Flags extends DataFlags, RunFlags, VerifyOptions {
  readonly json?: boolean;
}

export async function run(files: readonly string[], flags: Flags): Promise<void> {
  const { table } = await readData(files, flags);
  const result = await about(files, () => verify(table, flags));
  printNotes(result.notes, flags);
  if (flags.json) return emit(scoreJson(result));
  const reference = result.folds === "none" ? "the same rows" : `the others of ${result.folds}`;
  const crps = result.ensemble
    ? `CRPS of the ${result.members} members: ${result.ensemble.crps.toPrecision(4)}\n`
    : "";
  await emit(`${result.rows} rows, against climatology from ${reference}\n${crps}\n${scoreTable(result)}`);
}
