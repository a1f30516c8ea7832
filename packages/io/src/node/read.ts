import { createReadStream } from "node:fs";
import { readFile } from "node:fs/promises";
import { type Reading, readTable } from "../read-table";
import type { ReadOptions } from "../roles";
import { fileError } from "./file-error";

async function* bytesOf(path: string): AsyncGenerator<Uint8Array> {
  try {
    yield* createReadStream(path);
  } catch (cause) {
    throw fileError("read", path, cause);
  }
}

/** Reads files into one table, as `readTable` does. */
export function readFiles(paths: readonly string[], options?: ReadOptions): Promise<Reading> {
  const sources = paths.map((path) => ({ name: path, bytes: bytesOf(path) }));
  return readTable(sources, options);
}

/** The whole of a small UTF-8 file, such as a model, without its byte order mark. */
export async function readText(path: string): Promise<string> {
  try {
    return new TextDecoder().decode(await readFile(path));
  } catch (cause) {
    throw fileError("read", path, cause);
  }
}
