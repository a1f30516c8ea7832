import { diagnose, type Verification, type VerifyOptions, verify } from "@tailcast/forecast";
import { about } from "../input/about";
import { inputFiles } from "../input/input-files";
import { readData } from "../input/read-data";
import { type DataFlags, inFlags, MODEL_KEYS, only, type RunFlags } from "../options";
import { checkOutputs } from "../output/check-outputs";
import { emit, idleFlags, noteIdleJobs, printNotes } from "../output/print";
import { emitReport, type ReportFlags, reportPath } from "../output/report";
import { scoreJson, scoreTable } from "../output/score-table";

interface Flags extends DataFlags, RunFlags, ReportFlags, VerifyOptions {
  readonly covariates?: readonly string[];
  readonly json?: boolean;
}

function heading({ rows, folds, scores }: Verification): string {
  if (Number.isNaN(scores[0].skill)) return `${rows} ${rows === 1 ? "row" : "rows"}, with no climatology`;
  return `${rows} rows, against climatology from ${folds === "none" ? "the same rows" : `the others of ${folds}`}`;
}

export async function run(files: readonly string[], flags: Flags): Promise<void> {
  await checkOutputs([reportPath(flags)], await inputFiles(files, flags));
  noteIdleJobs(flags);
  if (flags.report === undefined) printNotes(idleFlags(flags, ["covariates"], "without --report"), flags);
  const reading = await readData(files, flags, flags);
  const { table } = reading;
  const options = only(flags, ["by", "folds", "where", "season", "variable", "seed"]);
  const result = inFlags(
    await about(files, () => verify(table, { ...options, highForecasts: flags.report !== undefined })),
  );
  printNotes([...result.notes, ...(flags.json ? result.caveats : [])], flags);
  await emitReport(flags, files, reading, (pages, context) =>
    pages.evaluationReport(result, {
      ...context,
      diagnosis: inFlags(diagnose(table, only(flags, MODEL_KEYS))),
    }),
  );
  if (flags.json) return emit(scoreJson(result));
  const crps = result.ensemble
    ? `CRPS of the ${result.members} members: ${result.ensemble.crps.toPrecision(4)}\n`
    : "";
  await emit(`${heading(result)}\n${crps}\n${scoreTable(result)}`);
}
