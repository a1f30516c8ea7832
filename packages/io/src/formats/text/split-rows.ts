import { TailcastError } from "@tailcast/core";
import Papa from "papaparse";
import { MOST_CELL_CHARACTERS, MOST_ROW_CHARACTERS } from "../../raw/limits";
import { type RowHandler, SPACES } from "../../raw/row";
import type { ScannedRowSink } from "../../raw/scanned-rows";
import { scanRows } from "./row-scanner";

/** The delimiters that cannot be part of a number, unless as a decimal mark, and that stand between every two cells. */
const SCANNED_DELIMITERS = [",", ";", "\t", "|"];

function splitAtSpaces(line: string): string[] {
  if (!line.includes('"')) return line.trim().split(/[ \t]+/);
  return Array.from(line.matchAll(/"([^"]*)"(?![^ \t])|[^ \t]+/g), ([cell, inside]) => inside ?? cell);
}

/**
 * Cuts text whose lines end in LF into rows, however the text itself arrives in pieces. With a `sink`, the simple rows
 * at the start of each piece go there, which is several times as fast. From the first other row on, `handle` gets them.
 */
export class RowSplitter {
  private readonly parser: Papa.Parser;
  private rest = "";
  private line = 1;

  constructor(
    private readonly name: string,
    private readonly delimiter: string,
    private readonly handle: RowHandler,
    private readonly sink?: ScannedRowSink,
  ) {
    this.parser = new Papa.Parser({ delimiter, newline: "\n" });
  }

  /** Handles each row that `piece` completes. */
  push(piece: string, isLast = false): void {
    const whole = this.rest + piece + (isLast ? "\n" : "");
    const hasQuotes = whole.includes('"');
    const isPlain = this.delimiter === "," ? !hasQuotes : !whole.includes(",");
    const text = whole.slice(this.scan(whole, isPlain));
    const { data, errors, meta } = this.parse(text, isLast);
    const mayBeLong = hasQuotes ? text.length > MOST_CELL_CHARACTERS : hasLongLine(text);
    for (const [row, cells] of data.entries()) {
      if (mayBeLong) this.checkCells(cells);
      if (errors[0]?.row === row) {
        throw this.error(
          "BAD_DATA",
          'a quoted cell does not end properly; close it, and write a quote inside it as ""',
        );
      }
      const line = this.line++;
      if (hasQuotes)
        for (const cell of cells) if (cell.includes("\n")) this.line += cell.split("\n").length - 1;
      this.handle(cells, line, isPlain);
    }
    this.rest = text.slice(meta.cursor);
    this.checkRow(this.rest.length);
  }

  /** Hands the sink as many rows as it can take, and returns where the rest of the text starts. */
  private scan(text: string, isPlain: boolean): number {
    const { delimiter, sink } = this;
    // The first piece has the header.
    if (!sink || this.line === 1 || !SCANNED_DELIMITERS.includes(delimiter)) return 0;
    let end = 0;
    for (const rows of scanRows(text, delimiter, sink.marks(isPlain))) {
      const taken = sink.take(rows, this.line, isPlain);
      this.line += taken;
      if (taken > 0) end = rows.ends[taken - 1];
      if (taken < rows.count) break;
    }
    return end;
  }

  private parse(
    text: string,
    isLast: boolean,
  ): { data: string[][]; errors: Papa.ParseError[]; meta: { cursor: number } } {
    if (this.delimiter !== SPACES) return this.parser.parse(text, 0, !isLast);
    const data = text.split("\n").slice(0, -1).map(splitAtSpaces);
    return { data, errors: [], meta: { cursor: text.lastIndexOf("\n") + 1 } };
  }

  private checkCells(cells: readonly string[]): void {
    let length = 0;
    for (const cell of cells) {
      if (cell.length > MOST_CELL_CHARACTERS)
        throw this.error(
          "LIMIT",
          `a cell is over ${MOST_CELL_CHARACTERS} characters long; shorten it, or look for a stray quote`,
        );
      length += cell.length;
    }
    this.checkRow(length);
  }

  private checkRow(length: number): void {
    if (length > MOST_ROW_CHARACTERS)
      throw this.error(
        "LIMIT",
        `the row is over ${MOST_ROW_CHARACTERS} characters long; look for a quote that is never closed`,
      );
  }

  private error(code: "BAD_DATA" | "LIMIT", problem: string): TailcastError {
    return new TailcastError(code, `${this.name}, line ${this.line}: ${problem}`);
  }
}

/** Whether some line is longer than a cell may be. It leaps ahead, so ordinary text costs next to nothing. */
function hasLongLine(text: string): boolean {
  for (let start = 0; text.length - start > MOST_CELL_CHARACTERS; ) {
    const end = text.lastIndexOf("\n", start + MOST_CELL_CHARACTERS);
    if (end < start) return true;
    start = end + 1;
  }
  return false;
}
