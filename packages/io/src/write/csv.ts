import { checkLengths, csvCell, type Labels, TailcastError } from "@tailcast/core";

/** A column to write: numbers, texts, or texts stored once each. */
export interface OutputColumn {
  readonly name: string;
  readonly values: ArrayLike<number> | readonly string[] | Labels;
}

/** Characters in a chunk: enough to make writes few, and too few to weigh on memory. */
const CHUNK_CHARACTERS = 1 << 16;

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
  const arrays = columns.map(({ values }) => ("codes" in values ? values.codes : values));
  checkLengths(Object.fromEntries(columns.map(({ name }, j) => [`column ${j + 1} (${name})`, arrays[j]])));
  const writers = columns.map(cellWriter);
  let chunk = `${columns.map(({ name }) => csvCell(name)).join(",")}\n`;
  for (let row = 0; row < arrays[0].length; row++) {
    let line = writers[0](row);
    for (let j = 1; j < writers.length; j++) line += `,${writers[j](row)}`;
    // Readers skip an empty line, so a lone empty cell is quoted.
    chunk += `${line || '""'}\n`;
    if (chunk.length < CHUNK_CHARACTERS) continue;
    yield chunk;
    chunk = "";
  }
  if (chunk !== "") yield chunk;
}
