import { unguardFormula } from "@tailcast/core/internal";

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

/** Whether a cell stands for a trace of rain: too little to measure. */
export function isTrace(text: string): boolean {
  return /^(?:(?:0\.0+ ?)?t|tr\.?|trace|< ?0[.,](?:0\d+|[12]))$/i.test(text);
}

const SPACED_THOUSANDS = /^-?[1-9]\d{0,2}(?:[ \u00a0\u2009\u202f'’]\d{3})+(?:\.\d+)?$/;

/** A typeset number, with a true minus sign, full-width digits or spaced thousands, in plain form. Other text stays as it is. */
export function untypeset(text: string): string {
  if (/[a-df-z]/i.test(text)) return text;
  const signed = text.replace(/[−–]/g, "-").replace(/[－．０-９]/g, (wide) => wide.normalize("NFKC"));
  if (SPACED_THOUSANDS.test(signed)) return signed.replace(/[^\d.-]/g, "");
  return signed !== text && DECIMAL.test(signed) ? signed : text;
}

/** V8 copies a substring that is shorter than this. */
const LEAST_SLICED = 13;

/** A copy of a cell to keep. A substring would keep alive the whole text that it was cut from. */
export function detached(cell: string): string {
  return cell.length < LEAST_SLICED ? cell : ` ${cell}`.slice(1);
}

/**
 * Text as a cell. A raw table takes off the apostrophe that guards a formula in CSV, which other formats do not add.
 */
export function asCell(text: string): string {
  return unguardFormula(text) === text ? text : `'${text}`;
}
