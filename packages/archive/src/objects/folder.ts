import { open, readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { TailcastError } from "@tailcast/core";
import { fileError } from "@tailcast/io/internal";
import { lengthOf, type Objects, type Range } from "./objects";

async function readRange(path: string, range: Range, room?: Uint8Array): Promise<Uint8Array> {
  const file = await open(path);
  try {
    const [{ size }, length] = [await file.stat(), lengthOf(range)];
    const offset = "offset" in range ? range.offset : size - length;
    if (offset < 0 || offset + length > size)
      throw new TailcastError("BAD_DATA", `${path} is cut short or damaged; copy or write it again`);
    const { buffer, bytesRead } = await file.read(room ?? new Uint8Array(length), 0, length, offset);
    return buffer.subarray(0, bytesRead);
  } finally {
    await file.close();
  }
}

/** The files under a folder. */
export function folderObjects(folder: string): Objects {
  return {
    name: folder,
    read(key, range, room) {
      const path = join(folder, key);
      return (range ? readRange(path, range, room) : readFile(path)).catch((cause: NodeJS.ErrnoException) => {
        if (cause.code === "ENOENT" || cause.code === "ENOTDIR") return undefined;
        throw fileError("read", path, cause);
      });
    },
    list: () => readdir(folder),
    close: () => Promise.resolve(),
  };
}
