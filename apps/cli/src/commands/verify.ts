import { about, note } from "@tailcast/core/internal";
import { type Verification, type VerifyOptions, verify } from "@tailcast/forecast";
import { FOLD_KEYS, referenceText, roleIn } from "@tailcast/forecast/internal";
import type { ModelLike } from "@tailcast/io";
import { inputFiles } from "../input/input-files";
import { readData } from "../input/read-data";
import { type LevelFlags, readLevels } from "../input/read-levels";
import { readModelSummary } from "../input/read-model";
import { type DataFlags, inFlags, only, type RunFlags } from "../options";
import { checkOutputs } from "../output/check-outputs";
import { emit, noteIdleJobs, printRemarks } from "../output/print";
import { emitReport, plotOptions, type ReportFlags, reportPath } from "../output/report";
import { remarksSaid } from "../output/said";
import { scoreJson, scoreTable } from "../output/score-table";

export interface Flags
  extends DataFlags,
    RunFlags,
    ReportFlags,
    LevelFlags,
    Omit<VerifyOptions, "thresholds"> {
  readonly model?: string;
  readonly covariates?: readonly string[];
  readonly json?: boolean;
}

function heading(result: Verification): string {
  const { rows, scores, thresholds } = result;
  const hasClimatology =
    scores.length > 0
      ? !Number.isNaN(scores[0].skill)
      : thresholds.some(({ method }) => roleIn(result, method) === "climatology");
  if (!hasClimatology) return `${rows} ${rows === 1 ? "row" : "rows"}, with no climatology`;
  return `${rows} rows, against climatology from ${referenceText(result)}`;
}

/** Reading needs no forecasts of the model, and so none of its plugins. */
async function readIssuer(path: string, flags: Flags): Promise<ModelLike> {
  const { units, input, options, groups, seen } = await readModelSummary(
    path,
    only(flags, ["variable", "quiet"]),
  );
  return {
    units: units ?? undefined,
    input: input ?? undefined,
    settings: options,
    groups: groups.map(({ range }) => ({ range, seen: seen ?? undefined })),
  };
}

export async function run(files: readonly string[], flags: Flags): Promise<void> {
  await checkOutputs([reportPath(flags)], [...(await inputFiles(files, flags)), flags.model ?? []].flat());
  noteIdleJobs(flags);
  const issuedBy = flags.model === undefined ? undefined : await readIssuer(flags.model, flags);
  const reading = await readData(files, flags, issuedBy ? { issuedBy } : flags);
  const { table } = reading;
  const options = {
    ...only(flags, ["by", ...FOLD_KEYS, "where", "season", "seed", "exceed", "below"]),
    variable: flags.variable ?? issuedBy?.settings.variable,
    thresholds: await readLevels(flags, table.units),
  };
  const result = inFlags(await about(files, () => verify(table, { ...options, ...plotOptions(flags) })));
  const caveats = flags.json ? result.caveats.map((text) => note("too-few-to-judge", text)) : [];
  printRemarks([...result.remarks, ...caveats], flags);
  await emitReport(flags, files, reading, (pages, context) => pages.evaluationReport(result, context));
  if (flags.json) return emit(scoreJson(result, remarksSaid()));
  const crps = result.ensemble
    ? `CRPS of the ${result.members} members: ${result.ensemble.crps.toPrecision(4)}\n`
    : "";
  await emit(`${heading(result)}\n${crps}\n${scoreTable(result, table.units)}`);
}
