import { isBlank } from "../spelling/cells";

/** A row of a file, with its place there. */
export interface Row {
  readonly cells: readonly string[];
  readonly line: number;
}

/** Takes a row's cells and the line on which it starts. `isPlain` promises that no cell holds a comma. */
export type RowHandler = (cells: string[], line: number, isPlain: boolean) => void;

/** The delimiter that stands for any run of spaces and tabs. */
export const SPACES = " ";

/** Where a table starts among the first rows of a file. */
export interface Heading {
  /** The header's place among the rows. */
  readonly index: number;
  /** Its cells, trimmed, without a comment sign or empty ones at the end. */
  readonly names: readonly string[];
  /** How many of them are names that forecast tables usually have. Infinite where a provider fixes the names. */
  readonly familiar: number;
  /** The evidence that it is the header, which grows with the values under it in rows that fit it. */
  readonly support: number;
}

/** The heading in a row that a provider's habits show to be the header. */
export function headingAt(rows: readonly Row[], index: number): Heading {
  const { cells } = rows[index];
  const names = cells.slice(0, spanOf(cells)).map((cell) => cell.trim());
  return { index, names, familiar: Number.POSITIVE_INFINITY, support: 0 };
}

/** A number or a date, in any of their spellings. */
const VALUE = /^[-+−]?[.,]?\d[\d\s.,:/'+-]*(?:[eT][-+]?\d[\d.:+-]*)?Z?$|^\d\d?[ -][a-z]{3,9}[ -]\d{2,4}$/i;

/** Whether a cell holds a value or says that one is missing, so that it is no name. */
export function isValue(cell: string): boolean {
  const text = cell.trim();
  return text !== "" && (VALUE.test(text) || isBlank(text));
}

/** The count of cells up to the last one that is not empty. */
export function spanOf(cells: readonly string[]): number {
  return cells.findLastIndex((cell) => cell.trim() !== "") + 1;
}

/** Whether a row starts with a comment sign. */
export function isComment(cells: readonly string[]): boolean {
  return /^\s*(?:#|\/\/)/.test(cells[0] ?? "") && !isValue(cells[0]);
}

/** Whether a row holds anything but a comment. */
export function hasContent({ cells }: Row): boolean {
  return spanOf(cells) > 0 && !isComment(cells);
}
