/** Text that a spreadsheet would run. Leading apostrophes count, so that the guard can be undone. */
const FORMULA = /^'*(?:\s*[=+\-@]|[\t\r])/;
/** A signed number starts like a formula, but is harmless. */
const SIGNED_NUMBER = /^[+-](?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** Text as a cell of a CSV file. What a spreadsheet would run as a formula gets a leading apostrophe. */
export function csvCell(text: string): string {
  const safe = FORMULA.test(text) && !SIGNED_NUMBER.test(text) ? `'${text}` : text;
  // Some spreadsheets split at semicolons or tabs, which would start a new, unguarded cell.
  return /[",;\t\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** Takes off the apostrophe that `csvCell` puts before a formula. */
export function unguardFormula(text: string): string {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}
