import { closeSync, createReadStream, openSync, readSync } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { LINES_WITHOUT_ROWS, MOST_ROWS } from "../raw/limits";
import { countLineFeeds, type Source } from "../raw/source";
import { fileError } from "./file-error";
import { openSpool } from "./spool";

/** Bytes read at a time. With fewer, the waiting for each read would be a large part of the cost. */
const READ_BYTES = 1 << 20;

async function* bytesOf(path: string): AsyncGenerator<Uint8Array> {
  try {
    yield* path === "-" ? process.stdin : createReadStream(path, { highWaterMark: READ_BYTES });
  } catch (cause) {
    throw fileError("read", path, cause);
  }
}

/** The reads do not wait their turn, which would take longer than the counting. */
function countLines(path: string): number {
  const file = openSync(path, "r");
  const buffer = Buffer.allocUnsafe(READ_BYTES);
  let lines = 1;
  try {
    while (lines <= MOST_ROWS + LINES_WITHOUT_ROWS) {
      const chunk = buffer.subarray(0, readSync(file, buffer));
      if (chunk.length === 0) break;
      lines += countLineFeeds(chunk);
    }
  } finally {
    closeSync(file);
  }
  return lines;
}

/** A file as a source, opened only once it is read. The path `-` is standard input. */
export function fileSource(path: string): Source {
  if (path === "-") return { name: "standard input", bytes: bytesOf(path), openSpool };
  return {
    name: path,
    path,
    bytes: bytesOf(path),
    // A pipe has size 0, so it is never read twice.
    size: () =>
      stat(path).then(
        ({ size }) => size,
        () => 0,
      ),
    countLines: async () => countLines(path),
    openSpool,
    reopen: () => fileSource(path),
  };
}

/** The whole of a small UTF-8 file, such as a model, without its byte order mark. */
export async function readText(path: string): Promise<string> {
  try {
    return new TextDecoder().decode(await readFile(path));
  } catch (cause) {
    throw fileError("read", path, cause);
  }
}
