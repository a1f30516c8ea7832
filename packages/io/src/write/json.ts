import type { OutputColumn } from "./csv";

/** Columns as a JSON array with an object per row, in pieces. A missing number is null. */
export function* jsonChunks(columns: readonly OutputColumn[]): Iterable<string> {
  const rows = Math.max(
    0,
    ...columns.map(({ values }) => ("codes" in values ? values.codes : values).length),
  );
  let chunk = "[";
  for (let row = 0; row < rows; row++) {
    const entries = columns.map(({ name, values }) => [
      name,
      "codes" in values ? values.names[values.codes[row]] : values[row],
    ]);
    chunk += `${row > 0 ? "," : ""}\n${JSON.stringify(Object.fromEntries(entries))}`;
    if (chunk.length > 1 << 16) {
      yield chunk;
      chunk = "";
    }
  }
  yield `${chunk}\n]\n`;
}
