import { checkLengths, csvCell, TailcastError } from "@tailcast/core";
import { inChunks, type OutputColumn, rowCount } from "./output";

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
  if (columns.length === 0)
    throw new TailcastError("BAD_OPTION", "there is nothing to write; give at least one column");
  const lengths = columns.map((column, j) => [
    `column ${j + 1} (${column.name})`,
    { length: rowCount(column) },
  ]);
  checkLengths(Object.fromEntries(lengths));
  const writers = columns.map(cellWriter);
  yield* inChunks(`${columns.map(({ name }) => csvCell(name)).join(",")}\n`, rowCount(columns[0]), (row) => {
    let line = writers[0](row);
    for (let j = 1; j < writers.length; j++) line += `,${writers[j](row)}`;
    // Readers skip an empty line, so a lone empty cell is quoted.
    return `${line || '""'}\n`;
  });
}
