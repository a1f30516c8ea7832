import { readdir, realpath, stat } from "node:fs/promises";
import { join } from "node:path";
import { TailcastError } from "@tailcast/core";
import { fileError } from "./file-error";

/** Hidden files, the indexes that providers and cfgrib put beside GRIB, and what Spark and Dask put beside Parquet. */
const NO_DATA = /^\.|\.(?:idx|index)$|^_(?:SUCCESS|metadata|common_metadata)$/;

/** The files under a folder, or a file itself. `above` are the folders on the way to it. */
export async function filesAt(path: string, above: readonly string[] = []): Promise<string[]> {
  // A path that cannot be looked at is left for the reader to report.
  const found = path === "-" ? undefined : await stat(path).catch(() => undefined);
  if (!found?.isDirectory()) return [path];
  const folder = await realpath(path);
  if (above.includes(folder)) return [];
  const names = await readdir(path).catch((cause: unknown) => {
    throw fileError("read", path, cause);
  });
  if (names.includes("zarr.json") || names.includes(".zgroup"))
    throw new TailcastError(
      "BAD_DATA",
      `${path} is a Zarr store; take its runs at your stations with tailcast fetch, and give that folder`,
    );
  const files: string[][] = [];
  for (const name of names.filter((one) => !NO_DATA.test(one)).sort())
    files.push(await filesAt(join(path, name), [...above, folder]));
  return files.flat();
}

/** The paths, with each folder replaced by all the files under it, in the order of their names. */
export async function listFiles(paths: readonly string[]): Promise<string[]> {
  const lists: string[][] = [];
  for (const path of paths) {
    lists.push(await filesAt(path));
    if (lists.at(-1)?.length === 0)
      throw new TailcastError("FILE", `cannot read ${path}: the folder holds no files; name one that does`);
  }
  return lists.flat();
}
