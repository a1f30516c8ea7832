import { type PredictOptions, predict } from "@tailcast/forecast";
import { csvChunks, jsonChunks, predictionColumns, verifChunks } from "@tailcast/io";
import { about } from "../input/about";
import { readData } from "../input/read-data";
import { readModel } from "../input/read-model";
import { type DataFlags, inFlags, only, type PluginFlags, type RunFlags } from "../options";
import { checkOutputs } from "../output/check-outputs";
import { countDoubts } from "../output/doubts";
import { emit, noteIdleJobs, printNotes, printWarnings } from "../output/print";
import { emitReport, type ReportFlags, reportPath } from "../output/report";

type Format = "csv" | "json" | "verif";

interface Flags extends DataFlags, PluginFlags, RunFlags, ReportFlags, PredictOptions {
  readonly format?: Format;
  readonly json?: boolean;
  readonly out?: string;
}

function formatOf({ format, json, out = "" }: Flags): Format {
  return format ?? (json || /\.json$/i.test(out) ? "json" : "csv");
}

export async function run(modelPath: string, files: readonly string[], flags: Flags): Promise<void> {
  await checkOutputs([flags.out, reportPath(flags)], [modelPath, ...files, ...(flags.observations ?? [])]);
  noteIdleJobs(flags);
  const model = await readModel(modelPath, flags);
  const reading = await readData(files, flags, { model });
  const { table } = reading;
  const prediction = inFlags(
    await about(files, () => predict(model, table, only(flags, ["levels", "exceed", "interval"]))),
  );
  printNotes(prediction.notes, flags);
  printWarnings(prediction.warnings);
  // Every run of totals has a start, where there is nothing to forecast.
  countDoubts("marked row", prediction.rowNotes.filter((note) => note && note !== "start of run").length);
  const format = formatOf(flags);
  const chunks = await about(files, () =>
    format === "verif"
      ? verifChunks({ ...table, units: model.units ?? table.units }, prediction, model.settings.variable)
      : (format === "json" ? jsonChunks : csvChunks)(predictionColumns(table, prediction)),
  );
  await emit(chunks, flags.out);
  await emitReport(flags, files, reading, (pages, context) =>
    pages.predictionReport(table, prediction, { ...context, units: model.units ?? table.units }),
  );
}
