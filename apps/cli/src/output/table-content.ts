import type { ForecastTable } from "@tailcast/forecast";
import { csvChunks, extractColumns, jsonChunks, parquetBytes, tableNetcdf } from "@tailcast/io";
import type { TableFormat } from "./formats";

/** The writers that take columns. */
export const COLUMN_WRITERS = { csv: csvChunks, json: jsonChunks, parquet: parquetBytes };

/** A table with its members, in a form that every command reads back. */
export async function tableContent(
  table: ForecastTable,
  format: TableFormat,
): Promise<Iterable<string> | Uint8Array> {
  if (format === "netcdf") return tableNetcdf(table);
  const columns = extractColumns(table);
  return format === "parquet" ? parquetBytes(columns, table.input) : COLUMN_WRITERS[format](columns);
}
