const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** The finite decimal number that a text spells, or NaN. Unlike `Number`, it refuses "" and "0x10". */
export function parseDecimal(text: string): number {
  const value = DECIMAL.test(text) ? Number(text) : Number.NaN;
  return Number.isFinite(value) ? value : Number.NaN;
}

/** Whether a cell says, in one of the usual ways, that it has no value. Spreadsheet errors do. */
export function isBlank(text: string): boolean {
  return /^(?:|na|nan|n\/a|<na>|null|#n\/a|#(?:div\/0|value|ref|num|null)!|#name\?)$/i.test(text);
}

const SPACED_THOUSANDS = /^-?[1-9]\d{0,2}(?:[ \u00a0\u2009\u202f'’]\d{3})+(?:\.\d+)?$/;

/** A typeset number, with a true minus sign, full-width digits or spaced thousands, in plain form. Other text stays as it is. */
export function untypeset(text: string): string {
  const signed = text.replace(/[−–]/g, "-").replace(/[－．０-９]/g, (wide) => wide.normalize("NFKC"));
  if (SPACED_THOUSANDS.test(signed)) return signed.replace(/[^\d.-]/g, "");
  return signed !== text && DECIMAL.test(signed) ? signed : text;
}

/** Enough of a cell to recognise it in a message. */
const SHOWN_CHARACTERS = 40;

/** A cell or column name as a message shows it: quoted, short and on one line. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > SHOWN_CHARACTERS ? `${text.slice(0, SHOWN_CHARACTERS)}…` : text);
}

/** Enough names to recognise a list in a message. */
const SHOWN_NAMES = 8;

/** Column names as a message shows them: on one line, with the middle of a long list left out. */
export function listed(names: readonly string[]): string {
  const shown =
    names.length > SHOWN_NAMES ? [...names.slice(0, SHOWN_NAMES - 2), "…", ...names.slice(-1)] : names;
  return shown.map((name) => (/^[\w.…-]+$/.test(name) ? name : quoted(name))).join(", ");
}
