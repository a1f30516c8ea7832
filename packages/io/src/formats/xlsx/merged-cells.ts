import { TailcastError } from "@tailcast/core";
import { columnOf } from "./sheet-rows";
import type { Sheet } from "./workbook";

/** Cells that show the value of their top left one. Rows count from 1, and columns from 0. */
export interface MergedRange {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

/** Enough for one column merged in pairs down the longest sheet, and few enough to keep in memory. */
const MOST_RANGES = 600_000;

/** Longer than any tag of a merged range. */
const MOST_TAG_CHARACTERS = 200;

const MERGE_TAG = /<(?:\w{1,20}:)?mergeCell\s+ref\s*=\s*["']([A-Z]{1,3})(\d{1,7}):([A-Z]{1,3})(\d{1,7})["']/g;

/** The end of a row whose last cell has a value. */
const LAST_VALUE = /(?:v|is)>\s*<\/(?:\w{1,20}:)?c>\s*<\/(?:\w{1,20}:)?row>/g;

/**
 * A sheet's merged ranges, in the order of their first cells, and a count of rows with values that may fall short. Ranges
 * are stored after the last row, so this takes a pass of its own. It only searches the text, as parsing it would double
 * the time of reading.
 */
export async function surveySheet(
  file: string,
  sheet: Sheet,
): Promise<{ ranges: MergedRange[]; rows: number }> {
  const ranges: MergedRange[] = [];
  let rows = 0;
  const decoder = new TextDecoder();
  let rest = "";
  for await (const piece of sheet.bytes()) {
    const text = rest + decoder.decode(piece, { stream: true });
    for (const { 0: tags, index } of text.matchAll(LAST_VALUE)) if (index + tags.length > rest.length) rows++;
    let end = 0;
    for (const { 0: tag, 1: left, 2: top, 3: right, 4: bottom, index } of text.matchAll(MERGE_TAG)) {
      ranges.push({ top: Number(top), bottom: Number(bottom), left: columnOf(left), right: columnOf(right) });
      end = index + tag.length;
    }
    if (ranges.length > MOST_RANGES)
      throw new TailcastError(
        "LIMIT",
        `${file} has over ${MOST_RANGES} merged ranges; unmerge them, and fill in each cell`,
      );
    rest = text.slice(Math.max(end, text.length - MOST_TAG_CHARACTERS));
  }
  return { ranges: ranges.sort((a, b) => a.top - b.top || a.left - b.left), rows };
}

/** Gives the empty cells of merged ranges their value, in rows that come in rising order. It remembers one text per column. */
export class MergeFiller {
  /** How many cells have been filled. */
  filled = 0;
  /** The columns that they are in. */
  readonly columns = new Set<number>();
  private next = 0;
  private readonly open: ({ text: string; bottom: number } | undefined)[] = [];

  /** Cells beyond the first `width` columns are left alone. */
  constructor(
    private readonly ranges: readonly MergedRange[],
    private readonly width: number,
  ) {}

  fill(cells: string[], row: number): void {
    for (; this.ranges[this.next]?.top <= row; this.next++) {
      const { top, bottom, left, right } = this.ranges[this.next];
      const text = cells[left];
      if (top < row || !text || (this.open[left]?.bottom ?? 0) >= row) continue;
      // A lone text that is merged across the table is a remark, such as a footer, and no row of data.
      if (right > left && cells.length === left + 1 && this.isEmptyBefore(cells, left, row)) continue;
      for (let j = left; j <= Math.min(right, this.width - 1); j++) this.open[j] = { text, bottom };
    }
    for (const [j, range] of this.open.entries()) {
      if (!range || range.bottom < row || cells[j]) continue;
      while (cells.length < j) cells.push("");
      cells[j] = range.text;
      this.filled++;
      this.columns.add(j);
    }
  }

  private isEmptyBefore(cells: readonly string[], column: number, row: number): boolean {
    return cells.slice(0, column).every((cell, j) => cell === "" && (this.open[j]?.bottom ?? 0) < row);
  }
}
