// Scans simple rows of UTF-8 text: single lines with the expected number of cells, where quotes only wrap whole cells.
// JavaScript writes the text and the marks, and reads the results, in place. See src/formats/text/row-scanner.ts.
import { readNumber } from "./number";

const LINE_FEED: u32 = 0x0a;
const QUOTE: u32 = 0x22;
/** Among the marks, this stands for a column whose cells are text however they look. */
const LABEL: u32 = 0xff;

let width: usize = 0;
let blockRows: usize = 0;
let delimiter: u32 = 0;
let longestRow: usize = 0;

/** A byte for each column. */
let marks: usize = 0;
/** A block of numbers, column after column, with NaN for each cell of text. */
let numbers: usize = 0;
/** For each cell of text, its column and where it starts and ends. Places in the text count UTF-16 units. */
let cells: usize = 0;
/** For each row, where the next starts. */
let ends: usize = 0;
/** For each row and the one after the last, how many cells of text come before it. */
let firstTexts: usize = 0;
/** It ends with a line feed, at which every search stops. */
let text: usize = 0;
let endOfText: usize = 0;

let cursor: usize = 0;
/** What to take from an address before `cursor` to get a place in the text. */
let origin: usize = 0;

/** Frees all, and makes room for a text and for blocks of its rows. */
export function reset(bytes: usize, columns: usize, rows: usize, between: u32, mostBytes: usize): void {
  heap.reset();
  width = columns;
  blockRows = rows;
  delimiter = between;
  longestRow = mostBytes;
  marks = heap.alloc(columns);
  numbers = heap.alloc(8 * columns * rows);
  cells = heap.alloc(12 * columns * rows);
  ends = heap.alloc(4 * rows);
  firstTexts = heap.alloc(4 * (rows + 1));
  store<u32>(firstTexts, 0);
  text = heap.alloc(bytes);
}

/** Starts on a text of so many bytes, once it has been written. */
export function start(bytes: usize): void {
  endOfText = text + bytes;
  cursor = text;
  origin = text;
}

/** Where an array starts in memory: 0 is the marks, 1 the numbers, 2 the cells, 3 the ends, 4 the first texts and 5 the text. */
export function address(array: i32): usize {
  if (array < 3) return array === 0 ? marks : array === 1 ? numbers : cells;
  return array === 3 ? ends : array === 4 ? firstTexts : text;
}

/** Records a cell of text, and returns the address after it. If no delimiter or line feed is there, it is not simple. */
function readText(first: usize, place: usize, cell: usize): usize {
  const isQuoted = load<u8>(first) === QUOTE;
  const stop = isQuoted ? QUOTE : delimiter;
  let at = first + usize(isQuoted);
  store<u32>(cell, place);
  store<u32>(cell, at - origin, 4);
  for (
    let byte: u32 = load<u8>(at);
    byte !== stop && byte !== QUOTE && byte !== LINE_FEED;
    byte = load<u8>(++at)
  ) {
    // Each byte that continues a character is one too many, but a character of four bytes has two units.
    if (byte >= 0xf0) origin--;
    else if (byte >= 0x80 && byte < 0xc0) origin++;
  }
  store<u32>(cell, at - origin, 8);
  if (!isQuoted) return at;
  return load<u8>(at) === QUOTE ? at + 1 : first;
}

/** Scans the next block, and returns how many rows were simple before the first that is not. */
export function scan(): usize {
  // A global is read from memory each time.
  const between = delimiter;
  const stride = blockRows * 8;
  const firstMark = marks;
  const lastMark = marks + width - 1;
  let count: usize = 0;
  let row: usize = 0;
  for (; row < blockRows && cursor < endOfText; row++) {
    let at = cursor;
    for (let own = firstMark, into = numbers + row * 8; own <= lastMark; own++, into += stride) {
      const ending = own === lastMark ? LINE_FEED : between;
      const mark: u32 = load<u8>(own);
      let end: usize = mark === LABEL ? 0 : inline.always(readNumber(at, mark, ending, into));
      if (end === 0) {
        end = inline.always(readText(at, own - firstMark, cells + 12 * count++));
        if (load<u8>(end) !== ending) return row;
        store<f64>(into, NaN);
      }
      at = end + 1;
    }
    if (at - cursor > longestRow) return row;
    cursor = at;
    store<u32>(ends + 4 * row, at - origin);
    store<u32>(firstTexts + 4 * (row + 1), count);
  }
  return row;
}
