import { sum } from "simple-statistics";
import type { Heading, Row } from "../../raw/row";
import { fits, headerAmong, SURE_FAMILIAR } from "./header-above";
import { DATE, dataRows, type ShapedRow, shapeRows } from "./row-shape";

/** Rows searched for the header: room for a long preamble, or a list of a thousand locations. */
export const HEAD_ROWS = 1200;

/** So many rows of the data's shape under one header are a table, and no part of a preamble. */
const TABLE_RUN = 3;

/** A header, and the rows of the data's shape between it and the next. */
interface Table {
  readonly header: ShapedRow;
  run: number;
}

/** The middle row, as one at either end may be a line of prose that only has the data's shape. */
function typicalOf(data: readonly ShapedRow[]): ShapedRow {
  return data[data.length >> 1];
}

/** The tables that the rows of `data` are in, as far as they have a header. */
function tablesOf(rows: readonly ShapedRow[], data: readonly ShapedRow[]): Table[] {
  const tables: Table[] = [];
  const datum = typicalOf(data);
  const isData = new Set(data);
  let above: ShapedRow[] = [];
  for (const row of rows) {
    if (!isData.has(row)) {
      above.push(row);
      continue;
    }
    const header = headerAmong(above, datum);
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
  const datum = typicalOf(data);
  // The rows of an earlier table may have another shape, by their gaps or their words.
  const isEarlierTable = (row: ShapedRow, i: number): boolean => {
    if (row.index >= header.index || row.isComment || row.names.length !== header.names.length) return false;
    const isRepeat = row.names.every((name, j) => name === header.names[j]);
    const isRival = row.familiar >= Math.max(SURE_FAMILIAR, header.familiar);
    const under = rows.slice(i + 1, i + 1 + (isRepeat ? 1 : TABLE_RUN));
    return (
      (isRepeat || isRival) &&
      under.every((next) => next.width === datum.width && next.values > 0 && next.index < header.index)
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
  const datum = typicalOf(data);
  const table = header && { header, datum };
  const isSeries = data.length >= TABLE_RUN && datum.shape.includes(DATE);
  if (header && fits(header, datum) && (header.familiar >= SURE_FAMILIAR || isSeries)) return table;
  // A legend or a list of stations may hold more values than the table under it.
  const lower = findTable(rows.filter(({ index }) => index > data[data.length - 1].index));
  const alone = header ?? intendedHeader(rows, data[0]);
  if (!lower || !fits(lower.header, lower.datum)) return table;
  const isProse =
    !header || !fits(header, datum) || (!datum.shape.includes(DATE) && lower.datum.shape.includes(DATE));
  const lead = lower.header.familiar - (alone?.familiar ?? 0);
  return lead > 0 || (isProse && lower.datum.values > 1) ? lower : table;
}

/**
 * The values in rows of the data's width under a header, times those rows' share of all under it. It is 0 if the header
 * does not stand right on them.
 */
function supportOf(rows: readonly ShapedRow[], header: ShapedRow, datum: ShapedRow): number {
  const under = rows.filter((row) => row.index > header.index && !row.isComment);
  if (!fits(header, datum) || (under[0].values === 0 && under[0].width !== datum.width)) return 0;
  const fitting = under.filter(({ width }) => width === datum.width);
  return (sum(fitting.map(({ values }) => values)) * fitting.length) / under.length;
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
  return { index, names, familiar, support: table ? supportOf(rows, table.header, table.datum) : 0 };
}
