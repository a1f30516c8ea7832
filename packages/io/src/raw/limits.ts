import { TailcastError } from "@tailcast/core";

// The limits on the size of input. Each is well above real use, and turns a crash into a message.

/** Cells in one table, at 8 bytes each. A million rows of 51 members are about a quarter of it. */
export const MOST_CELLS = 200_000_000;

/** Rows in one table. Thirty years of daily forecasts at 100 stations and 10 leads are about half of it. */
export const MOST_ROWS = 20_000_000;

/** The header, and the empty line after the last line feed. */
export const LINES_WITHOUT_ROWS = 2;

/** Far above any real ensemble, and low enough to keep the matching of names quick. */
export const MOST_COLUMNS = 10_000;

/** Characters in one row of text. Low enough that a quote left open cannot swallow a large file. */
export const MOST_ROW_CHARACTERS = 1_000_000;

/** Characters in one cell: as many as a spreadsheet allows. */
export const MOST_CELL_CHARACTERS = 32_767;

/** Different texts in one column or workbook. Five centuries of hourly times are fewer. */
export const MOST_WORDS = 5_000_000;

/** How many times its packed size gzip or zip data may unpack to. Tables reach 3 to 50, bombs 1,000. */
const MOST_PACKING_RATIO = 200;

/** Unpacked bytes that are exempt from the ratio, since a small table of zeros packs very well. */
const HARMLESS_BYTES = 16_000_000;

/** Bytes in a workbook, zip, JSON, Parquet or NetCDF file, which unlike text must be held in memory whole. */
const MOST_WHOLE_FILE_BYTES = 800_000_000;

/** Unpacked bytes in a workbook's part that is kept in memory: its shared texts, styles or list of sheets. */
export const MOST_KEPT_PART_BYTES = 100_000_000;

/** Files in a zip archive. A workbook has a few for each sheet. */
export const MOST_ZIP_ENTRIES = 10_000;

/** Refuses a row or table that is too wide. */
export function checkColumnCount(count: number, place: string): void {
  if (count <= MOST_COLUMNS) return;
  throw new TailcastError(
    "LIMIT",
    `${place}: there are over ${MOST_COLUMNS} columns; keep only those you need`,
  );
}

/** Refuses a table that is too long, or has too many cells. */
export function checkTableSize(file: string, rows: number, columns: number): void {
  if (rows <= MOST_ROWS && rows * columns <= MOST_CELLS) return;
  const limit = rows > MOST_ROWS ? `${MOST_ROWS} rows` : `${MOST_CELLS} cells`;
  throw new TailcastError(
    "LIMIT",
    `${file} takes the table over ${limit}; read fewer stations or lead times at a time`,
  );
}

/** Refuses a file that is too large to be held in memory whole. */
export function checkWholeFile(file: string, bytes: number): void {
  if (bytes <= MOST_WHOLE_FILE_BYTES) return;
  throw new TailcastError(
    "LIMIT",
    `${file} is over ${MOST_WHOLE_FILE_BYTES / 1e6} MB; cut out the stations and period that you need, or save it as CSV`,
  );
}

/** Refuses data that swell far more than any table does. */
export function checkPacking(name: string, packed: number, unpacked: number): void {
  if (unpacked <= Math.max(HARMLESS_BYTES, MOST_PACKING_RATIO * packed)) return;
  throw new TailcastError(
    "LIMIT",
    `${name} unpacks to over ${MOST_PACKING_RATIO} times its size; if you trust it, give its table as plain CSV`,
  );
}
