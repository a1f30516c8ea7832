import type { Numbers } from "@tailcast/core";
import { pick } from "@tailcast/core/internal";
import { toPairs } from "./pairs";

/** Observations and their forecasts, in ascending order of forecast. */
export interface SortedPairs {
  readonly observed: Float64Array;
  readonly forecast: Float64Array;
  /** Where each pair stood before. */
  readonly rows: Int32Array;
}

/** Three passes cover a 32-bit word, and the counters of one pass stay in the cache. */
const DIGIT_BITS = 11;
const DIGITS = 1 << DIGIT_BITS;

/** The rows in ascending order of value, by radix sort: sorting rows with a comparator would dominate scoring. */
function ascendingRows(values: Float64Array): Int32Array {
  const count = values.length;
  const [low, high] = [new Int32Array(count), new Int32Array(count)];
  const view = new DataView(new ArrayBuffer(8));
  let rows = new Int32Array(count);
  let spare = new Int32Array(count);
  for (let row = 0; row < count; row++) {
    // Doubles order as unsigned integers once the sign bit is flipped, and all bits of a negative one.
    view.setFloat64(0, values[row] + 0);
    const sign = view.getInt32(0) >> 31;
    high[row] = view.getInt32(0) ^ (sign | (1 << 31));
    low[row] = view.getInt32(4) ^ sign;
    rows[row] = row;
  }
  for (const word of [low, high]) {
    for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
      distribute(word, shift, rows, spare);
      [rows, spare] = [spare, rows];
    }
  }
  return rows;
}

function distribute(word: Int32Array, shift: number, from: Int32Array, to: Int32Array): void {
  const next = new Int32Array(DIGITS + 1);
  for (let i = 0; i < word.length; i++) next[((word[i] >>> shift) & (DIGITS - 1)) + 1]++;
  for (let digit = 1; digit < DIGITS; digit++) next[digit] += next[digit - 1];
  for (let i = 0; i < from.length; i++) to[next[(word[from[i]] >>> shift) & (DIGITS - 1)]++] = from[i];
}

export function sortedPairs(observed: Numbers, forecast: Numbers): SortedPairs {
  const [y, quantiles] = toPairs(observed, forecast);
  const rows = ascendingRows(quantiles);
  return { observed: pick(y, rows), forecast: pick(quantiles, rows), rows };
}
