import { rmSync } from "node:fs";
import { access, constants, open, readdir, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { TailcastError } from "@tailcast/core";
import { writing } from "./file-error";

interface Target {
  /** The file itself, where the given path is a link to it. */
  readonly path: string;
  /** The permissions of the file that is there now. */
  readonly mode?: number;
}

async function findTarget(path: string): Promise<Target> {
  const existing = await stat(path).catch((cause: NodeJS.ErrnoException) => {
    if (cause.code !== "ENOENT") throw cause;
  });
  // A rename would put a plain file in the place of a device or a pipe.
  if (existing ? !existing.isFile() : path === "" || path.endsWith("/")) {
    throw new TailcastError("FILE", `cannot write ${path}: it is a folder, device or pipe; name a file`);
  }
  const target = existing ? { path: await realpath(path), mode: existing.mode } : { path };
  if (existing) await access(path, constants.W_OK);
  await access(dirname(target.path), constants.W_OK | constants.X_OK);
  return target;
}

/** Throws if `path` could not be written, and changes nothing. Call it before long work. */
export async function checkWritable(path: string): Promise<void> {
  await writing(path, () => findTarget(path));
}

async function replace(target: Target, chunks: string | Iterable<string> | Uint8Array): Promise<void> {
  // The file is opened only if it is new, so its name need not be secret. Loading node:crypto would slow every start.
  const name = `.tailcast-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
  const temporary = join(dirname(target.path), name);
  // A program that exits on Ctrl-C never reaches the `finally` below.
  const remove = (): void => rmSync(temporary, { force: true });
  process.once("exit", remove);
  try {
    const file = await open(temporary, "wx");
    try {
      if (target.mode !== undefined) await file.chmod(target.mode);
      await writeFile(file, chunks);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(temporary, target.path);
  } finally {
    process.off("exit", remove);
    remove();
  }
}

/**
 * Writes beside the target, flushes to disk and renames into place, so that the target is always
 * either the old file or the whole new one. A file that is replaced keeps its permissions.
 */
export async function writeFileAtomic(
  path: string,
  chunks: string | Iterable<string> | Uint8Array,
): Promise<void> {
  await writing(path, async () => replace(await findTarget(path), chunks));
}

/** Removes what killed processes had begun to write in a folder. Nothing else may be writing there. */
export async function removeUnfinished(folder: string): Promise<void> {
  for (const name of await readdir(folder))
    if (/^\.tailcast-.*\.tmp$/.test(name)) await rm(join(folder, name));
}
