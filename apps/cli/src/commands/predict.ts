import { type PredictOptions, predict } from "@tailcast/forecast";
import { csvChunks, jsonChunks, predictionColumns } from "@tailcast/io";
import type { DataFlags, PluginFlags, RunFlags } from "../flags";
import { about, checkOutputs, readData, readModel } from "../input";
import { emit, printNotes } from "../output";

interface Flags extends DataFlags, PluginFlags, RunFlags, PredictOptions {
  readonly json?: boolean;
  readonly out?: string;
}

export async function run(modelPath: string, files: readonly string[], flags: Flags): Promise<void> {
  await checkOutputs([flags.out], [modelPath, ...files]);
  const model = await readModel(modelPath, flags);
  const { table } = await readData(files, flags, model.settings);
  const prediction = await about(files, () => predict(model, table, flags));
  printNotes(prediction.notes, flags);
  await emit((flags.json ? jsonChunks : csvChunks)(predictionColumns(table, prediction)), flags.out);
}
