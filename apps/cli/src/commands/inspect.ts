import { open, stat } from "node:fs/promises";
import { describeModel, describeTable } from "@tailcast/forecast";
import type { DataFlags, PluginFlags, RunFlags } from "../flags";
import { about, readData, readModel } from "../input";
import { emit, jsonText } from "../output";
import { modelText, tableText } from "../summary-text";

interface Flags extends DataFlags, PluginFlags, RunFlags {
  readonly season?: string;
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
  if (files.length === 1 && (await isModelFile(files[0]))) {
    const summary = describeModel(await readModel(files[0], flags));
    return emit(flags.json ? jsonText(summary) : modelText(summary));
  }
  const { table, roles, notes, warnings } = await readData(files, flags);
  const summary = await about(files, () => describeTable(table, flags));
  return emit(
    flags.json ? jsonText({ ...summary, roles, notes, warnings }) : tableText(summary, roles, warnings),
  );
}
