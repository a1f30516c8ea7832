import { TailcastError } from "@tailcast/core";
import type { PredictOptions } from "@tailcast/forecast";
import { predicting } from "@tailcast/forecast/internal";
import { predictionColumns, predictionNetcdf, scenarioTable, verifChunks } from "@tailcast/io";
import { readThresholdsFile } from "@tailcast/io/node";
import { about } from "../input/about";
import { inputFiles } from "../input/input-files";
import { readData } from "../input/read-data";
import { readModel } from "../input/read-model";
import { type DataFlags, inFlags, only, type PluginFlags, type RunFlags } from "../options";
import { checkOutputs } from "../output/check-outputs";
import { countDoubts } from "../output/doubts";
import { formatByName, type TableFormat } from "../output/formats";
import { emit, printNotes, printWarnings } from "../output/print";
import { emitReport, type ReportFlags, reportPath } from "../output/report";
import { COLUMN_WRITERS, tableContent } from "../output/table-content";
import { perform } from "../threads/jobs";

type Format = TableFormat | "verif";

interface Flags
  extends DataFlags,
    PluginFlags,
    RunFlags,
    ReportFlags,
    Pick<PredictOptions, "levels" | "exceed" | "interval" | "seed"> {
  readonly thresholds?: string;
  readonly scenarios?: string;
  readonly format?: Format;
  readonly json?: boolean;
  readonly out?: string;
}

function formatOf({ format, json, out }: Flags): Format {
  return format ?? (json ? "json" : formatByName(out));
}

function checkFlags(flags: Flags): void {
  if (flags.scenarios === "-")
    throw new TailcastError(
      "BAD_OPTION",
      "--scenarios needs a file name, since the quantiles go to standard output",
    );
  if (flags.thresholds !== undefined && formatOf(flags) === "verif")
    throw new TailcastError(
      "BAD_OPTION",
      "verif's format has no place for --thresholds; give --exceed, or choose another --format",
    );
}

export async function run(modelPath: string, files: readonly string[], flags: Flags): Promise<void> {
  checkFlags(flags);
  const inputs = [modelPath, ...(await inputFiles(files, flags)), flags.thresholds ?? []].flat();
  await checkOutputs([flags.out, flags.scenarios, reportPath(flags)], inputs);
  const loaded = await readModel(modelPath, flags);
  const { model } = loaded;
  const levels =
    flags.thresholds === undefined
      ? undefined
      : inFlags(
          await readThresholdsFile(flags.thresholds, { encoding: flags.encoding, toUnits: model.units }),
        );
  printNotes(levels?.notes ?? [], flags);
  const reading = await readData(files, flags, { model });
  const { table } = reading;
  const options = {
    ...only(flags, ["levels", "exceed", "interval", "seed"]),
    thresholds: levels?.thresholds,
    scenarios: flags.scenarios !== undefined,
    outlook: flags.report !== undefined,
  };
  const prediction = inFlags(
    await about(files, () => perform(predicting(model, table, options), flags, loaded)),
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
    return COLUMN_WRITERS[format](predictionColumns(table, prediction));
  });
  const scenarios =
    prediction.scenarios &&
    (await about(files, () =>
      tableContent(scenarioTable(inModelUnits, prediction), formatByName(flags.scenarios)),
    ));
  await emit(content, flags.out);
  if (scenarios) {
    await emit(scenarios, flags.scenarios);
    printNotes([`wrote ${table.members.length} scenarios to ${flags.scenarios}`], flags);
  }
  await emitReport(flags, files, reading, (pages, context) =>
    pages.predictionReport(table, prediction, { ...context, units: inModelUnits.units }),
  );
}
