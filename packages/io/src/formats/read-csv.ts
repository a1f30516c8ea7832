import { TailcastError } from "@tailcast/core";
import Papa from "papaparse";
import { parseDecimal, quoted, unguardFormula } from "../cells";
import type { RawTableBuilder } from "../raw-table";
import { type Source, textPieces } from "./source";

/** Far above any real row, and low enough that a quote left open cannot swallow a large file. */
const MOST_ROW_CHARACTERS = 1_000_000;

/** Far above any real ensemble, and low enough to keep the matching of names quick. */
const MOST_COLUMNS = 10_000;

type RowHandler = (cells: string[], line: number) => void;

/** Calls `handle` with each row's cells and the line on which the row starts. */
async function eachRow(source: Source, handle: RowHandler): Promise<void> {
  const parser = new Papa.Parser({ delimiter: ",", newline: "\n" });
  let line = 1;
  /** Handles the complete rows of `text` and returns the rest. */
  const consume = (text: string, isLast: boolean): string => {
    const { data, errors, meta }: Papa.ParseResult<string[]> = parser.parse(text, 0, !isLast);
    const hasQuotes = text.includes('"');
    for (const [row, cells] of data.entries()) {
      if (errors[0]?.row === row) {
        throw new TailcastError(
          "BAD_DATA",
          `${source.name}, line ${line}: a quoted cell does not end properly; close it, and write a quote inside it as ""`,
        );
      }
      handle(cells, line++);
      if (hasQuotes) for (const cell of cells) if (cell.includes("\n")) line += cell.split("\n").length - 1;
    }
    return text.slice(meta.cursor);
  };
  let rest = "";
  let endedInReturn = false;
  for await (const piece of textPieces(source)) {
    if (piece === "") continue;
    // A CRLF may be split between two pieces.
    const fresh = endedInReturn && piece.startsWith("\n") ? piece.slice(1) : piece;
    endedInReturn = piece.endsWith("\r");
    rest = consume(rest + fresh.replace(/\r\n?/g, "\n"), false);
    if (rest.length > MOST_ROW_CHARACTERS) {
      throw new TailcastError(
        "LIMIT",
        `${source.name}, line ${line}: the row is over ${MOST_ROW_CHARACTERS} characters long; look for a quote that is never closed`,
      );
    }
  }
  consume(`${rest}\n`, true);
}

function checkHeader(header: readonly string[], place: string): void {
  if (header.length > MOST_COLUMNS) {
    throw new TailcastError(
      "LIMIT",
      `${place}: there are over ${MOST_COLUMNS} columns; keep only those you need`,
    );
  }
  if (header.length === 1 && /[;\t]/.test(header[0])) {
    throw new TailcastError(
      "BAD_DATA",
      `${place}: the columns are not separated by commas; save the file as comma-separated CSV`,
    );
  }
  if (header.every((name) => /^(?:\d{4}-\d\d-\d\d|$)/.test(name) || !Number.isNaN(parseDecimal(name)))) {
    throw new TailcastError(
      "BAD_DATA",
      `${place}: this is data, not column names; add a first line such as date,obs,m1,m2`,
    );
  }
}

/** Streams comma-separated text with one header row into a raw table. Empty lines are skipped. */
export async function readCsv(source: Source, table: RawTableBuilder): Promise<void> {
  let header: string[] | undefined;
  let rows = 0;
  await eachRow(source, (cells, line) => {
    if (cells.length === 1 && cells[0].trim() === "") return;
    if (!header) {
      header = cells.map((cell) => unguardFormula(cell.trim()));
      checkHeader(header, `${source.name}, line ${line}`);
      table.startFile(source.name, header, line);
      return;
    }
    if (cells.length !== header.length) {
      const mend =
        cells.length < header.length
          ? `it ends before column ${quoted(header[cells.length])}; write NA for a missing value`
          : "put quotes around text that holds a comma, and write decimals with a point";
      throw new TailcastError(
        "BAD_DATA",
        `${source.name}, line ${line}: the header has ${header.length} cells but this row has ${cells.length}; ${mend}`,
      );
    }
    if (cells.every((cell) => cell === "")) return;
    table.addRow(cells, line);
    rows++;
  });
  if (rows > 0) return;
  const problem = header ? "has a header but no rows" : "is empty";
  throw new TailcastError(
    "BAD_DATA",
    `${source.name} ${problem}; give a line of column names, then one line per forecast`,
  );
}
