import { parseUnit } from "@tailcast/core";
import type { Heading, Row } from "../../raw/row";
import { DATE, dataRows, isFamiliar, NUMBER, type ShapedRow, shapeRows, WORD } from "./row-shape";

/** Rows searched for the header: room for a long preamble, or a list of a thousand locations. */
export const HEAD_ROWS = 1200;

/** So many rows of the data's shape under one header are a table, and no part of a preamble. */
const TABLE_RUN = 3;

/** So many familiar names mark a table of forecasts or observations. One may be a legend's or a list of stations'. */
export const SURE_FAMILIAR = 2;

const DATE_PART = /^(?:year|month|day|datum)$/i;

/** A header, and the rows of the data's shape between it and the next. */
interface Table {
  readonly header: ShapedRow;
  readonly run: number;
}

/** Whether a row could name the columns of data like `datum`. It may lack one name, as R's row names have none. */
function mayBeHeader(row: ShapedRow, datum: ShapedRow): boolean {
  const span = datum.shape.length;
  if (row.names.length < Math.max(Math.min(2, span), span - 1)) return false;
  const overValues = row.names.filter((_, j) => row.shape[j] === WORD && datum.shape[j] !== WORD);
  if (row.values === 0) return overValues.length > 0 || row.familiar > 0 || row.names.length < span;
  // Stations and members may be named by numbers. Such a header still has a word where the data have a time.
  if (overValues.some((name) => isFamiliar(name) || DATE_PART.test(name))) return true;
  return (
    row.shape[datum.shape.indexOf(DATE)] === WORD &&
    row.names.every((name, j) => row.shape[j] === WORD || /^\d*$/.test(name))
  );
}

function isAsWide({ names }: ShapedRow, datum: ShapedRow): boolean {
  return names.length >= datum.shape.length && names.length <= datum.width;
}

function fits(row: ShapedRow, datum: ShapedRow): boolean {
  return isAsWide(row, datum) || row.names.length === datum.shape.length - 1;
}

/** Whether a row is mostly units or repeats, as a row of remarks on the names above it is. */
function isAnnotation({ names }: ShapedRow): boolean {
  const filled = names.filter((name) => name !== "");
  const units = filled.filter(
    (name) => /^[[(].*[\])]$|^(?:h|hours|UTC|-+)$/.test(name) || parseUnit(name).kind,
  );
  return 2 * units.length >= filled.length || 2 * new Set(filled).size <= filled.length;
}

/** Whether a row that could be the header rather belongs under the one above it: as its units, or as data with words in it. */
function belongsUnder(row: ShapedRow, upper: ShapedRow, datum: ShapedRow): boolean {
  if (isAnnotation(row) && upper.familiar >= row.familiar) return fits(upper, datum);
  const mayBeData =
    row.values > 0 || !datum.shape.includes(DATE) || row.shape[datum.shape.indexOf(DATE)] === NUMBER;
  const isSure = upper.familiar >= Math.min(SURE_FAMILIAR, upper.names.length / 2);
  return mayBeData && row.familiar === 0 && isSure && isAsWide(upper, datum);
}

/** How well a row suits the data as its header: familiar names count for more than the exact width. */
function suitability(row: ShapedRow, datum: ShapedRow): number {
  return (row.familiar > 0 && fits(row, datum) ? 2 : 0) + (isAsWide(row, datum) ? 1 : 0);
}

/**
 * The header among the rows above a run of data: the nearest that could be one. A comment nearer still serves if it
 * suits the data better.
 */
function headerAmong(above: readonly ShapedRow[], datum: ShapedRow): ShapedRow | undefined {
  const possible = above.filter((row) => mayBeHeader(row, datum));
  const plain = possible.filter((row) => !row.isComment);
  let nearest = plain.pop();
  for (const upper of plain.reverse()) {
    if (!nearest || !belongsUnder(nearest, upper, datum)) break;
    nearest = upper;
  }
  const from = nearest?.index ?? -1;
  const [comment] = possible
    .filter((row) => row.isComment && row.index > from)
    .reverse()
    .filter((row, i) => i === 0 || row.familiar > 0)
    .sort((a, b) => suitability(b, datum) - suitability(a, datum) || b.familiar - a.familiar);
  if (!nearest || !comment) return nearest ?? comment;
  const lead = suitability(comment, datum) - suitability(nearest, datum);
  const commentsBetween = above.filter(
    (row) => row.isComment && row.index > from && row.index < comment.index,
  );
  const isApart = comment.index - from > commentsBetween.length + 1;
  return lead > 0 || (lead === 0 && isApart && comment.familiar > nearest.familiar) ? comment : nearest;
}

/** The tables that the rows of `data` are in, as far as they have a header. */
function tablesOf(rows: readonly ShapedRow[], data: readonly ShapedRow[]): Table[] {
  const tables: { header: ShapedRow; run: number }[] = [];
  const isData = new Set(data);
  let above: ShapedRow[] = [];
  for (const row of rows) {
    if (!isData.has(row)) {
      above.push(row);
      continue;
    }
    const header = headerAmong(above, data[0]);
    const last = tables.at(-1);
    if (header && !(last && header.isComment)) tables.push({ header, run: 1 });
    else if (last) last.run++;
    above = [];
  }
  return tables;
}

/** The first of the rows with the most familiar names. */
function mostFamiliar(rows: readonly ShapedRow[]): ShapedRow | undefined {
  return rows.toSorted((a, b) => b.familiar - a.familiar)[0];
}

/** The header of the rows of `data`. A second table further down must not pass for it, with the first as its title. */
function headerOver(rows: readonly ShapedRow[], data: readonly ShapedRow[]): ShapedRow | undefined {
  const tables = tablesOf(rows, data);
  const firstLong = tables.findIndex(({ run }) => run >= TABLE_RUN);
  const header = mostFamiliar(tables.slice(0, firstLong + 1 || undefined).map((table) => table.header));
  if (!header) return undefined;
  // The rows of an earlier table may have another shape, by their gaps or their words.
  const isEarlierTable = (row: ShapedRow, i: number): boolean => {
    if (row.index >= header.index || row.isComment || row.names.length !== header.names.length) return false;
    const isRepeat = row.names.every((name, j) => name === header.names[j]);
    const isRival = row.familiar >= Math.max(SURE_FAMILIAR, header.familiar);
    const under = rows.slice(i + 1, i + 1 + (isRepeat ? 1 : TABLE_RUN));
    return (
      (isRepeat || isRival) &&
      under.every((next) => next.width === data[0].width && next.values > 0 && next.index < header.index)
    );
  };
  return rows.find(isEarlierTable) ?? header;
}

/** With no header that fits, the row that was most likely meant for one, so that its misfit can be reported. */
function intendedHeader(rows: readonly ShapedRow[], datum?: ShapedRow): ShapedRow | undefined {
  const plain = rows.filter((row) => !row.isComment && (!datum || row.index <= datum.index));
  const familiar = mostFamiliar(plain);
  if (familiar?.familiar) return familiar;
  if (datum) return plain.findLast(({ values }) => values === 0) ?? plain[0];
  return (
    plain.toSorted((a, b) => b.names.length - a.names.length)[0] ?? rows.findLast((row) => row.familiar > 0)
  );
}

/** The header of the table in some rows, and a row of its data. */
function findTable(rows: readonly ShapedRow[]): { header: ShapedRow; datum: ShapedRow } | undefined {
  const data = dataRows(rows);
  if (data.length === 0) return undefined;
  const header = headerOver(rows, data);
  const table = header && { header, datum: data[0] };
  if (header && header.familiar >= SURE_FAMILIAR && fits(header, data[0])) return table;
  // A legend or a list of stations may hold more values than the table under it.
  const lower = findTable(rows.filter(({ index }) => index > data[data.length - 1].index));
  const alone = header ?? intendedHeader(rows, data[0]);
  if (!lower || !fits(lower.header, lower.datum)) return table;
  const isProse =
    !header || !fits(header, data[0]) || (!data[0].shape.includes(DATE) && lower.datum.shape.includes(DATE));
  const lead = lower.header.familiar - (alone?.familiar ?? 0);
  return lead > 0 || (isProse && lower.datum.values > 1) ? lower : table;
}

/**
 * Finds the header from the data under it. The data are the rows of the shape that holds the most values, and the
 * header is the nearest row above them that could name their columns, whatever stands higher up.
 */
export function findHeader(head: readonly Row[], isSpaced = false): Heading | undefined {
  const rows = shapeRows(head, isSpaced);
  const table = findTable(rows);
  const header = table?.header ?? intendedHeader(rows, dataRows(rows)[0]);
  if (!header) return undefined;
  const { index, names, familiar } = header;
  const next = rows.find(
    (row) => row.index > index && !row.isComment && !(row.values === 0 && isAnnotation(row)),
  );
  const isOnData =
    table !== undefined &&
    fits(header, table.datum) &&
    next !== undefined &&
    (next.values > 0 || next.width === table.datum.width);
  return { index, names, familiar, isOnData };
}
