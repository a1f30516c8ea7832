import { ByteWriter, ParquetWriter } from "hyparquet-writer";

interface Contents {
  readonly columns?: number;
  readonly text?: string;
  /** The row group is written once, and the footer lists it this many times. */
  readonly groups?: number;
  readonly groupRows?: number;
  readonly remark?: string;
}

/** A Parquet file of one number, or of one text, in every cell. */
async function parquetFile({
  columns = 1,
  text,
  groups = 1,
  groupRows = 2,
  remark = "",
}: Contents): Promise<Uint8Array> {
  const names = Array.from({ length: columns }, (_, j) => `m${j + 1}`);
  const type =
    text === undefined
      ? { type: "DOUBLE" as const }
      : { type: "BYTE_ARRAY" as const, converted_type: "UTF8" as const };
  const writer = new ByteWriter();
  const file = new ParquetWriter({
    writer,
    schema: [
      { name: "root", num_children: columns },
      ...names.map((name) => ({ name, repetition_type: "REQUIRED" as const, ...type })),
    ],
    kvMetadata: [{ key: "remark", value: remark }],
    statistics: false,
  });
  const data = new Array(groupRows).fill(text ?? 1);
  await file.write({
    columnData: names.map((name) => ({ name, data, encoding: "PLAIN" as const })),
    rowGroupSize: groupRows,
  });
  file.row_groups = new Array(groups).fill(file.row_groups[0]);
  file.num_rows = BigInt(groups * groupRows);
  await file.finish();
  return new Uint8Array(writer.getBuffer());
}

/** Each makes a Parquet file that is just past a limit. */
export const PARQUET_FILES: Readonly<Record<string, () => Promise<Uint8Array>>> = {
  "rows-parquet": () => parquetFile({ groups: 200, groupRows: 100_001 }),
  "cells-parquet": () => parquetFile({ columns: 50, groups: 400, groupRows: 10_001 }),
  "columns-parquet": () => parquetFile({ columns: 10_001 }),
  "cell-length-parquet": () => parquetFile({ text: "a".repeat(32_768) }),
  "parquet-footer": () => parquetFile({ remark: "a".repeat(20_000_000) }),
  "parquet-chunk": () => parquetFile({ text: "a".repeat(25_000), groupRows: 20_000 }),
};
