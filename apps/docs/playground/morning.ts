import { TailcastError } from "@tailcast/core";
import { about, reported, say } from "@tailcast/core/internal";
import { latestRun, type Model, type PredictOptions, predict } from "@tailcast/forecast";
import { csvChunks, predictionColumns, type ReadOptions } from "@tailcast/io";
import { predictionReport } from "@tailcast/report";
import { MADE } from "./command-lines";
import { inControls } from "./in-controls";
import type { Morning } from "./messages";
import { namesOf, readFor } from "./steps";

/** What `tailcast predict --report` writes. */
export async function morningOf(
  model: Model,
  files: readonly File[],
  options: { read: ReadOptions; predict: PredictOptions; title: string },
): Promise<Omit<Morning, "inputs">> {
  for (const option of ["exceed", "below"] as const)
    if (options.predict[option]?.some((amount) => !Number.isFinite(amount)))
      throw new TailcastError("BAD_OPTION", say`${{ option }} must be numbers, such as 20, 50`);
  const reading = await readFor({ model }, files, options.read);
  const table = options.predict.latest ? latestRun(reading.table) : reading.table;
  const prediction = await about(namesOf(files), () =>
    predict(model, reading.table, { ...options.predict, outlook: true }),
  );
  const [read, said] = [reading, prediction].map(({ remarks }) => reported(inControls(remarks)));
  const page = predictionReport(
    table,
    { ...prediction, ...said, fitWarnings: inControls(model.fitWarnings) },
    { title: options.title, units: model.units, notes: read.notes, warnings: read.warnings },
  );
  return {
    page: new File([page], MADE.morning, { type: "text/html" }),
    forecast: new File([...csvChunks(predictionColumns(table, prediction))], MADE.forecast, {
      type: "text/csv",
    }),
  };
}
