import { type Labels, TailcastError } from "@tailcast/core";
import { checkLengths } from "@tailcast/core/internal";

/** A column to write: numbers, texts, or texts stored once each. */
export interface OutputColumn {
  readonly name: string;
  readonly values: ArrayLike<number> | readonly string[] | Labels;
  /** Set where the texts are ISO times, for formats that have a type for those. */
  readonly isTime?: boolean;
}

/** How many rows a column has. */
export function rowCount({ values }: OutputColumn): number {
  return ("codes" in values ? values.codes : values).length;
}

/** The number of rows, which there must be columns to agree on. */
export function checkColumns(columns: readonly OutputColumn[]): number {
  if (columns.length === 0)
    throw new TailcastError("BAD_OPTION", "there is nothing to write; give at least one column");
  const lengths = columns.map((column, j) => [
    `column ${j + 1} (${column.name})`,
    { length: rowCount(column) },
  ]);
  checkLengths(Object.fromEntries(lengths));
  return rowCount(columns[0]);
}

/** The columns, with "_other" after each name that one of `reserved` has. */
export function namedApart(
  columns: readonly OutputColumn[],
  reserved: readonly OutputColumn[],
): OutputColumn[] {
  const taken = new Set(reserved.map(({ name }) => name));
  return columns.map(({ name, values }) => ({ name: taken.has(name) ? `${name}_other` : name, values }));
}

/** Characters in a chunk: enough to make writes few, and too few to weigh on memory. */
const CHUNK_CHARACTERS = 1 << 16;

/** A head, the text of each row and a foot, gathered into chunks. */
export function* inChunks(
  head: string,
  rows: number,
  rowText: (row: number) => string,
  foot = "",
): Iterable<string> {
  let chunk = head;
  for (let row = 0; row < rows; row++) {
    chunk += rowText(row);
    if (chunk.length < CHUNK_CHARACTERS) continue;
    yield chunk;
    chunk = "";
  }
  if (chunk + foot !== "") yield chunk + foot;
}
