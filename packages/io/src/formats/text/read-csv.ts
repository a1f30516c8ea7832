import { TailcastError } from "@tailcast/core";
import type { FormatOptions } from "../../options/read-options";
import { MOST_ROW_CHARACTERS } from "../../raw/limits";
import type { RawTableBuilder } from "../../raw/raw-table";
import { hasContent, type Row, SPACES } from "../../raw/row";
import type { Source } from "../../raw/source";
import { HEAD_ROWS } from "../rows/find-header";
import { startTable } from "../rows/table-feeder";
import { headingOf, type TableStart } from "../rows/table-layout";
import { textPieces } from "./decode";
import { RowSplitter } from "./split-rows";

/** In order of trust: a comma or a space is the likeliest to stand inside a cell. */
const DELIMITERS = ["\t", ";", "|", ",", SPACES];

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
    yield fresh.replace(/\r\n?/g, "\n");
  }
}

/** The first rows as one delimiter would cut them, and how well that works. */
function tryDelimiter(name: string, text: string, isWhole: boolean, delimiter: string) {
  const head: Row[] = [];
  let failure: TailcastError | undefined;
  try {
    const lines = text.split("\n", HEAD_ROWS).join("\n");
    const splitter = new RowSplitter(name, delimiter, (cells, line) => head.push({ cells, line }));
    splitter.push(lines, isWhole && lines.length === text.length);
  } catch (error) {
    if (!(error instanceof TailcastError)) throw error;
    failure = error;
  }
  const heading = headingOf(head, delimiter);
  const below = head.slice((heading?.index ?? 0) + 1).filter(hasContent);
  const cut = below.filter(({ cells }) => cells.length > 1).length;
  const fits = heading !== undefined && heading.names.length > 1 && 2 * cut >= below.length;
  return { delimiter, head, failure, merit: fits ? heading.familiar + (cut > 0 ? 1 : 0) : -1 };
}

/** Finds the delimiter and the header in the start of a text, and gives what takes the text from there. */
function begin(
  file: Pick<TableStart, "name" | "notes" | "markedEncoding">,
  start: string,
  isWhole: boolean,
  builder: RawTableBuilder,
  options: FormatOptions,
) {
  const declared = SEP_LINE.exec(start)?.[1];
  const text = start.replace(SEP_LINE, "");
  const trials = (
    declared ? [declared] : DELIMITERS.filter((delimiter) => delimiter === "," || text.includes(delimiter))
  ).map((delimiter) => tryDelimiter(file.name, text, isWhole, delimiter));
  const best = trials.reduce((a, b) => (b.merit > a.merit || (a.merit < 0 && b.delimiter === ",") ? b : a));
  const { delimiter, head, failure } = best;
  if (failure) throw failure;
  // Between commas, one cell too many may as well be a decimal comma, unless R has quoted the row names.
  const mayHaveRowNames = delimiter !== "," || /^"\d+",/m.test(text);
  const feeder = startTable({ ...file, head, delimiter, mayHaveRowNames }, builder, options);
  const splitter = new RowSplitter(file.name, delimiter, (cells, line, isPlain) =>
    feeder.rows.add(cells, line, isPlain),
  );
  splitter.push(text);
  return { feeder, splitter };
}

/** Streams delimited text into a raw table. */
export async function readCsv(
  source: Source,
  builder: RawTableBuilder,
  options: FormatOptions,
  markedEncoding: string | undefined,
): Promise<void> {
  const file = { name: source.name, notes: [], markedEncoding };
  let start = "";
  let reading: ReturnType<typeof begin> | undefined;
  for await (const piece of withLineFeeds(
    textPieces(source, markedEncoding ?? options.encoding, file.notes),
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
