import { TailcastError, unguardFormula } from "@tailcast/core";
import type { FormatOptions } from "../../options/read-options";
import type { Dialect } from "../../providers/dialect";
import { knmiDialect } from "../../providers/knmi";
import { openMeteoDialect, openMeteoHeading } from "../../providers/open-meteo";
import { verifDialect } from "../../providers/verif";
import { checkColumnCount } from "../../raw/limits";
import type { RawTableBuilder } from "../../raw/raw-table";
import { quoted } from "../../spelling/wording";
import { SPACES } from "../text/split-rows";
import { DecimalMarks } from "./decimal-marks";
import { findHeader, type Heading, isComment, isValue, type Row, spanOf } from "./find-header";

/** What is known of a file or sheet before its rows are fed. */
export interface TableStart {
  readonly name: string;
  /** Its first rows. */
  readonly head: readonly Row[];
  /** Absent for a sheet, whose rows end at their last value. */
  readonly delimiter?: string;
  /** Whether a first column with no header at all may be taken for R's row names. */
  readonly mayHaveRowNames?: boolean;
  /** The feeder adds to these. */
  readonly notes: string[];
}

/** More rows of words than this under a table are no footer. */
const MOST_FOOTER_ROWS = 100;

/** Enough places of skipped rows to see what they have in common. */
const SHOWN_LINES = 5;

/** Old DOS programs end a file with this. */
const END_OF_FILE = "\x1a";

const SUMMARY = /^(?:(?:grand )?totals?|sum|mean|average):?$/i;
const UNIT =
  /^[[(]?(mm|cm|m|in|inch(?:es)?|kg m-2|mm\/d(?:ay)?|°C|h|hours|UTC|yyyy-mm-dd|YYYY-MM-DD|-)[\])]?$/;

/** The header among the first rows of a file, whoever wrote it. */
export function headingOf(head: readonly Row[], delimiter?: string): Heading | undefined {
  return openMeteoHeading(head) ?? findHeader(head, delimiter === SPACES);
}

/** Whether every row has one cell more than the header, and the first cells count upwards. */
function hasRowNames(body: readonly Row[], width: number): boolean {
  return (
    body.length > 1 &&
    body.some(({ cells }) => spanOf(cells) > width) &&
    body.every(
      ({ cells }, i) =>
        cells.length === width + 1 &&
        /^\d{1,7}$/.test(cells[0]) &&
        (i === 0 || Number(cells[0]) > Number(body[i - 1].cells[0])),
    )
  );
}

/** The units in a row that holds nothing else, by column name. */
function unitsIn(row: Row | undefined, names: readonly string[]): Map<string, string> | undefined {
  const cells = row?.cells.map((cell) => cell.trim()) ?? [];
  const units = cells.map((cell) => UNIT.exec(cell)?.[1]);
  if (!units.some(Boolean) || cells.some((cell, j) => cell !== "" && !units[j])) return undefined;
  return new Map(names.flatMap((name, j) => (units[j] && units[j] !== "-" ? [[name, units[j]]] : [])));
}

/** Picks the table out of a file's rows, and feeds it to a raw table. What it skips, it notes. */
export class TableFeeder {
  private readonly place: "line" | "row";
  private readonly names: readonly string[];
  private readonly headerLine: number;
  private readonly unitsLine: number | undefined;
  private readonly dialect: Dialect;
  private readonly marks: DecimalMarks;
  private readonly numberColumns: readonly number[];
  private readonly skipped = new Map<string, { count: number; lines: number[] }>();
  /** Rows that are a footer if no data follow them. */
  private held: Row[] = [];
  /** Empty rows since the last row of data. Those at the very end are not worth a note. */
  private gap = 0;
  private emptyRows = 0;
  private rows = 0;

  constructor(
    private readonly start: TableStart,
    private readonly builder: RawTableBuilder,
    options: FormatOptions,
  ) {
    const { name, head, delimiter, notes } = start;
    this.place = delimiter === undefined ? "row" : "line";
    const heading = headingOf(head, delimiter);
    if (!heading) throw this.noRows("is empty");
    this.headerLine = head[heading.index].line;
    checkColumnCount(heading.names.length, this.at(this.headerLine));
    if (heading.names.every((cell) => cell === "" || isValue(cell)))
      throw this.error(
        this.headerLine,
        "this is data, not column names; add a first line such as date,obs,m1,m2",
      );

    const preamble = head.slice(0, heading.index);
    const below = head.slice(heading.index + 1).filter(({ cells }) => spanOf(cells) > 0 && !isComment(cells));
    const names = this.withUnnamed(heading, below);
    this.names = names;
    const known = openMeteoHeading(head)
      ? openMeteoDialect(name, names, preamble)
      : (knmiDialect(name, names) ??
        (delimiter === SPACES || delimiter === "\t" ? verifDialect(name, names, preamble) : undefined));
    if (!known)
      for (const { cells, line } of preamble) if (spanOf(cells) > 0) this.skip("above the header", line);
    this.dialect = known ?? { header: names, notes: [], units: unitsIn(below[0], names) };
    this.unitsLine = !known && this.dialect.units ? below[0].line : undefined;

    const { header, roles, units } = this.dialect;
    notes.push(...this.dialect.notes);
    builder.startFile(name, header, this.headerLine, { roles, units, notes, place: this.place });
    this.numberColumns = header.flatMap((_, j) => (builder.keepsSpelling(j) ? [] : j));
    this.marks = new DecimalMarks(
      options.decimal,
      delimiter === ";" ? undefined : "point",
      delimiter !== undefined,
    );
  }

  /** Takes each row of the file in turn, from its first on. `isPlain` promises that no cell holds a comma. */
  add(cells: string[], line: number, isPlain = false): void {
    if (line <= this.headerLine) return;
    // Nearly every row starts with a digit, and needs no closer look.
    const first = cells[0]?.charCodeAt(0);
    if (!(first >= 48 && first <= 57 && cells.length === this.names.length) && this.setAside(cells, line))
      return;
    if (this.held.length > 0) this.release();
    this.feed(cells, line, isPlain);
  }

  /** Counts the rows between two others as empty. A sheet does not store them. */
  passEmpty(before: number, after: number): void {
    if (before >= this.headerLine) this.gap += after - before - 1;
  }

  /** Ends the file, and notes what was skipped. */
  finish(): void {
    if (this.rows === 0) this.release();
    if (this.rows === 0) throw this.noRows("has a header but no rows");
    this.marks.finish((line, column) => `${this.at(line)}, column ${quoted(this.dialect.header[column])}`);
    for (const { line } of this.held) this.skip("under the table", line);
    const parts = Array.from(
      this.skipped,
      ([why, { count, lines }]) =>
        `${count} ${why} (${this.place} ${lines.join(", ")}${count > lines.length ? ", …" : ""})`,
    );
    if (this.emptyRows > 0) parts.push(`${this.emptyRows} empty`);
    if (parts.length > 0)
      this.start.notes.push(`Skipped ${this.place}s of ${this.start.name}: ${parts.join("; ")}`);
  }

  /** The header's names, with empty ones for the columns that hold data under no name. */
  private withUnnamed({ index, names: given }: Heading, below: readonly Row[]): string[] {
    const { head, delimiter, mayHaveRowNames, name, notes } = this.start;
    const names = given.map(unguardFormula);
    const written = head[index].cells.length;
    if (mayHaveRowNames && written === names.length && hasRowNames(below, written)) {
      notes.push(`${name} has no header over its first column, which was taken for row numbers`);
      return ["", ...names];
    }
    const widest = Math.max(0, ...below.map(({ cells }) => spanOf(cells)));
    const width = delimiter === undefined ? widest : delimiter === SPACES ? 0 : Math.min(widest, written);
    while (names.length < width) names.push("");
    return names;
  }

  /** Skips or holds back a row that is not data, and says whether it did. */
  private setAside(cells: string[], line: number): boolean {
    const width = this.names.length;
    const lead = cells.find((cell) => cell.trim() !== "")?.trim();
    if (lead === undefined || lead === END_OF_FILE) {
      this.gap++;
      return true;
    }
    const fits = cells.length === width || this.place === "row";
    if (line === this.unitsLine) return this.skip("of units", line);
    // "#3" may be a station, in a row that is otherwise like the rest.
    if (
      isComment(cells) &&
      (!fits || spanOf(cells) < 2 || !/^#\d{0,3}[^\s\d/.-]*$/.test(lead) || lead === "#")
    )
      return this.skip("of comment", line);
    if (this.names.every((name, j) => name === cells[j]?.trim().replace(/^#\s*/, "")))
      return this.skip("repeating the header", line);
    if (width === 1 || isValue(lead)) return false;
    const isApart = this.gap > 0 || this.held.length > 0;
    const isFooter = SUMMARY.test(lead)
      ? this.isSummary(cells)
      : spanOf(cells) === 1 ||
        (spanOf(cells) < width && isApart && cells.filter(isValue).length < 2) ||
        (!fits && !cells.some(isValue));
    if (!isFooter || this.held.length >= MOST_FOOTER_ROWS) return false;
    this.held.push({ cells, line });
    return true;
  }

  /** A row of totals has no date of its own, unlike a row for a station or model called "mean". */
  private isSummary(cells: readonly string[]): boolean {
    return !cells.some((cell) => /^\s*(?:\d+[-/.]\w+[-/.]\d+|\d{8}\s*$)/.test(cell));
  }

  private release(): void {
    for (const { cells, line } of this.held) this.feed([...cells], line, false);
    this.held = [];
  }

  private feed(given: string[], line: number, isPlain: boolean): void {
    if (given.length !== this.names.length) this.fit(given, line);
    const cells = this.dialect.convert?.(given, line) ?? given;
    if (!isPlain || !this.marks.isAllPoints)
      for (const j of this.numberColumns) cells[j] = this.marks.rewrite(cells[j], j, line);
    this.builder.addRow(cells, line);
    this.rows++;
    this.emptyRows += this.gap;
    this.gap = 0;
  }

  /** Drops empty cells past the header's end, and fills out a sheet's row. Any other misfit is an error. */
  private fit(cells: string[], line: number): void {
    const { names } = this;
    if (this.place === "row") while (cells.length < names.length) cells.push("");
    if (cells.length >= names.length && spanOf(cells) <= names.length) {
      cells.length = names.length;
      return;
    }
    checkColumnCount(cells.length, this.at(line));
    const mend = !cells.some(isValue)
      ? "remove the row, or if a second table starts here, give it a file of its own"
      : cells.length < names.length
        ? `it ends before column ${quoted(names[cells.length])}; write NA for a missing value`
        : "name every column, and put quotes around a cell that holds the delimiter, such as a decimal comma";
    throw this.error(line, `the header has ${names.length} cells but this row has ${cells.length}; ${mend}`);
  }

  private skip(why: string, line: number): true {
    const kind = this.skipped.get(why) ?? { count: 0, lines: [] };
    if (kind.count++ < SHOWN_LINES) kind.lines.push(line);
    this.skipped.set(why, kind);
    return true;
  }

  private at(line: number): string {
    return `${this.start.name}, ${this.place} ${line}`;
  }

  private error(line: number, problem: string): TailcastError {
    return new TailcastError("BAD_DATA", `${this.at(line)}: ${problem}`);
  }

  private noRows(problem: string): TailcastError {
    return new TailcastError(
      "BAD_DATA",
      `${this.start.name} ${problem}; give a line of column names, then one line per forecast`,
    );
  }
}
