/** One row of the numbers behind a plot. */
export type Row = Readonly<Record<string, string | number | undefined>>;

/** A spreadsheet runs text that starts like a formula, unless an apostrophe comes first. */
function cell(value: Row[string]): string {
  if (typeof value !== "string") return value === undefined || Number.isNaN(value) ? "" : String(value);
  const text = /^(\s*[=+\-@]|[\t\r])/.test(value) ? `'${value}` : value;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Rows as CSV, with a column for every name that any row has. */
export function csvOf(rows: readonly Row[]): string {
  const names = [...new Set(rows.flatMap(Object.keys))];
  return [names, ...rows.map((row) => names.map((name) => row[name]))]
    .map((line) => `${line.map(cell).join(",")}\n`)
    .join("");
}
