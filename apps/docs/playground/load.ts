import { TailcastError } from "@tailcast/core";
import { rangeOf } from "@tailcast/core/internal";
import { describeTable, type ForecastTable, simulateForecasts } from "@tailcast/forecast";
import { readTable } from "@tailcast/io";
import { inControls } from "./control-names";
import type { Origin, Overview } from "./messages";
import { predictorNames, predictorValues } from "./predictors";

/** A table, and what the page says of it. */
export interface Loaded {
  readonly table: ForecastTable;
  readonly overview: Overview;
}

/** Reads the files end to end, or simulates the example. */
export async function load({ files, columns }: Origin): Promise<Loaded> {
  const sources = await Promise.all(
    files.map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })),
  );
  const { table, remarks } =
    files.length > 0 ? await readTable(sources, columns) : { table: simulateForecasts(), remarks: [] };
  const predictors = predictorNames(table).map((name) => {
    const [least, most] = rangeOf(predictorValues(table, name));
    return { name, span: most > least ? most - least : 1 };
  });
  if (!table.obs || predictors.length === 0) {
    const lack = table.obs ? "forecasts" : "observations";
    throw new TailcastError(
      "BAD_DATA",
      `${files[0].name} has no ${lack}; name them under "Columns and unit"`,
    );
  }
  return { table, overview: { ...describeTable(table), predictors, ...inControls({ remarks }) } };
}
