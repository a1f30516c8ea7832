import { type Labels, TailcastError } from "@tailcast/core";
import { blankColumn, unguardFormula } from "@tailcast/core/internal";
import { isBlank, untypeset } from "../spelling/cells";
import { quoted } from "../spelling/wording";
import { MOST_WORDS } from "./limits";
import { WordList } from "./word-list";

/** A column as the file has it, before it has a role. Each cell is a word, a number or blank. */
export interface RawColumn {
  readonly name: string;
  /** The cells that are numbers, and NaN for all others. A column of labels makes them only when they are asked for. */
  readonly values: Float64Array;
  /** The distinct words. */
  readonly words: readonly string[];
  /** For each row, its place in `words`, or -1. Absent when there are no words. */
  readonly codes?: Int32Array;
}

/** A cell as text; empty if it is blank. */
export function cellText(column: RawColumn, row: number): string {
  const { words, codes } = column;
  if (codes && codes[row] >= 0) return words[codes[row]];
  return Number.isNaN(column.values[row]) ? "" : String(column.values[row]);
}

/** How fast a full column grows. Doubling could leave half the memory of a large table unused. */
const GROWTH = 1.25;

/** Rows that a column has room for at first, so that a small file needs few copies. */
const FIRST_ROOM = 256;

/** A column this full has too few spare rows to be worth a copy. */
const FULL_SHARE = 0.99;

const [MINUS, POINT, ZERO, NINE] = [..."-.09"].map((character) => character.charCodeAt(0));

/** The number in a cell, or NaN. "007" is left as a word, since it may be a name. */
function plainNumber(cell: string): number {
  const first = cell.charCodeAt(0);
  const isPlain =
    first === ZERO ? cell.length === 1 || cell.charCodeAt(1) === POINT : first >= MINUS && first <= NINE;
  const value = isPlain ? Number(cell) : Number.NaN;
  return Number.isFinite(value) ? value : Number.NaN;
}

/** Collects cells into typed arrays. Rows that are never set are blank. */
export class ColumnBuilder {
  /** It stays empty in a verbatim column, which has no numbers. */
  private values: Float64Array = new Float64Array(0);
  private room = 0;
  /** The rows up to here hold a number or NaN. Later ones are blanked only when they come near, which spares a pass over all. */
  private ready = 0;
  private codes: Int32Array | undefined;
  private readonly words = new WordList();
  /** Rows come sorted by time or by station, so a word often repeats the last, which spares looking it up. */
  private lastWord: string | undefined;
  private lastPlace = 0;

  /** With `verbatim`, every cell is kept as a word. `file` names the file that is being read. */
  constructor(
    readonly name: string,
    readonly verbatim: boolean,
    private readonly file: () => string,
  ) {}

  set(row: number, cell: string): void {
    this.makeRoom(row + 1);
    if (this.verbatim) this.setWord(row, cell.trim());
    else if (!this.setNumber(row, cell)) {
      const trimmed = cell.trim();
      if ((trimmed !== cell && this.setNumber(row, trimmed)) || isBlank(trimmed)) return;
      const word = untypeset(trimmed);
      if (word === trimmed || !this.setNumber(row, word)) this.setWord(row, word);
    }
  }

  /** Copies numbers to the rows from `first` on, in a column that is not verbatim. */
  setNumbers(first: number, numbers: Float64Array): void {
    this.makeRoom(first + numbers.length);
    this.values.set(numbers, first);
  }

  /** Sets the rows from `first` on. An array of numbers may be kept, so the caller must not use it again. */
  setAll(first: number, cells: Float64Array | Labels): void {
    if ("codes" in cells)
      for (let i = 0; i < cells.codes.length; i++) this.set(first + i, cells.names[cells.codes[i]]);
    else if (this.verbatim)
      for (let i = 0; i < cells.length; i++)
        this.set(first + i, Number.isNaN(cells[i]) ? "" : String(cells[i]));
    else if (first === 0) {
      this.values = cells;
      this.ready = cells.length;
      this.room = cells.length;
    } else {
      this.reserve(first + cells.length, false);
      this.setNumbers(first, cells);
    }
  }

  /** Makes room in advance, which spares the copies of growing, also over many files. With `isShared`, threads can read it in place. */
  reserve(rows: number, isShared: boolean): void {
    if (rows > this.room) this.resize(Math.max(rows, Math.ceil(GROWTH * this.room)), isShared);
  }

  finish(rows: number): RawColumn {
    if (rows > this.room || rows < FULL_SHARE * this.room) this.resize(rows);
    this.makeRoom(rows);
    const words = Array.from({ length: this.words.size }, (_, place) =>
      unguardFormula(this.words.wordAt(place)),
    );
    let values = this.verbatim ? undefined : this.values.subarray(0, rows);
    return {
      name: this.name,
      get values() {
        values ??= blankColumn(rows);
        return values;
      },
      words,
      codes: this.codes?.subarray(0, rows),
    };
  }

  private setNumber(row: number, cell: string): boolean {
    const value = plainNumber(cell);
    this.values[row] = value;
    return !Number.isNaN(value);
  }

  private setWord(row: number, word: string): void {
    const place = word === this.lastWord ? this.lastPlace : this.words.placeOf(word);
    if (place >= MOST_WORDS) {
      throw new TailcastError(
        "LIMIT",
        `${this.file()}, column ${quoted(this.name)}: there are over ${MOST_WORDS} different texts; remove the column, or read fewer rows at a time`,
      );
    }
    this.codes ??= new Int32Array(this.room).fill(-1);
    this.codes[row] = place;
    this.lastWord = word;
    this.lastPlace = place;
  }

  private makeRoom(rows: number): void {
    if (rows <= this.ready) return;
    if (rows > this.room) this.resize(Math.max(FIRST_ROOM, Math.ceil(GROWTH * rows)));
    const end = Math.min(this.room, rows + FIRST_ROOM);
    this.values.fill(Number.NaN, this.ready, end);
    this.ready = end;
  }

  private resize(room: number, isShared = false): void {
    const { values, codes } = this;
    const bytes = this.verbatim ? 0 : room * values.BYTES_PER_ELEMENT;
    const buffer = new (isShared ? SharedArrayBuffer : ArrayBuffer)(bytes);
    this.room = room;
    this.ready = Math.min(this.ready, room);
    this.values = new Float64Array(buffer);
    this.values.set(values.subarray(0, this.ready));
    if (!codes) return;
    this.codes = new Int32Array(room).fill(-1, codes.length);
    this.codes.set(codes.subarray(0, room));
  }
}
