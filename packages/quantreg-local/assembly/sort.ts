import { Doubles, doubles, Integers, integers } from "./arrays";

/** Runs this short are left to one last insertion sort. */
const SHORT_RUN = 16;
/** Few enough buckets that their counters and write positions stay in the cache. */
const MOST_BUCKETS = 16384;

/** A stable bucket sort that carries row numbers along. Fill `keys`, then call `sort`. */
export class Sorter {
  readonly keys: Doubles;
  /** Where each sorted key came from. */
  readonly rows: Integers;
  private readonly spareKeys: Doubles;
  private readonly spareRows: Integers;
  private readonly next: Integers;
  /** The starts and ends of the runs that are still long. */
  private readonly pending: Integers;
  private waiting: i32 = 0;

  constructor(capacity: i32) {
    this.keys = doubles(capacity);
    this.rows = integers(capacity);
    this.spareKeys = doubles(capacity);
    this.spareRows = integers(capacity);
    this.next = integers(min(capacity, MOST_BUCKETS));
    this.pending = integers(2 + (2 * capacity) / SHORT_RUN);
  }

  sort(count: i32): void {
    const keys = this.keys;
    const rows = this.rows;
    for (let i = 0; i < count; i++) rows[i] = i;
    if (count > SHORT_RUN) this.deal(0, count);
    while (this.waiting > 0) {
      this.waiting -= 2;
      this.deal(this.pending[this.waiting], this.pending[this.waiting + 1]);
    }
    for (let i = 1; i < count; i++) {
      const key = keys[i];
      const row = rows[i];
      let j = i;
      for (; j > 0 && keys[j - 1] > key; j--) {
        keys[j] = keys[j - 1];
        rows[j] = rows[j - 1];
      }
      keys[j] = key;
      rows[j] = row;
    }
  }

  /** Deals a run into buckets of equal width. */
  private deal(from: i32, to: i32): void {
    const keys = this.keys;
    const rows = this.rows;
    const spareKeys = this.spareKeys;
    const spareRows = this.spareRows;
    const next = this.next;
    let least = keys[from];
    let greatest = least;
    for (let i = from; i < to; i++) {
      if (keys[i] < least) least = keys[i];
      if (keys[i] > greatest) greatest = keys[i];
    }
    const buckets = min(to - from, MOST_BUCKETS);
    const scale = (f64(buckets) - 0.5) / (greatest - least);
    // All keys tie, or their range is beyond what doubles can scale: the insertion sort copes with both.
    if (!(scale > 0 && scale < f64.MAX_VALUE)) return;

    next.fill(0, 0, buckets);
    for (let i = from; i < to; i++) next[i32((keys[i] - least) * scale)]++;
    for (let bucket = 0, start = from; bucket < buckets; bucket++) {
      const count = next[bucket];
      if (count > SHORT_RUN) {
        this.pending[this.waiting++] = start;
        this.pending[this.waiting++] = start + count;
      }
      next[bucket] = start;
      start += count;
    }
    for (let i = from; i < to; i++) {
      const bucket = i32((keys[i] - least) * scale);
      const place = next[bucket];
      next[bucket] = place + 1;
      spareKeys[place] = keys[i];
      spareRows[place] = rows[i];
    }
    for (let i = from; i < to; i++) {
      keys[i] = spareKeys[i];
      rows[i] = spareRows[i];
    }
  }
}
