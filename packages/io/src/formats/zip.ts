import { TailcastError } from "@tailcast/core";
import { messageOf } from "@tailcast/core/internal";
import { type FileEntry, Uint8ArrayReader, ZipReader } from "@zip.js/zip.js";
import { checkPacking, MOST_ZIP_ENTRIES } from "../raw/limits";
import { streamPieces } from "../raw/source";

/** A file in a zip archive. */
export interface Entry {
  /** Its unpacked size as the archive declares it, which may be false. */
  readonly size: number;
  /** Unpacks it piece by piece. */
  bytes(): AsyncGenerator<Uint8Array>;
}

/** The files of a zip archive by path. */
export type Archive = ReadonlyMap<string, Entry>;

function unreadable(name: string, cause: unknown): TailcastError {
  if (cause instanceof TailcastError) return cause;
  return new TailcastError(
    "BAD_DATA",
    `${name} is a damaged, cut-off or locked workbook or zip file (${messageOf(cause)}); save it again with no password`,
    { cause },
  );
}

async function* unpackEntry(
  name: string,
  entry: FileEntry,
  archiveBytes: number,
): AsyncGenerator<Uint8Array> {
  const packed = Math.min(entry.compressedSize, archiveBytes);
  checkPacking(name, packed, entry.uncompressedSize);
  let fail: (cause: unknown) => void = () => undefined;
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>({
    start(controller) {
      fail = (cause) => controller.error(cause);
    },
  });
  const finished = entry.getData(writable, { checkSignature: true });
  finished.catch(fail);
  let unpacked = 0;
  try {
    for await (const piece of streamPieces(readable)) {
      // The declared size may be false.
      unpacked += piece.length;
      checkPacking(name, packed, unpacked);
      yield piece;
    }
    await finished;
  } catch (cause) {
    throw unreadable(name, cause);
  }
}

/** Lists a zip archive, without its folders and the side files that macOS adds. */
export async function openZip(name: string, bytes: Uint8Array): Promise<Archive> {
  const archive = new Map<string, Entry>();
  // A Node Buffer's slices share its memory, which the reader does not expect.
  const plain = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
  const reader = new ZipReader(new Uint8ArrayReader(plain), { useWebWorkers: false });
  let count = 0;
  try {
    for await (const entry of reader.getEntriesGenerator()) {
      if (++count > MOST_ZIP_ENTRIES) {
        throw new TailcastError(
          "LIMIT",
          `${name} holds over ${MOST_ZIP_ENTRIES} files; unpack the ones you need`,
        );
      }
      if (entry.directory || entry.filename.startsWith("__MACOSX/")) continue;
      archive.set(entry.filename.replaceAll("\\", "/"), {
        size: entry.uncompressedSize,
        bytes: () => unpackEntry(name, entry, bytes.length),
      });
    }
  } catch (cause) {
    throw unreadable(name, cause);
  }
  return archive;
}
