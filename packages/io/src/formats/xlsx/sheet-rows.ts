import { TailcastError } from "@tailcast/core";
import { DAY } from "@tailcast/core/internal";
import { checkColumnCount, MOST_CELL_CHARACTERS, MOST_CELLS } from "../../raw/limits";
import { type NumberKind, type Sheet, unescaped, type Workbook } from "./workbook";
import { damagedWorkbook, visitXml } from "./xml";

const DAY_SECONDS = DAY / 1000;

/** Day 0 of each date system. That of 1900 counts a 29 February 1900, so it holds from that March on. */
const [EPOCH_1900, EPOCH_1904] = [Date.UTC(1899, 11, 30), Date.UTC(1904, 0, 1)];
const FALSE_LEAP_DAY = 60;

/** Stands in for a formula that no spreadsheet has worked out. It is an error only if its column is used. */
const NO_RESULT = "formula with no saved result";

/** A cell's number as text: a date in ISO form, a time of day as hh:mm:ss, a duration in hours. */
function numberText(stored: string, kind: NumberKind | undefined, from1904: boolean): string {
  // A fourth decimal shows that the point does not separate thousands.
  if (kind === undefined || kind === "number")
    return /^-?[1-9]\d{0,2}\.\d{3}$/.test(stored) ? `${stored}0` : stored;
  const days = Number(stored);
  const seconds = Math.round(days * DAY_SECONDS);
  if (kind === "duration") return String(seconds / 3600);
  const epoch = from1904 ? EPOCH_1904 : EPOCH_1900 + (days > 0 && days < FALSE_LEAP_DAY ? DAY : 0);
  const iso = new Date(epoch + 1000 * seconds).toJSON();
  if (iso === null) return stored;
  return days >= 0 && days < 1 ? iso.slice(11, 19) : iso.slice(0, seconds % DAY_SECONDS === 0 ? 10 : 19);
}

/** The column of a reference such as "AB12", counted from 0. */
export function columnOf(reference: string): number {
  let column = 0;
  // Letters start at code 65, and their last five bits count from 1 in either case.
  for (let i = 0; reference.charCodeAt(i) >= 65; i++) column = 26 * column + (reference.charCodeAt(i) & 31);
  return column - 1;
}

/**
 * Calls `handle` with each row that holds something, until it returns true, and counts the error cells.
 * The range that the sheet declares is never used, and empty cells cost nothing.
 */
export async function eachSheetRow(
  book: Workbook,
  sheet: Sheet,
  handle: (cells: string[], row: number) => boolean,
): Promise<number> {
  let cells: string[] = [];
  let [row, column, style, errors, spanned] = [0, 0, 0, 0, 0];
  let type: string | undefined;
  let stored = "";
  let [hasFormula, isPhonetic, isDone] = [false, false, false];

  const storedText = (): string => {
    if (type === "str" || type === "inlineStr") return unescaped(stored);
    if (stored === "") return hasFormula ? NO_RESULT : "";
    if (type === "b") return stored === "1" ? "TRUE" : "FALSE";
    if (type === "d") return stored;
    if (type === "e") {
      errors++;
      return "#N/A";
    }
    const text =
      type === "s" ? book.texts[Number(stored)] : numberText(stored, book.kinds[style], book.from1904);
    if (text === undefined) throw damagedWorkbook(book.file);
    return text;
  };
  const endCell = (): void => {
    const text = storedText();
    if (text === "") return;
    if (column < cells.length) throw damagedWorkbook(book.file);
    if (column > cells.length) checkColumnCount(column + 1, `${book.file}, row ${row}`);
    spanned += column + 1 - cells.length;
    if (spanned > MOST_CELLS)
      throw new TailcastError(
        "LIMIT",
        `${book.file} spans over ${MOST_CELLS} cells; delete what lies beside the table`,
      );
    while (cells.length < column) cells.push("");
    cells.push(text);
    checkLength(text);
  };
  const checkLength = (text: string): void => {
    if (text.length > MOST_CELL_CHARACTERS)
      throw new TailcastError(
        "LIMIT",
        `${book.file}, row ${row}: a cell is over ${MOST_CELL_CHARACTERS} characters long; shorten it`,
      );
  };

  await visitXml(book.file, sheet.bytes(), {
    open(tag, attribute) {
      if (tag === "c") {
        const reference = attribute("r");
        column = reference === undefined ? column + 1 : columnOf(reference);
        if (reference === undefined) checkColumnCount(cells.length, `${book.file}, row ${row}`);
        type = attribute("t");
        style = Number(attribute("s") ?? 0);
        stored = "";
        hasFormula = false;
      } else if (tag === "row") {
        const next = Number(attribute("r") ?? row + 1);
        if (!(next > row)) throw damagedWorkbook(book.file);
        [row, column, cells] = [next, -1, []];
      } else if (tag === "f") hasFormula = true;
      else if (tag === "rPh") isPhonetic = true;
    },
    close(tag, text) {
      if (isDone) return;
      if (tag === "v" || (tag === "t" && !isPhonetic)) {
        stored += text;
        checkLength(stored);
      } else if (tag === "c") endCell();
      else if (tag === "rPh") isPhonetic = false;
      else if (tag === "row" && cells.length > 0) isDone = handle(cells, row);
    },
    isDone: () => isDone,
  });
  return errors;
}
