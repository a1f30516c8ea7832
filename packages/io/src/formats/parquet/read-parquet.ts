import { type Labels, TailcastError } from "@tailcast/core";
import { constantLabels } from "../../raw/labels";
import { checkColumnCount, MOST_CELLS, MOST_ROWS } from "../../raw/limits";
import type { RawTableBuilder } from "../../raw/raw-table";
import { quoted } from "../../spelling/wording";
import { checkType, columnTypes } from "./column-types";
import { cellsOf } from "./parquet-cells";
import { partitionsOf } from "./partitions";

/** What pandas calls an index that has no name. */
const UNNAMED_INDEX = /^__index_level_0__$/;

function damaged(file: string, cause?: unknown): TailcastError {
  const problem = `${file} is cut short, damaged or not Parquet; copy or write it again`;
  return new TailcastError("BAD_DATA", problem, { cause });
}

function checkSize(file: string, rows: number, columns: number): void {
  checkColumnCount(columns, file);
  if (rows === 0 || columns === 0)
    throw new TailcastError("BAD_DATA", `${file} has no rows; give a file that has some`);
  if (rows > MOST_ROWS || rows * columns > MOST_CELLS)
    throw new TailcastError(
      "LIMIT",
      `${file} has over ${MOST_ROWS} rows or ${MOST_CELLS} cells; read fewer stations or lead times at a time`,
    );
}

async function readColumns(file: string, bytes: Uint8Array): Promise<Map<string, Float64Array | Labels>> {
  // These have no CommonJS builds, so only a dynamic import works in ours.
  const [parquet, { compressors }] = await Promise.all([
    import("hyparquet"),
    import("hyparquet-compressors"),
  ]);
  const buffer = {
    byteLength: bytes.length,
    slice: (start: number, end?: number) => new Uint8Array(bytes.subarray(start, end)).buffer,
  };
  const metadata = await parquet.parquetMetadataAsync(buffer);
  const elements = parquet.parquetSchema(metadata).children.map(({ element }) => element);
  const rows = Number(metadata.num_rows);
  checkSize(file, rows, elements.length);
  const columns = new Map<string, Float64Array | Labels>();
  // One at a time, as a column is boxed until it is turned into a typed array.
  for (const type of columnTypes(elements, metadata)) {
    const { name } = type.element;
    const place = `${file}, column ${quoted(name)}`;
    checkType(type, place);
    const values = new Array<unknown>(rows);
    let filled = 0;
    await parquet.parquetRead({
      file: buffer,
      metadata,
      compressors,
      columns: [name],
      onChunk({ columnData, rowStart }) {
        for (let i = 0; i < columnData.length; i++) values[rowStart + i] = columnData[i];
        filled += columnData.length;
      },
    });
    if (filled !== rows || columns.has(name)) throw damaged(file);
    columns.set(name.replace(UNNAMED_INDEX, ""), cellsOf(values, type, place));
  }
  for (const [name, cell] of partitionsOf(file))
    if (!columns.has(name)) columns.set(name, constantLabels(cell, rows));
  return columns;
}

/** Reads a Parquet file of flat columns. */
export async function readParquet(file: string, bytes: Uint8Array, builder: RawTableBuilder): Promise<void> {
  const columns = await readColumns(file, bytes).catch((cause: unknown) => {
    throw cause instanceof TailcastError ? cause : damaged(file, cause);
  });
  builder.startFile(file, [...columns.keys()], 1, { format: "parquet" });
  builder.addColumns([...columns.values()]);
}
