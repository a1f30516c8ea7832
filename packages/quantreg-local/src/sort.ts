/** Runs this short are left to one last insertion sort. */
const SHORT_RUN = 16;
/** Few enough buckets that their counters and write positions stay in the cache. */
const MOST_BUCKETS = 4096;

/** Sorts `keys[from..to)` in place, moving `rows` alike. Stable. */
export function insertionSort(keys: Float64Array, rows: Int32Array, from: number, to: number): void {
  for (let i = from + 1; i < to; i++) {
    const key = keys[i];
    const row = rows[i];
    let j = i;
    for (; j > from && keys[j - 1] > key; j--) {
      keys[j] = keys[j - 1];
      rows[j] = rows[j - 1];
    }
    keys[j] = key;
    rows[j] = row;
  }
}

/** Values in ascending order, and the row that each came from. */
export interface Sorted {
  readonly keys: Float64Array;
  readonly rows: Int32Array;
}

/** Deals a run into equal-width buckets, and pushes the buckets that are still long onto `pending`. */
function deal({ keys, rows }: Sorted, spare: Sorted, from: number, to: number, pending: number[]): void {
  let least = keys[from];
  let greatest = least;
  for (let i = from; i < to; i++) {
    if (keys[i] < least) least = keys[i];
    if (keys[i] > greatest) greatest = keys[i];
  }
  const buckets = Math.min(to - from, MOST_BUCKETS);
  const scale = (buckets - 0.5) / (greatest - least);
  // All keys tie, or their range is beyond what doubles can scale: the insertion sort copes with both.
  if (!(scale > 0 && scale < Number.POSITIVE_INFINITY)) return;

  const next = new Int32Array(buckets);
  for (let i = from; i < to; i++) next[((keys[i] - least) * scale) | 0]++;
  for (let bucket = 0, start = from; bucket < buckets; bucket++) {
    const count = next[bucket];
    if (count > SHORT_RUN) pending.push(start, start + count);
    next[bucket] = start;
    start += count;
  }
  for (let i = from; i < to; i++) {
    const place = next[((keys[i] - least) * scale) | 0]++;
    spare.keys[place] = keys[i];
    spare.rows[place] = rows[i];
  }
  for (let i = from; i < to; i++) {
    keys[i] = spare.keys[i];
    rows[i] = spare.rows[i];
  }
}

/** A stable bucket sort. The built-in sort needs a comparator to carry rows along, which is ten times slower. */
export function sortWithRows(values: Float64Array): Sorted {
  const count = values.length;
  const sorted = { keys: values.slice(), rows: new Int32Array(count) };
  for (let i = 0; i < count; i++) sorted.rows[i] = i;
  const spare = { keys: new Float64Array(count), rows: new Int32Array(count) };
  const pending = count > SHORT_RUN ? [0, count] : [];
  while (pending.length > 0) {
    const to = pending.pop() as number;
    deal(sorted, spare, pending.pop() as number, to, pending);
  }
  insertionSort(sorted.keys, sorted.rows, 0, count);
  return sorted;
}
