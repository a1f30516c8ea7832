import type { ReadOptions } from "../options/read-options";
import { type Reading, readTable } from "../read-table";
import { fileSource } from "./read";

/** As {@link ReadOptions}, with paths for the files of observations. */
export type ReadFilesOptions = Omit<ReadOptions, "observations"> & {
  readonly observations?: readonly string[];
};

/** Reads files into one table, as `readTable` does. The path `-` is standard input. */
export function readFiles(paths: readonly string[], options: ReadFilesOptions = {}): Promise<Reading> {
  return readTable(paths.map(fileSource), {
    ...options,
    observations: options.observations?.map(fileSource),
  });
}
