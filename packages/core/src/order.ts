import type { Numbers } from "./data";

/** The values at the given rows. */
export function pick(values: Numbers, rows: Numbers): Float64Array {
  const picked = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) picked[i] = values[rows[i]];
  return picked;
}

/** The rows from 0 to `count` − 1 that pass a test. */
export function rowsWhere(count: number, passes: (row: number) => boolean): Int32Array {
  const rows = new Int32Array(count);
  let found = 0;
  for (let row = 0; row < count; row++) if (passes(row)) rows[found++] = row;
  return rows.slice(0, found);
}

/** The least and the greatest value. */
export function rangeOf(values: Numbers): [number, number] {
  let least = Number.POSITIVE_INFINITY;
  let greatest = Number.NEGATIVE_INFINITY;
  for (let i = 0; i < values.length; i++) {
    if (values[i] < least) least = values[i];
    if (values[i] > greatest) greatest = values[i];
  }
  return [least, greatest];
}

/** Each value once, in the order in which they first appear. Columns come in runs, which need only one look each. */
export function distinctValues(values: Numbers): number[] {
  const found = new Set<number>();
  for (let i = 0; i < values.length; i++) if (i === 0 || values[i] !== values[i - 1]) found.add(values[i]);
  return [...found];
}

/** The finite values, ascending, each once. */
export function distinctFinite(values: Numbers): number[] {
  return distinctValues(values)
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
}

/** How many of the ascending `values` are at most `limit`. */
export function countAtMost(values: Numbers, limit: number): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The rank, from 1, of the type 1 quantile among `count` values: ⌈count · level⌉. */
export function quantileRank(count: number, level: number): number {
  // 100 × 0.07 is 7.000000000000001, and must still give rank 7.
  return Math.min(count, Math.max(1, Math.ceil(count * level * (1 - 4 * Number.EPSILON))));
}

/** The type 1 quantile of ascending values: the least value with a share `level` or more at or below it. */
export function sortedQuantile(sorted: Numbers, level: number): number {
  return sorted[quantileRank(sorted.length, level) - 1];
}

/** Linear interpolation through points with ascending `xs`, flat beyond both ends. */
export function interpolate(xs: Numbers, ys: Numbers, x: number): number {
  const next = countAtMost(xs, x);
  if (next === 0) return ys[0];
  if (next === xs.length) return ys[next - 1];
  const from = ys[next - 1];
  const to = ys[next];
  const value = from + ((x - xs[next - 1]) / (xs[next] - xs[next - 1])) * (to - from);
  // Rounding could carry the value past the next point, and make a rising curve dip there.
  return from <= to ? Math.min(value, to) : Math.max(value, to);
}

/** The rows from 0 to `count` − 1. */
export function allRows(count: number): Int32Array {
  const rows = new Int32Array(count);
  for (let row = 0; row < count; row++) rows[row] = row;
  return rows;
}

/** A column in which every number is missing. */
export function blankColumn(rows: number): Float64Array {
  return new Float64Array(rows).fill(Number.NaN);
}

/** Puts `values[i]` into the column at `rows[i]`: the inverse of `pick`. */
export function scatter(values: Float64Array, rows: Int32Array, column: Float64Array): Float64Array {
  for (let i = 0; i < rows.length; i++) column[rows[i]] = values[i];
  return column;
}

/** `Map.groupBy`, which Node 20 lacks. Keys and items keep their order. */
export function groupedBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
