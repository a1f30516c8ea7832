import type { ReadOptions } from "../../options/read-options";
import { MOST_ROW_CHARACTERS } from "../../raw/limits";
import type { RawTableBuilder } from "../../raw/raw-table";
import { Remarks } from "../../raw/remarks";
import type { Source } from "../../raw/source";
import { startTable } from "../rows/table-feeder";
import type { TableStart } from "../rows/table-layout";
import { textPieces } from "./decode";
import { findDelimiter } from "./find-delimiter";
import { RowSplitter } from "./split-rows";

/** Text searched for the header and the delimiter: a long preamble and then some rows, or more if rows are very long. */
const HEAD_CHARACTERS = 1 << 17;
const FEWEST_HEAD_LINES = 10;

/** Excel's way to name the delimiter, on a first line of its own. */
const SEP_LINE = /^"?sep=(.)"?[,;\t]*(?=\n)/i;

/** Text with every kind of line end as LF. */
async function* withLineFeeds(pieces: AsyncIterable<string>): AsyncGenerator<string> {
  let endedInReturn = false;
  for await (const piece of pieces) {
    if (piece === "") continue;
    // A CRLF may be split between two pieces.
    const fresh = endedInReturn && piece.startsWith("\n") ? piece.slice(1) : piece;
    endedInReturn = piece.endsWith("\r");
    yield fresh.includes("\r") ? fresh.replace(/\r\n?/g, "\n") : fresh;
  }
}

/** Finds the delimiter and the header in the start of a text, and gives what takes the text from there. */
function begin(
  file: Pick<TableStart, "name" | "remarks" | "markedEncoding">,
  start: string,
  isWhole: boolean,
  builder: RawTableBuilder,
  options: ReadOptions,
) {
  const declared = SEP_LINE.exec(start)?.[1];
  const { text, delimiter, head } = findDelimiter(file.name, start.replace(SEP_LINE, ""), isWhole, declared);
  // Between commas, one cell too many may as well be a decimal comma, unless R has quoted the row names.
  const mayHaveRowNames = delimiter !== "," || /^"\d+",/m.test(text);
  const feeder = startTable({ ...file, head, delimiter, mayHaveRowNames }, builder, options);
  const splitter = new RowSplitter(
    file.name,
    delimiter,
    (cells, line, isPlain) => feeder.rows.add(cells, line, isPlain),
    feeder.sink,
  );
  splitter.push(text);
  return { feeder, splitter };
}

/** Streams delimited text into a raw table. */
export async function readCsv(
  source: Source,
  builder: RawTableBuilder,
  options: ReadOptions,
  markedEncoding: string | undefined,
): Promise<void> {
  const file = { name: source.name, remarks: new Remarks(), markedEncoding };
  let start = "";
  let reading: ReturnType<typeof begin> | undefined;
  for await (const piece of withLineFeeds(
    textPieces(source, { marked: markedEncoding, given: options.encoding }, file.remarks),
  )) {
    if (reading) {
      reading.splitter.push(piece);
      continue;
    }
    start += piece;
    if (start.length < HEAD_CHARACTERS) continue;
    const hasLines = start.split("\n", FEWEST_HEAD_LINES).length === FEWEST_HEAD_LINES;
    if (hasLines || start.length > 2 * MOST_ROW_CHARACTERS)
      reading = begin(file, start, false, builder, options);
  }
  reading ??= begin(file, start, true, builder, options);
  reading.splitter.push("", true);
  reading.feeder.finish();
}
