import { TailcastError } from "@tailcast/core";
import { cellText, type RawColumn } from "../../raw/raw-column";
import { fileAndLine, type RawTable } from "../../raw/raw-table";
import { parseDecimal } from "../../spelling/cells";
import { quoted } from "../../spelling/wording";

/** As many as a column's name keeps. They also hide the rounding of single precision. */
const LEVEL_DIGITS = 6;

/** Whether bare numbers can only be percentages: none could be a share, and they do not just count 1, 2, 3. */
function arePercent(numbers: readonly number[]): boolean {
  const sorted = [...new Set(numbers)].filter((number) => number > 0).sort((a, b) => a - b);
  const isCount = sorted.length < 99 && sorted.every((number, i) => number === i + 1);
  return sorted[0] >= 1 && !isCount;
}

/** The level, from 0 to 1, for each spelling that some rows of a column use: 0.9, q0.9, 90%, P90, or 90 where that is unmistakable. */
export function levelsIn(raw: RawTable, column: RawColumn, rows: Int32Array): Map<string, number> {
  const words = [...new Set(Array.from(rows, (row) => cellText(column, row)))];
  const isPercent = arePercent(words.map(parseDecimal));
  return new Map(
    words.map((word) => {
      const number = parseDecimal(word.replace(/^q_?(?=0?\.)|^p(?=[1-9])|\s*%$/i, ""));
      const level = isPercent || /^p|%$/i.test(word) ? number / 100 : number;
      if (level >= 0 && level <= 1) return [word, Number(level.toPrecision(LEVEL_DIGITS))];
      const row = rows.find((other) => cellText(column, other) === word) as number;
      const problem = word === "" ? "the level is missing" : `${quoted(word)} is not clearly a level`;
      throw new TailcastError(
        "BAD_DATA",
        `${fileAndLine(raw, row)}, column ${quoted(column.name)}: ${problem}; write every level as 0.9 or as 90%`,
      );
    }),
  );
}
