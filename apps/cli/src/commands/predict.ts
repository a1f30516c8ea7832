import { type ForecastTable, TailcastError } from "@tailcast/core";
import { about } from "@tailcast/core/internal";
import { latestRun, type Prediction, type PredictOptions } from "@tailcast/forecast";
import { nowOf, predicting } from "@tailcast/forecast/internal";
import {
  type OutputColumn,
  predictionColumns,
  predictionNetcdf,
  type Reading,
  scenarioTable,
  verifChunks,
} from "@tailcast/io";
import { inputFiles } from "../input/input-files";
import { readData } from "../input/read-data";
import { type LevelFlags, readLevels } from "../input/read-levels";
import { printFitWarnings, readModel } from "../input/read-model";
import { type DataFlags, inFlags, only, type PluginFlags, type RunFlags } from "../options";
import { checkOutputs } from "../output/check-outputs";
import { formatByName, type TableFormat } from "../output/formats";
import { emit, printRemarks, printWritten } from "../output/print";
import { emitReport, type ReportFlags, reportPath } from "../output/report";
import { keepMarks, remarksSaid } from "../output/said";
import { COLUMN_WRITERS, tableContent } from "../output/table-content";
import { perform } from "../threads/jobs";

type Format = TableFormat | "verif";

export interface Flags
  extends DataFlags,
    PluginFlags,
    RunFlags,
    ReportFlags,
    LevelFlags,
    Pick<PredictOptions, "levels" | "exceed" | "below" | "interval" | "seed" | "latest" | "maxAge" | "now"> {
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

/** For a script: the codes of each row's marks, and in every row those of the run's warnings. */
function codeColumns({ marks }: Prediction): OutputColumn[] {
  const codesOf = (said: readonly { readonly code: string }[]): string =>
    said.map(({ code }) => code).join(" ");
  return [
    { name: "marks", values: marks.map(codesOf) },
    { name: "warnings", values: new Array(marks.length).fill(codesOf(remarksSaid("warning"))) },
  ];
}

/** Forecasts, and writes what the flags ask for. `adapt` may leave out rows, and add remarks for the page. */
export async function run(
  modelPath: string,
  files: readonly string[],
  flags: Flags,
  adapt = (reading: Reading): Reading => reading,
): Promise<{ table: ForecastTable; prediction: Prediction }> {
  checkFlags(flags);
  const now = nowOf(flags);
  const inputs = [modelPath, ...(await inputFiles(files, flags))];
  await checkOutputs([flags.out, flags.scenarios, reportPath(flags)], inputs);
  const loaded = await readModel(modelPath, flags);
  const { model } = loaded;
  const thresholds = await readLevels(flags, model.units);
  const reading = adapt(await readData(files, flags, { model }));
  const table = flags.latest ? latestRun(reading.table) : reading.table;
  const options = {
    ...only(flags, ["levels", "exceed", "below", "interval", "seed", "latest", "maxAge"]),
    now,
    thresholds,
    scenarios: flags.scenarios !== undefined,
    outlook: flags.report !== undefined,
  };
  const prediction = inFlags(
    await about(files, () => perform(predicting(model, reading.table, options), flags, loaded)),
  );
  printFitWarnings(model, flags);
  printRemarks(prediction.remarks, flags);
  keepMarks(prediction.marks);
  const format = formatOf(flags);
  const inModelUnits = { ...table, units: model.units ?? table.units };
  const content = await about(files, async () => {
    if (format === "verif") return verifChunks(inModelUnits, prediction, model.settings.variable);
    if (format === "netcdf") return predictionNetcdf(inModelUnits, prediction);
    const codes = format === "json" ? codeColumns(prediction) : [];
    return COLUMN_WRITERS[format]([...predictionColumns(table, prediction), ...codes]);
  });
  const scenarios =
    prediction.scenarios &&
    (await about(files, () =>
      tableContent(scenarioTable(inModelUnits, prediction), formatByName(flags.scenarios)),
    ));
  await emit(content, flags.out);
  if (scenarios) {
    await emit(scenarios, flags.scenarios);
    printWritten(`wrote ${table.members.length} scenarios to ${flags.scenarios}`, flags);
  }
  await emitReport(flags, files, reading, (pages, context) =>
    pages.predictionReport(table, prediction, {
      ...context,
      units: inModelUnits.units,
      madeAt: now,
    }),
  );
  return { table, prediction };
}
