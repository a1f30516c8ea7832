import { TailcastError } from "@tailcast/core";
import { say } from "@tailcast/core/internal";
import { max } from "simple-statistics";
import type { ReadOptions } from "../../options/read-options";
import { isRemembered } from "../../options/remembered";
import type { RawTableBuilder } from "../../raw/raw-table";
import { Remarks } from "../../raw/remarks";
import { isValue, type Row } from "../../raw/row";
import { listed, quoted } from "../../spelling/wording";
import { HEAD_ROWS } from "../rows/find-header";
import { SURE_FAMILIAR } from "../rows/header-above";
import { startTable } from "../rows/table-feeder";
import { headingOf } from "../rows/table-layout";
import type { Archive } from "../zip";
import { MergeFiller, surveySheet } from "./merged-cells";
import { eachSheetRow } from "./sheet-rows";
import { openWorkbook, type Sheet, type Workbook } from "./workbook";

/** Cells searched for the header, so that very wide rows take little memory. */
const HEAD_CELLS = 100_000;

async function headOf(book: Workbook, sheet: Sheet): Promise<Row[]> {
  const head: Row[] = [];
  let size = 0;
  await eachSheetRow(book, sheet, (cells, line) => {
    size += cells.length;
    return head.push({ cells, line }) >= HEAD_ROWS || size > HEAD_CELLS;
  });
  return head;
}

/** 2 for a table with familiar column names, 1 for any other table of values, 0 for notes or nothing. */
function tableRating(head: readonly Row[]): number {
  const heading = headingOf(head);
  if (!heading || !head.slice(heading.index + 1).some(({ cells }) => cells.some(isValue))) return 0;
  return heading.familiar >= SURE_FAMILIAR ? 2 : 1;
}

/** The sheet asked for, or else the one visible sheet that looks most like a table of forecasts. */
async function chooseSheet(book: Workbook, options: ReadOptions): Promise<Sheet> {
  const wanted = options.sheet;
  const sheetNames = (sheets: readonly Sheet[]): string => listed(sheets.map(({ name }) => name));
  if (wanted !== undefined) {
    const sheet = book.sheets.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
    if (sheet) return sheet;
    if (!isRemembered(options, "sheet"))
      throw new TailcastError(
        "BAD_OPTION",
        say`${book.file} has no sheet ${quoted(wanted)} for ${{ option: "sheet" }}; choose from ${sheetNames(book.sheets)}`,
      );
  }
  const visible = book.sheets.filter(({ isHidden }) => !isHidden);
  if (visible.length === 1) return visible[0];
  const ratings: number[] = [];
  for (const sheet of visible) ratings.push(tableRating(await headOf(book, sheet)));
  const most = max([1, ...ratings]);
  const best = visible.filter((_, i) => ratings[i] === most);
  if (best.length === 1) return best[0];
  const problem =
    best.length === 0 ? "has no sheet that shows a table" : `has tables on sheets ${sheetNames(best)}`;
  throw new TailcastError("BAD_DATA", say`${book.file} ${problem}; name one with ${{ option: "sheet" }}`);
}

/** Streams one sheet of an xlsx workbook into a raw table. */
export async function readWorkbook(
  name: string,
  archive: Archive,
  builder: RawTableBuilder,
  options: ReadOptions,
): Promise<void> {
  const book = await openWorkbook(name, archive);
  const sheet = await chooseSheet(book, options);
  const remarks = new Remarks();
  if (book.sheets.length > 1 && options.sheet === undefined)
    remarks.note(
      "sheet-chosen",
      say`Read sheet ${quoted(sheet.name)} of the ${book.sheets.length} in ${name}; ${{ option: "sheet" }} names another`,
      { sheet: sheet.name },
    );
  const feeder = startTable({ name, head: await headOf(book, sheet), remarks }, builder, options);
  // Titles and headers are never filled out, so a merged title cannot pass for a row of names.
  const { headerLine, names } = feeder.layout;
  const survey = await surveySheet(name, sheet);
  builder.checkRoomFor(survey.rows - headerLine);
  const ranges = survey.ranges.filter(({ top }) => top > headerLine);
  const merges = new MergeFiller(ranges, names.length);
  let last = 0;
  const errors = await eachSheetRow(book, sheet, (cells, row) => {
    feeder.rows.addEmpty(last, row);
    merges.fill(cells, row);
    feeder.rows.add(cells, row, false);
    last = row;
    return false;
  });
  feeder.finish();
  const merged = names.filter((_, j) => merges.columns.has(j));
  if (merges.filled > 0)
    remarks.note(
      "merged-cells",
      `Cells of ${name} that took the value of the cell they are merged with: ${merges.filled}, in ${listed(merged)}`,
      { cells: merges.filled, columns: merged },
    );
  if (errors > 0)
    remarks.note(
      "values-as-missing",
      `Cells of ${name} that hold an error such as #N/A count as missing: ${errors}`,
      { count: errors },
    );
}
