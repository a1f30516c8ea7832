import { readFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";

/** The path of a file in the folder of real data and published figures, if TAILCAST_DATA names one. */
export function dataPath(name: string): string | undefined {
  const folder = process.env.TAILCAST_DATA;
  return folder ? join(folder, name) : undefined;
}

/** A table of published figures. Without TAILCAST_DATA it is empty, and results are shown alone. */
export function publishedTable<Row>(name: string): Row[] {
  const path = dataPath(name);
  if (!path) {
    process.stderr.write(
      `note: set TAILCAST_DATA to a folder with ${name} to see the published figures too\n`,
    );
    return [];
  }
  return Papa.parse<Row>(readFileSync(path, "utf8"), {
    header: true,
    dynamicTyping: true,
    skipEmptyLines: true,
  }).data;
}
