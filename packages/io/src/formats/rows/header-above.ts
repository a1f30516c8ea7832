import { parseUnit } from "@tailcast/core/internal";
import { DATE, isFamiliar, type ShapedRow, WORD } from "./row-shape";

/** So many familiar names mark a table of forecasts or observations. One may be a legend's or a list of stations'. */
export const SURE_FAMILIAR = 2;

const DATE_PART = /^(?:year|month|day|datum)$/i;

/** Punctuation or a third word, which prose has more often than a name does. */
const SENTENCE_MARK = /[,;:=]|\s\S+\s/;

/** A row's words in the columns where `datum` has numbers and dates. */
function wordsOverValues({ names, shape }: ShapedRow, datum: ShapedRow): string[] {
  return names.filter((_, j) => shape[j] === WORD && datum.shape[j] !== WORD);
}

/** Whether a row could name the columns of data like `datum`. It may lack one name, as R's row names have none. */
function mayBeHeader(row: ShapedRow, datum: ShapedRow): boolean {
  const span = datum.shape.length;
  if (row.names.length < Math.max(Math.min(2, span), span - 1)) return false;
  const overValues = wordsOverValues(row, datum);
  if (row.values === 0) return overValues.length > 0 || row.familiar > 0 || row.names.length < span;
  // Stations and members may be named by numbers. Such a header still has a word where the data have a time.
  if (overValues.some((name) => isFamiliar(name) || DATE_PART.test(name))) return true;
  // pandas leaves the name of its index out.
  const isIndexed = row.index === 0 && datum.shape[0] === DATE && row.names[0] === "";
  return (
    (isIndexed || row.shape[datum.shape.indexOf(DATE)] === WORD) &&
    row.names.every((name, j) => row.shape[j] === WORD || /^\d*$/.test(name))
  );
}

function isAsWide({ names }: ShapedRow, datum: ShapedRow): boolean {
  return names.length >= datum.shape.length && names.length <= datum.width;
}

/** Whether a row is as wide as the data, or lacks one name. */
export function fits(row: ShapedRow, datum: ShapedRow): boolean {
  return isAsWide(row, datum) || row.names.length === datum.shape.length - 1;
}

/** Whether a row is mostly units or repeats itself, as a row of remarks on the names above it is. */
function isAnnotation({ names }: ShapedRow): boolean {
  const filled = names.filter((name) => name !== "");
  const units = filled.filter(
    (name) => /^[[(].*[\])]$|^(?:h|hours|UTC|-+)$/.test(name) || parseUnit(name).kind,
  );
  return 2 * units.length >= filled.length || new Set(filled).size < filled.length;
}

/** Whether a row that could be the header rather belongs under the one above it: as its units, or as data with words in it. */
function belongsUnder(row: ShapedRow, upper: ShapedRow, datum: ShapedRow): boolean {
  if (isAnnotation(row) && upper.familiar >= row.familiar) return fits(upper, datum);
  if (row.familiar > 0 || !isAsWide(upper, datum)) return false;
  if (upper.familiar < Math.min(SURE_FAMILIAR, upper.names.length / 2)) return false;
  if (row.values > 0) return !row.names.some((name) => DATE_PART.test(name));
  // A row of data has its date, and one word at most, such as T, for its values.
  const dateAt = datum.shape.indexOf(DATE);
  return dateAt < 0 ? new Set(wordsOverValues(row, datum)).size < 2 : row.shape[dateAt] !== WORD;
}

/** The nearest row above the data that could be their header, and does not belong under a higher one. */
function nearestHeader(above: readonly ShapedRow[], datum: ShapedRow): ShapedRow | undefined {
  let passed: ShapedRow[] = [];
  for (const row of above.toReversed()) {
    if (row.isComment) continue;
    if (!mayBeHeader(row, datum)) {
      if (passed.length > 0 && row.width !== datum.width) break;
    } else if (passed.every((lower) => belongsUnder(lower, row, datum))) passed = [row];
    else passed.push(row);
  }
  return passed[0];
}

/** How well a row suits the data as its header: familiar names count for more than the exact width. */
function suitability(row: ShapedRow, datum: ShapedRow): number {
  if (isAsWide(row, datum)) return row.familiar > 0 ? 3 : 1;
  return fits(row, datum) && row.familiar >= SURE_FAMILIAR ? 2 : 0;
}

/**
 * The header among the rows above a run of data: the nearest that could be one. A comment nearer still serves if it
 * suits the data better.
 */
export function headerAmong(above: readonly ShapedRow[], datum: ShapedRow): ShapedRow | undefined {
  const nearest = nearestHeader(above, datum);
  const from = nearest?.index ?? -1;
  const [comment] = above
    .filter((row) => row.isComment && row.index > from && mayBeHeader(row, datum))
    .reverse()
    .filter((row, i) => i === 0 || row.familiar > 0)
    .sort((a, b) => suitability(b, datum) - suitability(a, datum) || b.familiar - a.familiar);
  if (!nearest || !comment) return nearest ?? comment;
  const between = above.filter(({ index }) => index > from && index < comment.index);
  if (between.some((row) => !row.isComment && row.width !== datum.width) && fits(comment, datum))
    return comment;
  const lead = suitability(comment, datum) - suitability(nearest, datum);
  const isApart = comment.index - from > between.filter((row) => row.isComment).length + 1;
  const mayBeProse = isApart || nearest.names.some((name) => SENTENCE_MARK.test(name));
  return lead > 0 || (lead === 0 && mayBeProse && comment.familiar > nearest.familiar) ? comment : nearest;
}
