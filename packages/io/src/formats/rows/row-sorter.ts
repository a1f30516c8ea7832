import type { Remark } from "@tailcast/core";
import { PLACES } from "../../raw/raw-table";
import { isComment, isValue, type Row, type RowHandler, spanOf } from "../../raw/row";
import type { Layout } from "./table-layout";

/** More rows of words than this under a table are no footer. */
const MOST_FOOTER_ROWS = 100;

/** Enough places of skipped rows to see what they have in common. */
const SHOWN_LINES = 5;

/** Old DOS programs end a file with this. */
const END_OF_FILE = "\x1a";

const [ZERO, NINE] = ["0".charCodeAt(0), "9".charCodeAt(0)];

const SUMMARY = /^(?:(?:grand )?totals?|sum|mean|average):?$/i;

/** A row of totals has no date of its own, unlike a row for a station or model called "mean". */
function isSummary(cells: readonly string[]): boolean {
  return !cells.some((cell) => /^\s*(?:\d+[-/.]\w+[-/.]\d+|\d{8}\s*$)/.test(cell));
}

/** Sorts a file's rows into data, which it passes to `handle`, and the rest, of which it keeps count. */
export class RowSorter {
  private readonly skipped = new Map<string, { count: number; lines: number[] }>();
  /** Rows that are a footer if no data follow them. */
  private held: Row[] = [];
  /** Empty rows since the last row of data. Those at the very end are not worth a note. */
  private gap = 0;
  private emptyRows = 0;
  private dataRows = 0;

  constructor(
    private readonly layout: Layout,
    private readonly handle: RowHandler,
  ) {
    for (const line of layout.titleLines) this.skip("above the header", line);
  }

  /** Takes each row of the file in turn, from its first on. */
  add(given: string[], line: number, isPlain: boolean): void {
    const { headerLine, dialect } = this.layout;
    if (line <= headerLine) return;
    const cells = dialect.screen ? dialect.screen(given, line) : given;
    if (!cells) return;
    // Nearly every row starts with a digit, and needs no closer look.
    const code = cells[0]?.charCodeAt(0);
    const isOrdinary = code >= ZERO && code <= NINE && cells.length === this.layout.names.length;
    if (!isOrdinary && this.setAside(cells, line)) return;
    if (this.held.length > 0) this.release();
    this.pass(cells, line, isPlain);
  }

  /**
   * Counts a row of the header's width as data, if its first cell and its count of plain numbers show that `add` would.
   * The caller must then handle it.
   */
  admit(first: string, numbers: number, line: number): boolean {
    if (line <= this.layout.headerLine || this.held.length > 0) return false;
    const code = first.charCodeAt(0);
    if (!(code >= ZERO && code <= NINE) && !(numbers > 1 && this.isName(first.trim(), line))) return false;
    this.count();
    return true;
  }

  /** Counts the rows between two others as empty. A sheet does not store them. */
  addEmpty(before: number, after: number): void {
    if (before >= this.layout.headerLine) this.gap += after - before - 1;
  }

  /** Ends the file, and tells what was skipped: in words, and by reason. */
  finish(): { dataRows: number; skipped: string[]; values: Remark["values"] } {
    if (this.dataRows === 0) this.release();
    for (const { line } of this.held) this.skip("under the table", line);
    const skipped = Array.from(
      this.skipped,
      ([why, { count, lines }]) =>
        `${count} ${why} (${PLACES[this.layout.format]} ${lines.join(", ")}${count > lines.length ? ", …" : ""})`,
    );
    if (this.emptyRows > 0) skipped.push(`${this.emptyRows} empty`);
    const values = { reasons: Object.fromEntries(this.skipped), empty: this.emptyRows };
    return { dataRows: this.dataRows, skipped, values };
  }

  /** Skips or holds back a row that is not data, and says whether it did. */
  private setAside(cells: string[], line: number): boolean {
    const { names, format, unitsLine } = this.layout;
    const width = names.length;
    const first = cells.find((cell) => cell.trim() !== "")?.trim();
    if (first === undefined || first === END_OF_FILE) {
      this.gap++;
      return true;
    }
    const fits = cells.length === width || format === "workbook";
    if (line === unitsLine) return this.skip("of units", line);
    // "#3" may be a station, in a row that is otherwise like the rest.
    if (
      isComment(cells) &&
      (!fits || spanOf(cells) < 2 || !/^#\d{0,3}[^\s\d/.-]*$/.test(first) || first === "#")
    )
      return this.skip("of comment", line);
    if (names.every((name, j) => name === cells[j]?.trim().replace(/^#\s*/, "")))
      return this.skip("repeating the header", line);
    if (width === 1 || isValue(first)) return false;
    const isApart = this.gap > 0 || this.held.length > 0;
    const isFooter = SUMMARY.test(first)
      ? isSummary(cells)
      : spanOf(cells) === 1 ||
        (spanOf(cells) < width && isApart && cells.filter(isValue).length < 2) ||
        (!fits && !cells.some(isValue));
    if (!isFooter || this.held.length >= MOST_FOOTER_ROWS) return false;
    this.held.push({ cells, line });
    return true;
  }

  /** Whether the first cell of a row with several numbers starts none of the kinds that are set aside. */
  private isName(first: string, line: number): boolean {
    const { names, unitsLine } = this.layout;
    return /^[\p{L}\d+-]/u.test(first) && first !== names[0] && !SUMMARY.test(first) && line !== unitsLine;
  }

  private release(): void {
    for (const { cells, line } of this.held) this.pass([...cells], line, false);
    this.held = [];
  }

  private pass(cells: string[], line: number, isPlain: boolean): void {
    this.handle(cells, line, isPlain);
    this.count();
  }

  private count(): void {
    this.dataRows++;
    this.emptyRows += this.gap;
    this.gap = 0;
  }

  private skip(why: string, line: number): true {
    const kind = this.skipped.get(why) ?? { count: 0, lines: [] };
    if (kind.count++ < SHOWN_LINES) kind.lines.push(line);
    this.skipped.set(why, kind);
    return true;
  }
}
