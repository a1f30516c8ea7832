import { type SimulationOptions, simulateForecasts } from "@tailcast/forecast";
import { csvChunks, tableColumns } from "@tailcast/io";
import { only, type RunFlags } from "../options";
import { checkOutputs } from "../output/check-outputs";
import { emit, printWritten } from "../output/print";

interface Flags extends SimulationOptions, RunFlags {
  readonly out?: string;
}

export async function run(flags: Flags): Promise<void> {
  await checkOutputs([flags.out], []);
  const table = simulateForecasts(only(flags, ["stations", "leads", "years", "members", "season", "seed"]));
  await emit(csvChunks(tableColumns(table)), flags.out);
  printWritten(`wrote ${table.rows} rows of simulated rain${flags.out ? ` to ${flags.out}` : ""}`, flags);
}
