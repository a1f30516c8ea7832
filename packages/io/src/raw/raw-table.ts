import { type Labels, type Origin, type Remark, type Statistic, TailcastError } from "@tailcast/core";
import { pick, rowsWhere } from "@tailcast/core/internal";
import type { RegionPoints } from "../grid/region";
import { quoted } from "../spelling/wording";
import { pickCells } from "./labels";
import { checkColumnCount, checkTableSize } from "./limits";
import { LineList } from "./line-list";
import { ColumnBuilder, type RawColumn } from "./raw-column";
import type { ScannedRows } from "./scanned-rows";

/** What messages call the place of a row in each format. */
export const PLACES = {
  text: "line",
  workbook: "row",
  netcdf: "record",
  parquet: "row",
  grib: "row",
} as const;
export type Format = keyof typeof PLACES;

/** What a table holds. Observations in a file of their own have no members, and options of their own. */
export type Content = "forecasts" | "observations";

/** Roles that a format fixes, by column name. `issueTime` plus the lead is the valid time. */
export interface FormatRoles {
  readonly obs?: string;
  readonly members?: readonly string[];
  /** The only forecast of a run without members. It becomes the one member, and stays a column under its own name. */
  readonly forecast?: string;
  readonly time?: string;
  readonly issueTime?: string;
  readonly station?: string;
  readonly lead?: string;
  /** The times between which each row's values were gathered, where the file gives them row by row. */
  readonly periodStart?: string;
  readonly periodEnd?: string;
}

/** What span of time the values of a file cover, as far as the file states it. */
export interface StatedPeriod {
  /** Its length; 0 for an instant. */
  readonly hours?: number;
  /** The hours from a row's valid time to the end of its period: 24 for a date that names a day in UTC. */
  readonly endsAfter?: number;
  /** How a value sums up its period. */
  readonly statistic?: Statistic;
  /** Set if it is stated in a way that the releases with models of the formats 1 to 3 did not read. */
  readonly isNewlyRead?: boolean;
  /** The statistic of observations that stand beside forecasts. */
  readonly obsStatistic?: Statistic;
  /**
   * Set where values are totals that run on from step to step until they restart. `precision` is that of their
   * packing.
   */
  readonly totals?: { readonly precision: number };
}

/** What a format knows of its columns beyond their names. Options win over its units and roles. */
export interface FileDetails {
  /** Units by column name, as the file spells them. */
  readonly units?: ReadonlyMap<string, string>;
  readonly roles?: FormatRoles;
  readonly period?: StatedPeriod;
  /**
   * What the reader skipped or changed. It may go on adding to this list while it reads. A note names its file. A warning
   * does not, so that one which several files share is given once.
   */
  readonly remarks?: readonly Remark[];
  /** Whether the values were taken from a grid at the stations. */
  readonly isGrid?: boolean;
  /** With the option `region`, the grid points that stand in for stations. */
  readonly region?: RegionPoints;
  /** The field that was read, as the option `parameter` would name it. */
  readonly parameter?: string;
  /** The codes that the field has in GRIB. */
  readonly gribCodes?: readonly string[];
  readonly origins?: readonly Origin[];
  /** Defaults to `text`. */
  readonly format?: Format;
  /** The encoding that text shows by its first bytes, which no option overrules. */
  readonly markedEncoding?: string;
}

/** One file's share of a raw table. */
export interface RawFile extends FileDetails {
  readonly name: string;
  readonly firstRow: number;
  /** The table's columns that this file has. */
  readonly columns: readonly string[];
}

/** What every format reader yields: named columns with no roles, and where each row came from. */
export interface RawTable {
  readonly rows: number;
  readonly columns: readonly RawColumn[];
  readonly files: readonly RawFile[];
  readonly lines: Pick<LineList, "at">;
}

/** Given a file's columns, a test of whether to keep a row, or nothing to keep all. `cell` looks up a column by its place. */
export type RowFilter = (
  file: string,
  names: readonly string[],
  roles: FormatRoles,
) => ((cell: (place: number) => string) => boolean) | undefined;

/** The file and line of a row, as a message shows them. */
export function fileAndLine(raw: RawTable, row: number): string {
  const file = raw.files.findLast(({ firstRow }) => firstRow <= row);
  return `${file?.name}, ${PLACES[file?.format ?? "text"]} ${raw.lines.at(row)}`;
}

function textAt(column: Float64Array | Labels, row: number): string {
  return "codes" in column ? column.names[column.codes[row]] : String(column[row]);
}

function scannedText(
  { numbers, texts, places, firstTexts }: ScannedRows,
  row: number,
  place: number,
): string {
  const value = numbers(place)[row];
  return Number.isNaN(value) ? texts[places.indexOf(place, firstTexts[row])] : String(value);
}

/** Takes the rows of one file after another, and lines their columns up by name in any letter case. */
export class RawTableBuilder {
  private readonly columns = new Map<string, ColumnBuilder>();
  private readonly files: RawFile[] = [];
  private readonly lines = new LineList();
  private expected = 0;
  private current: readonly ColumnBuilder[] = [];
  private keeps: ReturnType<RowFilter>;

  /** `isVerbatim` tells the columns whose spelling matters even where they look like numbers. */
  constructor(
    private readonly isVerbatim: (name: string) => boolean,
    private readonly filter?: RowFilter,
    private readonly isShared = false,
    readonly content: Content = "forecasts",
  ) {}

  /** Announces about how many rows the next file has. */
  expectRows(rows: number): void {
    this.expected = rows;
  }

  startFile(file: string, header: readonly string[], line: number, details: FileDetails = {}): void {
    const place = `${file}, ${PLACES[details.format ?? "text"]} ${line}`;
    checkColumnCount(header.length, place);
    const { time, issueTime, station, periodStart, periodEnd } = details.roles ?? {};
    const labels = [time, issueTime, station, periodStart, periodEnd];
    const names = header.map((name, j) => name || `column ${j + 1} (unnamed)`);
    const repeated = names.find((name, j) => names.indexOf(name) < j);
    if (repeated !== undefined) {
      throw new TailcastError(
        "BAD_DATA",
        `${place}: two columns are called ${quoted(repeated)}; give each its own name`,
      );
    }
    const spare = new Map(
      [...this.columns.keys()]
        .filter((name) => !names.includes(name))
        .map((name) => [name.toLowerCase(), name]),
    );
    this.current = names.map((name) => {
      const known = this.columns.has(name) ? name : (spare.get(name.toLowerCase()) ?? name);
      if (known !== name) spare.delete(name.toLowerCase());
      const column =
        this.columns.get(known) ??
        new ColumnBuilder(known, this.isVerbatim(known) || labels.includes(name), () => this.fileName());
      this.columns.set(known, column);
      return column;
    });
    checkColumnCount(this.columns.size, `${file} with the files before it`);
    const columns = this.current.map(({ name }) => name);
    this.files.push({ ...details, name: file, firstRow: this.lines.length, columns });
    this.keeps = this.filter?.(file, columns, details.roles ?? {});
    this.checkRoomFor(this.expected);
    // The last line may lack its line feed.
    if (this.expected > 0) this.reserve(this.expected + 1);
    this.expected = 0;
  }

  /** Refuses so many further rows of the current file, unless only some of them will be kept. */
  checkRoomFor(rows: number): void {
    if (!this.keeps) this.checkSize(this.lines.length + rows);
  }

  /** Makes room for so many further rows, unless only some of them will be kept. */
  reserve(rows: number): void {
    if (!this.keeps)
      for (const column of this.current) column.reserve(this.lines.length + rows, this.isShared);
  }

  /** Whether the current file's column at `place` holds labels, whose spelling must not be changed. */
  keepsSpelling(place: number): boolean {
    return this.current[place].verbatim;
  }

  /** Adds a row of as many cells as the current file's header has. */
  addRow(cells: readonly string[], line: number): void {
    if (this.keeps?.((place) => cells[place] ?? "") === false) return;
    const row = this.lines.length;
    this.lines.push(line);
    this.checkSize(row + 1);
    for (let j = 0; j < cells.length; j++) this.current[j].set(row, cells[j]);
  }

  /** As `addRow`, for each of some rows. */
  addScannedRows(rows: ScannedRows, firstLine: number): void {
    const { keeps, current, lines } = this;
    const { count, texts, places, firstTexts } = rows;
    const first = lines.length;
    const kept = rowsWhere(count, (row) => keeps?.((place) => scannedText(rows, row, place)) ?? true);
    this.checkSize(first + kept.length);
    for (const [place, column] of current.entries()) {
      if (column.verbatim) continue;
      const numbers = rows.numbers(place);
      column.setNumbers(first, kept.length < count ? pick(numbers, kept) : numbers.subarray(0, count));
    }
    for (let i = 0; i < kept.length; i++) {
      lines.push(firstLine + kept[i]);
      for (let cell = firstTexts[kept[i]]; cell < firstTexts[kept[i] + 1]; cell++)
        current[places[cell]].set(first + i, texts[cell]);
    }
  }

  /** Adds whole columns, one per name of the current file's header. Times are labels in ISO form, and leads are hours. */
  addColumns(columns: readonly (Float64Array | Labels)[]): void {
    const first = this.lines.length;
    const rows = ("codes" in columns[0] ? columns[0].codes : columns[0]).length;
    const kept = rowsWhere(rows, (row) => this.keeps?.((place) => textAt(columns[place], row)) ?? true);
    this.checkSize(first + kept.length);
    for (const row of kept) this.lines.push(row + 1);
    for (const [j, column] of columns.entries())
      this.current[j].setAll(first, kept.length === rows ? column : pickCells(column, kept));
  }

  finish(): RawTable {
    const { files, lines } = this;
    const columns = Array.from(this.columns.values(), (column) => column.finish(lines.length));
    return { rows: lines.length, columns, files, lines };
  }

  private checkSize(rows: number): void {
    checkTableSize(this.fileName(), rows, this.columns.size);
  }

  private fileName(): string {
    return this.files[this.files.length - 1].name;
  }
}
