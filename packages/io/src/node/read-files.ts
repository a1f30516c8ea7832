import type { AreaPart, Remark, Station } from "@tailcast/core";
import { reported } from "@tailcast/core/internal";
import type { FormatOptions, ReadOptions } from "../options/read-options";
import { readAreas, readStations } from "../places/read-places";
import { readThresholds, type ThresholdsOptions, type ThresholdsReading } from "../places/read-thresholds";
import { Remarks } from "../raw/remarks";
import { type RecordOptions, type RecordReading, readRecord } from "../read-record";
import { readTable } from "../read-table";
import type { Reading } from "../reading";
import { ensemblePaths } from "./ensemble-paths";
import { listFiles } from "./list-files";
import { fileSource } from "./read";

/** As {@link ReadOptions}, with paths for the files of observations. Stations and areas may be paths too. */
export type ReadFilesOptions = Omit<
  ReadOptions,
  "observations" | "stations" | "areas" | "addEnsemble" | "ensembleFiles"
> & {
  /** Further weather models, each as NAME=COLUMNS, NAME=FILE or NAME=FOLDER. */
  readonly addEnsemble?: readonly string[];
  readonly observations?: readonly string[];
  /** A file with the columns station, lat and lon, or the stations themselves. */
  readonly stations?: string | readonly Station[];
  /** A file with the columns station, area and, if wanted, weight; or its rows. */
  readonly areas?: string | readonly AreaPart[];
};

/**
 * Reads files into one table, as `readTable` does. A folder stands for all files under it, and `-` for standard
 * input.
 */
export async function readFiles(paths: readonly string[], options: ReadFilesOptions = {}): Promise<Reading> {
  const { observations, stations, areas } = options;
  const remarks = new Remarks();
  const { columns, files } = await ensemblePaths(options.addEnsemble);
  const reading = await readTable((await listFiles(paths)).map(fileSource), {
    ...options,
    addEnsemble: columns.length > 0 ? columns : undefined,
    ensembleFiles: files.map(({ name, paths: own }) => ({ name, sources: own.map(fileSource) })),
    observations: observations && (await listFiles(observations)).map(fileSource),
    stations:
      typeof stations === "string" ? await readStations(fileSource(stations), options, remarks) : stations,
    areas: typeof areas === "string" ? await readAreas(fileSource(areas), options, remarks) : areas,
  });
  return { ...reading, ...reported([...reading.remarks, ...remarks.all]) };
}

/** Reads files or folders of observations alone, as `readRecord` does. */
export async function readRecordFiles(
  paths: readonly string[],
  options: RecordOptions = {},
): Promise<RecordReading> {
  return readRecord((await listFiles(paths)).map(fileSource), options);
}

/** Reads a file of warning levels, as `readThresholds` does. */
export function readThresholdsFile(
  path: string,
  options: ThresholdsOptions = {},
): Promise<ThresholdsReading> {
  return readThresholds(fileSource(path), options);
}

/** Reads a file with the columns station, lat and lon. */
export async function readStationsFile(
  path: string,
  options: FormatOptions,
): Promise<{ stations: Station[]; remarks: readonly Remark[] }> {
  const remarks = new Remarks();
  return { stations: await readStations(fileSource(path), options, remarks), remarks: remarks.all };
}
