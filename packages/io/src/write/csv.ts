import { csvCell } from "@tailcast/core/internal";
import { checkColumns, inChunks, type OutputColumn } from "./output";

function cellWriter({ values }: OutputColumn): (row: number) => string {
  if ("codes" in values) {
    const cells = values.names.map(csvCell);
    return (row) => cells[values.codes[row]];
  }
  return (row) => {
    const value = values[row];
    if (typeof value === "string") return csvCell(value);
    return Number.isNaN(value) ? "" : String(value);
  };
}

/**
 * CSV text in pieces. NaN is an empty cell, and other numbers take the shortest form that reads back
 * exactly. Text that a spreadsheet would run as a formula gets a leading apostrophe, which
 * `readTable` takes off again.
 */
export function* csvChunks(columns: readonly OutputColumn[]): Iterable<string> {
  const rows = checkColumns(columns);
  const writers = columns.map(cellWriter);
  yield* inChunks(`${columns.map(({ name }) => csvCell(name)).join(",")}\n`, rows, (row) => {
    let line = writers[0](row);
    for (let j = 1; j < writers.length; j++) line += `,${writers[j](row)}`;
    // Readers skip an empty line, so a lone empty cell is quoted.
    return `${line || '""'}\n`;
  });
}
