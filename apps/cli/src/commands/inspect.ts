import { open, stat } from "node:fs/promises";
import { describeModel, describeTable, diagnose } from "@tailcast/forecast";
import type { DataFlags, ModelFlags, RunFlags } from "../flags";
import { loadPlugins } from "../input/plugins";
import { about, checkOutputs, readData, readModel } from "../input/read-data";
import { emit, jsonText } from "../output/print";
import { emitReport, type ReportFlags, reportPath } from "../output/report";
import { modelText, tableText } from "../output/summary-text";

interface Flags extends DataFlags, ModelFlags, RunFlags, ReportFlags {
  readonly json?: boolean;
}

/** A model file is JSON, which no data format is. A pipe cannot be peeked at, and counts as data. */
async function isModelFile(path: string): Promise<boolean> {
  if (/\.json$/i.test(path)) return true;
  const file = await stat(path)
    .then((found) => (found.isFile() ? open(path) : undefined))
    .catch(() => undefined);
  if (!file) return false;
  const { buffer } = await file.read(Buffer.alloc(64)).finally(() => file.close());
  return buffer.toString().trimStart().startsWith("{");
}

export async function run(files: readonly string[], flags: Flags): Promise<void> {
  await checkOutputs([reportPath(flags)], [...files, ...(flags.observations ?? [])]);
  if (files.length === 1 && (await isModelFile(files[0]))) {
    const model = await readModel(files[0], flags);
    await emitReport(flags, files, { table: model }, (pages, context) => pages.modelReport(model, context));
    const summary = describeModel(model);
    return emit(flags.json ? jsonText(summary) : modelText(summary));
  }
  const reading = await readData(files, flags, { covariates: flags.covariates });
  const { table, roles, notes, warnings } = reading;
  const summary = await about(files, () => describeTable(table, flags));
  await emitReport(flags, files, reading, async (pages, context) =>
    pages.tableReport(summary, {
      ...context,
      diagnosis: diagnose(table, { ...flags, ...(await loadPlugins(flags)) }),
    }),
  );
  return emit(
    flags.json ? jsonText({ ...summary, roles, notes, warnings }) : tableText(summary, roles, warnings),
  );
}
