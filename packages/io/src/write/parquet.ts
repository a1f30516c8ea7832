import type { Labels, Origin } from "@tailcast/core";
import { DAY } from "@tailcast/core/internal";
import type { SchemaElement } from "hyparquet-writer";
import { formatOrigins, ORIGINS_KEY } from "../spelling/origins";
import { checkColumns, type OutputColumn } from "./output";

/** Rows in a row group, which readers take in one piece. */
const GROUP_ROWS = 100_000;

const TEXT = { type: "BYTE_ARRAY", converted_type: "UTF8" } as const;
const DATE = { type: "INT32", converted_type: "DATE", logical_type: { type: "DATE" } } as const;
const TIMESTAMP = {
  type: "INT64",
  converted_type: "TIMESTAMP_MILLIS",
  logical_type: { type: "TIMESTAMP", isAdjustedToUTC: true, unit: "MILLIS" },
} as const;

/** How a column is stored: its type, and the cell of each row. */
interface Stored {
  readonly element: Omit<SchemaElement, "name">;
  cell(row: number): number | bigint | string | null;
}

function storedTimes({ names, codes }: Labels): Stored {
  const hasClock = names.some((name) => name.includes("T"));
  const cells = names.map((name) => {
    if (name === "") return null;
    return hasClock ? BigInt(Date.parse(name)) : Date.parse(name) / DAY;
  });
  return { element: hasClock ? TIMESTAMP : DATE, cell: (row) => cells[codes[row]] };
}

function stored({ values, isTime }: OutputColumn): Stored {
  if ("codes" in values)
    return isTime ? storedTimes(values) : { element: TEXT, cell: (row) => values.names[values.codes[row]] };
  if (typeof values[0] === "string") return { element: TEXT, cell: (row) => values[row] };
  return { element: { type: "DOUBLE" }, cell: (row) => (Number.isNaN(values[row]) ? null : values[row]) };
}

async function write(
  columns: readonly OutputColumn[],
  { origins, isQuick }: { readonly origins?: readonly Origin[]; readonly isQuick?: boolean },
): Promise<Uint8Array> {
  const rows = checkColumns(columns);
  const { ByteWriter, ParquetWriter } = await import("hyparquet-writer");
  const all = columns.map((column) => {
    const { name, values } = column;
    const bare =
      isQuick && values instanceof Float64Array && !values.includes(Number.NaN) ? values : undefined;
    return { name, bare, ...stored(column) };
  });
  const schema: SchemaElement[] = [
    { name: "root", num_children: columns.length },
    ...all.map(
      ({ name, element, bare }): SchemaElement => ({
        name,
        repetition_type: bare ? "REQUIRED" : "OPTIONAL",
        ...element,
      }),
    ),
  ];
  const writer = new ByteWriter();
  const kvMetadata = origins && [{ key: ORIGINS_KEY, value: formatOrigins(origins) }];
  const file = new ParquetWriter({ writer, schema, kvMetadata, statistics: !isQuick });
  for (let from = 0; from < rows; from += GROUP_ROWS) {
    const length = Math.min(GROUP_ROWS, rows - from);
    const columnData = all.map(({ name, cell, bare }) =>
      bare
        ? { name, data: bare.subarray(from, from + length), encoding: "PLAIN" as const }
        : { name, data: Array.from({ length }, (_, i) => cell(from + i)) },
    );
    await file.write({ columnData, rowGroupSize: GROUP_ROWS });
  }
  await file.finish();
  return new Uint8Array(writer.getBuffer());
}

/**
 * Columns as a Parquet file. Numbers are doubles with null for NaN, and times are dates, or timestamps in UTC. The
 * `origins` of a table's `input` go into its metadata.
 */
export function parquetBytes(
  columns: readonly OutputColumn[],
  options?: { readonly origins?: readonly Origin[] },
): Promise<Uint8Array> {
  return write(columns, { origins: options?.origins });
}

/** The same without statistics, and without dictionaries of numbers, which take most of the time. */
export function quickParquetBytes(columns: readonly OutputColumn[]): Promise<Uint8Array> {
  return write(columns, { isQuick: true });
}
