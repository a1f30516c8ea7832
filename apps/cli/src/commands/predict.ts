import { type PredictOptions, predict } from "@tailcast/forecast";
import {
  csvChunks,
  jsonChunks,
  parquetBytes,
  predictionColumns,
  predictionNetcdf,
  verifChunks,
} from "@tailcast/io";
import { about } from "../input/about";
import { inputFiles } from "../input/input-files";
import { readData } from "../input/read-data";
import { readModel } from "../input/read-model";
import { type DataFlags, inFlags, only, type PluginFlags, type RunFlags } from "../options";
import { checkOutputs } from "../output/check-outputs";
import { countDoubts } from "../output/doubts";
import { formatByName, type TableFormat } from "../output/formats";
import { emit, noteIdleJobs, printNotes, printWarnings } from "../output/print";
import { emitReport, type ReportFlags, reportPath } from "../output/report";

type Format = TableFormat | "verif";

interface Flags extends DataFlags, PluginFlags, RunFlags, ReportFlags, PredictOptions {
  readonly format?: Format;
  readonly json?: boolean;
  readonly out?: string;
}

const WRITERS = { csv: csvChunks, json: jsonChunks, parquet: parquetBytes };

function formatOf({ format, json, out }: Flags): Format {
  return format ?? (json ? "json" : formatByName(out));
}

export async function run(modelPath: string, files: readonly string[], flags: Flags): Promise<void> {
  await checkOutputs([flags.out, reportPath(flags)], [modelPath, ...(await inputFiles(files, flags))]);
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
  const inModelUnits = { ...table, units: model.units ?? table.units };
  const content = await about(files, async () => {
    if (format === "verif") return verifChunks(inModelUnits, prediction, model.settings.variable);
    if (format === "netcdf") return predictionNetcdf(inModelUnits, prediction);
    return WRITERS[format](predictionColumns(table, prediction));
  });
  await emit(content, flags.out);
  await emitReport(flags, files, reading, (pages, context) =>
    pages.predictionReport(table, prediction, { ...context, units: inModelUnits.units }),
  );
}
