import { once } from "node:events";
import { writeFileAtomic } from "@tailcast/io/node";
import { interruptible } from "../interrupt";
import { flagName, only, type RunFlags } from "../options";
import { countDoubts } from "./doubts";

/** Users' text must not reach a terminal as control codes. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, " ");
}

export function sentenceLines(sentences: readonly string[]): string {
  return sentences.map((sentence) => `${printable(sentence)}\n`).join("");
}

export function printNotes(notes: readonly string[], { quiet }: RunFlags): void {
  if (!quiet) for (const note of notes) process.stderr.write(`note: ${printable(note)}\n`);
}

/** A warning is a doubt about the results, so --quiet does not hide it. */
export function printWarnings(warnings: readonly string[]): void {
  countDoubts("warning", warnings.length);
  for (const warning of warnings) process.stderr.write(`warning: ${printable(warning)}\n`);
}

/** A sentence for each of these flags that was given. `where` completes "it has no effect …". */
export function idleFlags(flags: object, keys: readonly string[], where: string): string[] {
  return Object.keys(only(flags, keys)).map((key) => `${flagName(key)} has no effect ${where}`);
}

/** For a command that needs one thread, unless it decodes GRIB. */
export function noteIdleJobs(flags: RunFlags): void {
  if ((flags.jobs ?? 1) > 1)
    printNotes(idleFlags(flags, ["jobs"], "on this command, except in decoding GRIB"), flags);
}

/** Writes results to a file, whole or not at all, or else to standard output. */
export async function emit(content: string | Iterable<string> | Uint8Array, path?: string): Promise<void> {
  if (path !== undefined && path !== "-") return interruptible(() => writeFileAtomic(path, content));
  for (const chunk of typeof content === "string" || content instanceof Uint8Array ? [content] : content) {
    if (!process.stdout.write(chunk)) await once(process.stdout, "drain");
  }
}

export function jsonText(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

/** Rows of cells in aligned columns: the first `leftColumns` to the left, and the rest to the right. */
export function alignColumns(rows: readonly (readonly string[])[], leftColumns: number): string {
  const widths = rows[0].map((_, j) => rows.reduce((width, row) => Math.max(width, row[j].length), 0));
  const pad = (cell: string, j: number): string =>
    j < leftColumns ? cell.padEnd(widths[j]) : cell.padStart(widths[j]);
  return rows.map((row) => `${printable(row.map(pad).join("  ")).trimEnd()}\n`).join("");
}
