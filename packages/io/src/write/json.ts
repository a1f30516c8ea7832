import { inChunks, type OutputColumn, rowCount } from "./output";

/** Columns as a JSON array with an object per row, in pieces. A missing number is null. */
export function* jsonChunks(columns: readonly OutputColumn[]): Iterable<string> {
  const rowText = (row: number): string => {
    const entries = columns.map(({ name, values }) => [
      name,
      "codes" in values ? values.names[values.codes[row]] : values[row],
    ]);
    return `${row > 0 ? "," : ""}\n${JSON.stringify(Object.fromEntries(entries))}`;
  };
  yield* inChunks("[", Math.max(0, ...columns.map(rowCount)), rowText, "\n]\n");
}
