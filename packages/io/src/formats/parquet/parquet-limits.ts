import { TailcastError } from "@tailcast/core";
import type { FileMetaData } from "hyparquet";
import type { deserializeTCompactProtocol } from "hyparquet/src/thrift.js";
import { checkColumnCount, checkTableSize } from "../../raw/limits";
import { quoted } from "../../spelling/wording";

/** Bytes in the footer, which is parsed whole. That of 50 columns in 2,000 row groups is about half of it. */
const MOST_FOOTER_BYTES = 20_000_000;

/** Unpacked bytes in one column of one row group. Writers aim at 128 million for all columns together. */
const MOST_CHUNK_BYTES = 500_000_000;

/** A file ends with the length of its footer and a mark. */
const END_BYTES = 8;

export function damagedParquet(file: string, cause?: unknown): TailcastError {
  const problem = `${file} is cut short, damaged or not Parquet; copy or write it again`;
  return new TailcastError("BAD_DATA", problem, { cause });
}

export function checkFooter(file: string, bytes: Uint8Array): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const length = view.getUint32(bytes.length - END_BYTES, true);
  if (length > bytes.length) throw damagedParquet(file);
  if (length > MOST_FOOTER_BYTES)
    throw new TailcastError(
      "LIMIT",
      `${file} has a footer of over ${MOST_FOOTER_BYTES / 1e6} MB; write it with larger row groups`,
    );
}

export function checkShape(file: string, rows: number, columns: number): void {
  checkColumnCount(columns, file);
  if (rows === 0 || columns === 0)
    throw new TailcastError("BAD_DATA", `${file} has no rows; give a file that has some`);
  checkTableSize(file, rows, columns);
}

/**
 * Walks the headers of all pages, since the reader makes room for whatever they declare. Their fields go by their numbers in
 * parquet.thrift: 2 and 3 are a page's unpacked and packed size, and 5, 7 and 8 each start with a count of values.
 */
export function checkPages(
  file: string,
  bytes: Uint8Array,
  metadata: FileMetaData,
  parse: typeof deserializeTCompactProtocol,
): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const groupRows = metadata.row_groups.map(({ num_rows: rows }) => Number(rows));
  if (
    groupRows.some((rows) => rows < 0) ||
    groupRows.reduce((sum, rows) => sum + rows, 0) !== Number(metadata.num_rows)
  )
    throw damagedParquet(file);
  for (const [g, { columns }] of metadata.row_groups.entries()) {
    for (const { meta_data: chunk } of columns) {
      // A column of lists is refused for that.
      if (!chunk || chunk.path_in_schema.length > 1) continue;
      const start = Number(chunk.dictionary_page_offset || chunk.data_page_offset);
      const reader = { view, offset: start };
      let [unpacked, values] = [0, 0];
      while (values < groupRows[g] && reader.offset < start + Number(chunk.total_compressed_size)) {
        const page = parse(reader);
        const count = (page.field_5 ?? page.field_8)?.field_1 ?? 0;
        const words = page.field_7?.field_1 ?? 0;
        unpacked += page.field_2;
        values += count;
        reader.offset += page.field_3;
        if (unpacked > MOST_CHUNK_BYTES) {
          const problem = `a row group unpacks to over ${MOST_CHUNK_BYTES / 1e6} MB; write it with smaller row groups`;
          throw new TailcastError("LIMIT", `${file}, column ${quoted(chunk.path_in_schema[0])}: ${problem}`);
        }
        // A word of a dictionary takes at least a bit.
        if (
          !(Math.min(page.field_2, page.field_3, count, words) >= 0) ||
          values > groupRows[g] ||
          words > 8 * page.field_2 + 1
        )
          throw damagedParquet(file);
      }
    }
  }
}
