import { TailcastError } from "@tailcast/core";
import type { ReadOptions } from "../../options/read-options";
import { isRemembered } from "../../options/remembered";
import { checkColumnCount } from "../../raw/limits";
import { PLACES, type RawTableBuilder } from "../../raw/raw-table";
import { isValue, type RowHandler, spanOf } from "../../raw/row";
import type { ScannedRowSink } from "../../raw/scanned-rows";
import { quoted } from "../../spelling/wording";
import { DecimalMarks } from "./decimal-marks";
import { RowSorter } from "./row-sorter";
import { scannedRowSink } from "./scanned-row-sink";
import { type Layout, settleLayout, TABLE_ADVICE, type TableStart } from "./table-layout";

/** Drops empty cells past the header's end, and fills out a sheet's row. Any other misfit is an error. */
function fitToHeader(cells: string[], { names, format }: Layout, at: string): void {
  if (format === "workbook") while (cells.length < names.length) cells.push("");
  if (cells.length >= names.length && spanOf(cells) <= names.length) {
    cells.length = names.length;
    return;
  }
  checkColumnCount(cells.length, at);
  const mend = !cells.some(isValue)
    ? "remove the row, or if a second table starts here, give it a file of its own"
    : cells.length < names.length
      ? `it ends before column ${quoted(names[cells.length])}; write NA for a missing value`
      : "name every column, and put quotes around a cell that holds the delimiter, such as a decimal comma";
  throw new TailcastError(
    "BAD_DATA",
    `${at}: the header has ${names.length} cells but this row has ${cells.length}; ${mend}`,
  );
}

/**
 * Starts a file or sheet in the raw table. `rows` takes all its rows; those of data are fitted to the header, converted
 * by dialect and decimal mark, and fed on. Text that no dialect changes has a `sink` as well. `finish` ends the file, and notes what was skipped.
 */
export function startTable(
  start: TableStart,
  builder: RawTableBuilder,
  options: ReadOptions,
): { layout: Layout; rows: RowSorter; sink?: ScannedRowSink; finish(): void } {
  const { name, delimiter, remarks, markedEncoding } = start;
  const layout = settleLayout(start, options);
  const { format, names, dialect } = layout;
  const { header, roles, units, period, convert } = dialect;
  builder.startFile(name, header, layout.headerLine, {
    roles,
    units,
    period,
    remarks: remarks.all,
    format,
    markedEncoding,
  });

  const at = (line: number): string => `${name}, ${PLACES[format]} ${line}`;
  const numberColumns = header.flatMap((_, j) => (builder.keepsSpelling(j) ? [] : j));
  // A mark that a model remembers needs no proof, but the file may still show another.
  const [stated, usual] = isRemembered(options, "decimal")
    ? [undefined, options.decimal]
    : [options.decimal, delimiter === ";" ? undefined : ("point" as const)];
  const marks = new DecimalMarks(stated, usual, format === "text");
  const feed: RowHandler = (cells, line, isPlain) => {
    if (!isPlain || !marks.isAllPoints)
      for (const j of numberColumns) cells[j] = marks.rewrite(cells[j], j, line);
    builder.addRow(cells, line);
  };
  const rows = new RowSorter(layout, (given, line, isPlain) => {
    if (given.length !== names.length) fitToHeader(given, layout, at(line));
    if (convert) for (const cells of convert(given, line)) feed(cells, line, isPlain);
    else feed(given, line, isPlain);
  });
  const finish = (): void => {
    const { dataRows, skipped, values } = rows.finish();
    if (dataRows === 0)
      throw new TailcastError("BAD_DATA", `${name} has a header but no rows; ${TABLE_ADVICE}`);
    marks.finish((line, column) => `${at(line)}, column ${quoted(header[column])}`);
    dialect.finish?.();
    if (skipped.length > 0)
      remarks.note("rows-skipped", `Skipped ${PLACES[format]}s of ${name}: ${skipped.join("; ")}`, {
        file: name,
        ...values,
      });
  };
  const isAsWritten = delimiter !== undefined && !convert && !dialect.screen;
  const sink = isAsWritten
    ? scannedRowSink(names.length, delimiter, { sorter: rows, marks, builder })
    : undefined;
  return { layout, rows, sink, finish };
}
