import { assemblyFactory } from "@tailcast/core/internal";
import { COMPILED } from "../../compiled";
import { MOST_CELL_CHARACTERS } from "../../raw/limits";
import type { ScannedRows } from "../../raw/scanned-rows";

/** The exports of `assembly/index.ts`. */
interface Scanner {
  readonly memory: WebAssembly.Memory;
  reset(bytes: number, columns: number, rows: number, delimiter: number, longestRow: number): void;
  address(array: number): number;
  start(bytes: number): void;
  scan(): number;
}

/** The arrays that `address` knows, in its order. */
const ARRAYS = { marks: 0, numbers: 1, cells: 2, ends: 3, firstTexts: 4, text: 5 } as const;

/** The cells in a block: few enough to stay in the processor's cache. */
const BLOCK_CELLS = 20_000;

/** The most bytes of UTF-8 for one unit of a string. */
const BYTES_PER_UNIT = 3;

/** Enough for a block, and for a piece of text that follows the longest row. */
const MEMORY_BYTES = 10_000_000;

const instantiate = assemblyFactory<Scanner>(COMPILED, MEMORY_BYTES);
let shared: Scanner | null | undefined;

/** Where WebAssembly is turned off or gets no memory, there is no scanner, and all rows are read the slow way. */
function sharedScanner(): Scanner | null {
  try {
    if (shared === undefined) shared = instantiate(MEMORY_BYTES);
  } catch {
    shared = null;
  }
  return shared;
}

/** A block of rows, and where each of them ends in the text. */
interface Block extends ScannedRows {
  readonly ends: Int32Array;
}

/**
 * The simple rows at the start of a text, in blocks. No string is made of a plain number, which is most of the cost of
 * reading a table. All texts share one memory, so the blocks of one must be used up before the next is scanned.
 */
export function* scanRows(text: string, delimiter: string, marks: Uint8Array): Generator<Block> {
  const scanner = sharedScanner();
  if (!scanner) return;
  const lines = text.slice(0, text.lastIndexOf("\n") + 1);
  const room = BYTES_PER_UNIT * lines.length;
  const rows = Math.ceil(BLOCK_CELLS / marks.length);
  scanner.reset(room, marks.length, rows, delimiter.charCodeAt(0), MOST_CELL_CHARACTERS);

  new Uint8Array(scanner.memory.buffer, scanner.address(ARRAYS.marks)).set(marks);
  const { written } = new TextEncoder().encodeInto(
    lines,
    new Uint8Array(scanner.memory.buffer, scanner.address(ARRAYS.text), room),
  );
  scanner.start(written);

  const { buffer } = scanner.memory;
  const numbers = new Float64Array(buffer, scanner.address(ARRAYS.numbers), rows * marks.length);
  const cells = new Int32Array(buffer, scanner.address(ARRAYS.cells), 3 * rows * marks.length);
  const ends = new Int32Array(buffer, scanner.address(ARRAYS.ends), rows);
  const firstTexts = new Int32Array(buffer, scanner.address(ARRAYS.firstTexts), rows + 1);

  for (let isFull = true; isFull; ) {
    const count = scanner.scan();
    isFull = count === rows;
    if (count > 0) {
      yield {
        count,
        numbers: (place) => numbers.subarray(place * rows, place * rows + count),
        ...textCells(text, cells, firstTexts[count]),
        firstTexts,
        ends,
      };
    }
  }
}

function textCells(text: string, cells: Int32Array, count: number): Pick<ScannedRows, "texts" | "places"> {
  const texts: string[] = [];
  const places: number[] = [];
  for (let at = 0; at < 3 * count; at += 3) {
    places.push(cells[at]);
    texts.push(text.slice(cells[at + 1], cells[at + 2]));
  }
  return { texts, places };
}
