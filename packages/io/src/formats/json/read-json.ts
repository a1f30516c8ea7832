import { TailcastError } from "@tailcast/core";
import type { FormatOptions } from "../../options/read-options";
import { checkColumnCount, checkTableSize, MOST_CELL_CHARACTERS } from "../../raw/limits";
import type { RawTableBuilder } from "../../raw/raw-table";
import { Remarks } from "../../raw/remarks";
import { type Source, wholeBytes } from "../../raw/source";
import { asCell } from "../../spelling/cells";
import { quoted } from "../../spelling/wording";
import { textPieces } from "../text/decode";
import { JSON_ADVICE, RecordSplitter } from "./split-records";

type JsonRow = Record<string, unknown>;

function parseRow(text: string, place: string): JsonRow {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new TailcastError(
      "BAD_DATA",
      `${place}: the row is not valid JSON; put names and text in double quotes, and write null for a missing value`,
      { cause },
    );
  }
}

function checkCell(value: unknown, name: string, place: string): void {
  if (typeof value === "object" && value !== null) {
    const kind = Array.isArray(value) ? "a list" : "an object";
    throw new TailcastError(
      "BAD_DATA",
      `${place}, column ${quoted(name)}: it holds ${kind}; give each value a name of its own, such as m1 and m2`,
    );
  }
  if (typeof value === "string" && value.length > MOST_CELL_CHARACTERS) {
    throw new TailcastError(
      "LIMIT",
      `${place}, column ${quoted(name)}: it has over ${MOST_CELL_CHARACTERS} characters; shorten or remove it`,
    );
  }
}

/**
 * Reads a JSON list with an object per row. A row may leave out what it lacks, so one pass finds the columns and
 * another fills them. Only the bytes are held whole.
 */
export async function readJson(
  source: Source,
  builder: RawTableBuilder,
  options: FormatOptions,
  markedEncoding: string | undefined,
): Promise<void> {
  const { name } = source;
  const whole = { name, bytes: await wholeBytes(source) };
  async function eachRecord(
    remarks: Remarks,
    use: (text: string, line: number, count: number) => void,
  ): Promise<number> {
    let count = 0;
    const splitter = new RecordSplitter(name, (text, line) => use(text, line, ++count));
    for await (const piece of textPieces(whole, { marked: markedEncoding, given: options.encoding }, remarks))
      splitter.push(piece);
    splitter.finish();
    return count;
  }
  const eachRow = (
    remarks: Remarks,
    use: (row: JsonRow, line: number, place: string) => void,
  ): Promise<number> =>
    eachRecord(remarks, (text, line, count) => {
      const place = `${name}, line ${line} (row ${count})`;
      use(parseRow(text, place), line, place);
    });

  // Rows are counted far faster than they are parsed, so a table past a limit is refused early.
  const rows = await eachRecord(new Remarks(), (_text, _line, count) => checkTableSize(name, count, 1));
  const remarks = new Remarks();
  const columns = new Set<string>();
  await eachRow(remarks, (row, _, place) => {
    for (const column of Object.keys(row)) {
      checkCell(row[column], column, place);
      columns.add(column);
    }
    checkColumnCount(columns.size, place);
    checkTableSize(name, rows, columns.size);
  });
  if (columns.size === 0)
    throw new TailcastError("BAD_DATA", `${name} is a JSON list with no values; ${JSON_ADVICE}`);

  const header = [...columns];
  builder.expectRows(rows);
  builder.startFile(name, header, 1, { remarks: remarks.all, markedEncoding });
  await eachRow(new Remarks(), (row, line) =>
    builder.addRow(
      header.map((column) => (Object.hasOwn(row, column) ? asCell(String(row[column] ?? "")) : "")),
      line,
    ),
  );
}
