import { TailcastError } from "@tailcast/core";
import { say } from "@tailcast/core/internal";
import type { FormatOptions } from "../../options/read-options";
import { quoted } from "../../spelling/wording";

type Mark = NonNullable<FormatOptions["decimal"]>;

/** One mark with three digits after it may be either a decimal mark or a thousands separator. */
const EITHER = /^[-+−]?[1-9]\d{0,2}[.,]\d{3}$/;
const SPELLED: Readonly<Record<Mark, RegExp>> = {
  point: /^[-+−]?(?:\d*\.\d+(?:e[-+]?\d+)?|[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?)$/i,
  comma: /^[-+−]?(?:\d*,\d+(?:e[-+]?\d+)?|[1-9]\d{0,2}(?:[.\s']\d{3})+(?:,\d+)?)$/i,
};

/**
 * Rewrites the numbers of one file with a decimal point. A number such as 1,234 follows the earlier
 * numbers of its column. With none, its mark is taken as decimal, and the rest of the file must bear
 * that out.
 */
export class DecimalMarks {
  private readonly ofColumn: (Mark | undefined)[] = [];
  private readonly seen = new Set<Mark>();
  private readonly doubts = new Map<number, { mark: Mark; cell: string; line: number }>();

  /** `usual` is the mark that needs no proof. Without `followsColumn`, only `given` makes a mark a separator. */
  constructor(
    private readonly given: Mark | undefined,
    private readonly usual: Mark | undefined,
    private readonly followsColumn: boolean,
  ) {
    if (given !== undefined && !Object.hasOwn(SPELLED, given))
      throw new TailcastError(
        "BAD_OPTION",
        say`${{ option: "decimal" }} is ${quoted(String(given))}; give point or comma`,
      );
  }

  /** Whether cells that hold no comma can be passed over. */
  get isAllPoints(): boolean {
    return this.given !== "comma" && !this.seen.has("comma") && this.seen.has("point");
  }

  /** The mark that a column's numbers can have without changing what is known, or raising a doubt. */
  settledMark(column: number): "." | "," | undefined {
    const mark = this.ofColumn[column];
    if (mark === undefined || (this.given ?? mark) !== mark || !this.followsColumn) return undefined;
    return mark === "point" ? "." : ",";
  }

  /** The cell as a plain number, or unchanged if it is no number. */
  rewrite(cell: string, column: number, line: number): string {
    const hasComma = cell.includes(",");
    if (!hasComma && (!cell.includes(".") || (this.ofColumn[column] === "point" && this.given !== "comma")))
      return cell;
    const text = cell.trim();
    const mark = EITHER.test(text) ? this.settle(text, column, line) : this.learn(text, column);
    if (mark === "comma") return text.replace(/[.\s']/g, "").replace(",", ".");
    return mark === "point" && hasComma ? text.replaceAll(",", "") : cell;
  }

  /** Refuses a number whose mark the file has not settled. */
  finish(place: (line: number, column: number) => string): void {
    for (const [column, { mark, cell, line }] of this.doubts) {
      const other = mark === "point" ? "comma" : "point";
      if (this.followsColumn && this.ofColumn[column] === mark) continue;
      if (!this.seen.has(other) && (this.seen.has(mark) || mark === this.usual)) continue;
      throw new TailcastError(
        "BAD_DATA",
        say`${place(line, column)}: ${quoted(cell)} may mean ${cell.replace(",", ".")} or ${cell.replace(/[.,]/, "")}; give ${{ option: "decimal", value: "point" }} or ${{ option: "decimal", value: "comma" }}`,
      );
    }
  }

  private learn(text: string, column: number): Mark | undefined {
    const mark = SPELLED.comma.test(text) ? "comma" : SPELLED.point.test(text) ? "point" : undefined;
    if (mark === undefined) return undefined;
    this.seen.add(mark);
    this.ofColumn[column] ??= mark;
    return mark;
  }

  private settle(cell: string, column: number, line: number): Mark {
    const known = this.given ?? (this.followsColumn ? this.ofColumn[column] : undefined);
    if (known) return known;
    const mark = cell.includes(",") ? "comma" : "point";
    if (!this.doubts.has(column)) this.doubts.set(column, { mark, cell, line });
    return mark;
  }
}
