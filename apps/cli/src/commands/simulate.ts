import { type SimulationOptions, simulateForecasts } from "@tailcast/forecast";
import { csvChunks, tableColumns } from "@tailcast/io";
import type { RunFlags } from "../flags";
import { checkOutputs } from "../input/read-data";
import { emit, printNotes } from "../output/print";

interface Flags extends SimulationOptions, RunFlags {
  readonly out?: string;
}

export async function run(flags: Flags): Promise<void> {
  await checkOutputs([flags.out], []);
  const table = simulateForecasts(flags);
  await emit(csvChunks(tableColumns(table)), flags.out);
  printNotes([`wrote ${table.rows} rows of simulated rain${flags.out ? ` to ${flags.out}` : ""}`], flags);
}
