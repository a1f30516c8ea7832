import { pick } from "@tailcast/core/internal";
import type { RawFile, RawTable } from "./raw-table";

/** The raw table of the rows that are wanted. A file with none of them is left out, with the columns that only it has. */
export function rawPart(raw: RawTable, isWanted: (file: RawFile, row: number) => boolean): RawTable {
  const rows: number[] = [];
  const files = raw.files.flatMap((file, i) => {
    const firstRow = rows.length;
    const end = raw.files[i + 1]?.firstRow ?? raw.rows;
    for (let row = file.firstRow; row < end; row++) if (isWanted(file, row)) rows.push(row);
    return rows.length > firstRow ? [{ ...file, firstRow }] : [];
  });
  const columns = raw.columns
    .filter(({ name }) => files.some((file) => file.columns.includes(name)))
    .map(({ name, values, words, codes }) => {
      // Words of the other rows must not be taken for this part's.
      const places = new Map<number, number>();
      const own = Int32Array.from(codes ? rows : [], (row) => {
        const code = (codes as Int32Array)[row];
        if (code >= 0 && !places.has(code)) places.set(code, places.size);
        return places.get(code) ?? -1;
      });
      const kept = Array.from(places.keys(), (code) => words[code]);
      return { name, values: pick(values, rows), words: kept, codes: kept.length > 0 ? own : undefined };
    });
  return { rows: rows.length, columns, files, lines: { at: (row) => raw.lines.at(rows[row]) } };
}
