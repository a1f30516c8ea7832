import { diagnose, type VerifyOptions, verify } from "@tailcast/forecast";
import type { DataFlags, RunFlags } from "../flags";
import { about, checkOutputs, readData } from "../input/read-data";
import { emit, printNotes } from "../output/print";
import { emitReport, type ReportFlags, reportPath } from "../output/report";
import { scoreJson, scoreTable } from "../output/score-table";

interface Flags extends DataFlags, RunFlags, ReportFlags, VerifyOptions {
  readonly covariates?: readonly string[];
  readonly json?: boolean;
}

export async function run(files: readonly string[], flags: Flags): Promise<void> {
  await checkOutputs([reportPath(flags)], [...files, ...(flags.observations ?? [])]);
  const reading = await readData(files, flags, { covariates: flags.covariates });
  const { table } = reading;
  const result = await about(files, () =>
    verify(table, { ...flags, highForecasts: flags.report !== undefined }),
  );
  printNotes(result.notes, flags);
  await emitReport(flags, files, reading, (pages, context) =>
    pages.evaluationReport(result, { ...context, diagnosis: diagnose(table, flags) }),
  );
  if (flags.json) return emit(scoreJson(result));
  const reference = result.folds === "none" ? "the same rows" : `the others of ${result.folds}`;
  const crps = result.ensemble
    ? `CRPS of the ${result.members} members: ${result.ensemble.crps.toPrecision(4)}\n`
    : "";
  await emit(`${result.rows} rows, against climatology from ${reference}\n${crps}\n${scoreTable(result)}`);
}
