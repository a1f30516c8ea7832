import { isComment, isValue, type Row, spanOf } from "../../raw/row";
import { instantOf, writtenTime } from "../../spelling/calendar";

/** The kinds of cell, each as one letter of a row's shape. */
export const [DATE, NUMBER, WORD] = ["d", "n", "w"];

const FAMILIAR =
  /^(?:obs(?:erved|ervations?)?|fcst|(?:valid[_ ]?)?(?:date|time)|datetime|yyyymmdd|unixtime|stn|station(?:_?id)?|lead(?:[_ ]?time)?|member|realization|(?:m|e|ens|member)_?\d+)$/i;

/** Whether forecast tables usually have a column of this name. */
export function isFamiliar(name: string): boolean {
  return FAMILIAR.test(name);
}

/** What a row looks like, before it is known to be prose, the header or data. */
export interface ShapedRow {
  /** Its place among the rows. */
  readonly index: number;
  /** Its cells as a header would have them. */
  readonly names: readonly string[];
  /** The count of its cells, with the empty ones at its end. */
  readonly width: number;
  /** The kind of each of `names`. An empty cell passes for a number, as that is what most often goes missing. */
  readonly shape: string;
  /** How many cells hold a number, a date or a mark for a missing one. */
  readonly values: number;
  readonly familiar: number;
  readonly isComment: boolean;
}

/** Too short for a date without separators. Most cells are like this, and are spared the search for one. */
const SHORT_NUMBER = /^-?\d{1,5}(?:\.\d+)?$/;

function kindOf(cell: string): string {
  if (SHORT_NUMBER.test(cell)) return NUMBER;
  const written = writtenTime(cell);
  if (written?.orders.some((order) => Number.isFinite(instantOf(written, order)))) return DATE;
  return cell === "" || isValue(cell) ? NUMBER : WORD;
}

function namesOf(cells: readonly string[], isSpaced: boolean): string[] {
  const names = cells.slice(0, spanOf(cells)).map((cell) => cell.trim().replace(/^"(.*)"$/, "$1"));
  if (names[0]?.startsWith("#")) names[0] = names[0].replace(/^#+\s*/, "");
  return isSpaced && names[0] === "" ? names.slice(1) : names;
}

/** The rows that are not empty, each with its shape. */
export function shapeRows(rows: readonly Row[], isSpaced: boolean): ShapedRow[] {
  return rows.flatMap(({ cells }, index) => {
    if (spanOf(cells) === 0) return [];
    const names = namesOf(cells, isSpaced);
    const kinds = names.map(kindOf);
    return {
      index,
      names,
      width: cells.length,
      shape: kinds.join(""),
      values: kinds.filter((kind, j) => kind !== WORD && names[j] !== "").length,
      familiar: names.filter(isFamiliar).length,
      isComment: isComment(cells),
    };
  });
}

/** The rows of the one shape that holds the most values. */
export function dataRows(rows: readonly ShapedRow[]): ShapedRow[] {
  const plain = rows.filter((row) => !row.isComment && row.values > 0);
  const weights = new Map<string, number>();
  for (const { shape, values } of plain) weights.set(shape, (weights.get(shape) ?? 0) + values);
  const [heaviest] = [...weights].sort((a, b) => b[1] - a[1]);
  return plain.filter(({ shape }) => shape === heaviest[0]);
}
