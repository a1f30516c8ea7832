import { createReadStream } from "node:fs";
import { readFile } from "node:fs/promises";
import type { Source } from "../formats/source";
import { fileError } from "./file-error";

async function* bytesOf(path: string): AsyncGenerator<Uint8Array> {
  try {
    yield* path === "-" ? process.stdin : createReadStream(path);
  } catch (cause) {
    throw fileError("read", path, cause);
  }
}

/** A file as a source, opened only once it is read. The path `-` is standard input. */
export function fileSource(path: string): Source {
  return { name: path === "-" ? "standard input" : path, bytes: bytesOf(path) };
}

/** The whole of a small UTF-8 file, such as a model, without its byte order mark. */
export async function readText(path: string): Promise<string> {
  try {
    return new TextDecoder().decode(await readFile(path));
  } catch (cause) {
    throw fileError("read", path, cause);
  }
}
