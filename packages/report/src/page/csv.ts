import { csvCell } from "@tailcast/core/internal";

/** One row of the numbers behind a plot. */
export type Row = Readonly<Record<string, string | number | undefined>>;

function cell(value: Row[string]): string {
  if (typeof value === "string") return csvCell(value);
  return value === undefined || Number.isNaN(value) ? "" : String(value);
}

/** Rows as CSV, with a column for every name that any row has. */
export function csvOf(rows: readonly Row[]): string {
  const names = [...new Set(rows.flatMap(Object.keys))];
  return [names, ...rows.map((row) => names.map((name) => row[name]))]
    .map((line) => `${line.map(cell).join(",")}\n`)
    .join("");
}
