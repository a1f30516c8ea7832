/** The formats in which any table can be written. */
export type TableFormat = "csv" | "json" | "parquet" | "netcdf";

const ENDINGS: readonly (readonly [RegExp, TableFormat])[] = [
  [/\.json$/i, "json"],
  [/\.(?:parquet|pq)$/i, "parquet"],
  [/\.(?:nc4?|netcdf)$/i, "netcdf"],
];

/** The format that the name of an output asks for. */
export function formatByName(path = ""): TableFormat {
  return ENDINGS.find(([ending]) => ending.test(path))?.[1] ?? "csv";
}
