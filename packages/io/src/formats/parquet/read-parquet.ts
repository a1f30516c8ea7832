import { type Labels, type Origin, TailcastError } from "@tailcast/core";
import { constantLabels } from "../../raw/labels";
import type { RawTableBuilder } from "../../raw/raw-table";
import { requireAssembly } from "../../raw/require-assembly";
import { ORIGINS_KEY, parseOrigins } from "../../spelling/origins";
import { quoted } from "../../spelling/wording";
import { checkType, columnTypes, rangeIndexes, recorded } from "./column-types";
import { cellsOf } from "./parquet-cells";
import { checkFooter, checkPages, checkShape, damagedParquet } from "./parquet-limits";
import { partitionsOf } from "./partitions";

/** What pandas calls an index that has no name. */
const UNNAMED_INDEX = /^__index_level_0__$/;

async function readColumns(
  file: string,
  bytes: Uint8Array,
): Promise<{ columns: Map<string, Float64Array | Labels>; origins: Origin[] }> {
  requireAssembly();
  // These have no CommonJS builds, so only a dynamic import works in ours.
  const [parquet, { compressors }, thrift] = await Promise.all([
    import("hyparquet"),
    import("hyparquet-compressors"),
    import("hyparquet/src/thrift.js"),
  ]);
  const buffer = {
    byteLength: bytes.length,
    slice: (start: number, end?: number) => new Uint8Array(bytes.subarray(start, end)).buffer,
  };
  checkFooter(file, bytes);
  const metadata = await parquet.parquetMetadataAsync(buffer);
  const elements = parquet.parquetSchema(metadata).children.map(({ element }) => element);
  const rows = Number(metadata.num_rows);
  checkShape(file, rows, elements.length);
  checkPages(file, bytes, metadata, thrift.deserializeTCompactProtocol);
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
    if (filled !== rows || columns.has(name)) throw damagedParquet(file);
    columns.set(name.replace(UNNAMED_INDEX, ""), cellsOf(values, type, place));
  }
  for (const [name, values] of rangeIndexes(metadata, rows))
    if (!columns.has(name)) columns.set(name, values);
  for (const [name, cell] of partitionsOf(file))
    if (!columns.has(name)) columns.set(name, constantLabels(cell, rows));
  return { columns, origins: parseOrigins(recorded(metadata, ORIGINS_KEY)) };
}

/** Reads a Parquet file of flat columns. */
export async function readParquet(file: string, bytes: Uint8Array, builder: RawTableBuilder): Promise<void> {
  const { columns, origins } = await readColumns(file, bytes).catch((cause: unknown) => {
    throw cause instanceof TailcastError ? cause : damagedParquet(file, cause);
  });
  builder.startFile(file, [...columns.keys()], 1, { format: "parquet", origins });
  builder.addColumns([...columns.values()]);
}
