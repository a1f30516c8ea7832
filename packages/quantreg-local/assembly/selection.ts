import { Doubles, Integers, scratchDoubles, scratchIntegers } from "./arrays";

/** A warm start mostly crosses only a few points, and taking minima finds those faster than partitioning. */
const MINIMA_FIRST = 4;

/** Weighted selection in linear time. Fill the three arrays from index 0, then call `select`. */
export class Selection {
  readonly keys: Doubles;
  readonly weights: Doubles;
  readonly ids: Integers;

  constructor(capacity: i32) {
    this.keys = scratchDoubles(capacity);
    this.weights = scratchDoubles(capacity);
    this.ids = scratchIntegers(capacity);
  }

  /**
   * Reorders the first `count` entries, and returns the place of the one at which the weight summed
   * in key order first reaches `target` (the last, if it never does). All before it have keys no larger.
   */
  select(count: i32, target: f64): i32 {
    const keys = this.keys;
    const weights = this.weights;
    let from = 0;
    let left = target;
    for (; from < MINIMA_FIRST; from++) {
      let least = from;
      let leastKey = keys[from];
      for (let i = from + 1; i < count; i++) {
        if (keys[i] < leastKey) {
          leastKey = keys[i];
          least = i;
        }
      }
      this.swap(from, least);
      left -= weights[from];
      if (left <= 0 || from === count - 1) return from;
    }
    return this.partition(from, count, left);
  }

  /** Quickselect with a three-way split, so that ties cost nothing. The answer stays in [from, to). */
  private partition(start: i32, end: i32, target: f64): i32 {
    const keys = this.keys;
    const weights = this.weights;
    let from = start;
    let to = end;
    let left = target;
    while (true) {
      const first = keys[from];
      const last = keys[to - 1];
      const pivot = max(min(first, last), min(max(first, last), keys[(from + to) >> 1]));
      let below = from;
      let above = to;
      let weightBelow: f64 = 0;
      for (let i = from; i < above; ) {
        if (keys[i] < pivot) {
          weightBelow += weights[i];
          this.swap(i++, below++);
        } else if (keys[i] > pivot) this.swap(i, --above);
        else i++;
      }
      if (weightBelow >= left && below > from) {
        to = below;
        continue;
      }
      left -= weightBelow;
      for (let i = below; i < above; i++) {
        left -= weights[i];
        if (left <= 0 || i === to - 1) return i;
      }
      from = above;
    }
  }

  private swap(i: i32, j: i32): void {
    const keys = this.keys;
    const weights = this.weights;
    const ids = this.ids;
    const key = keys[i];
    const weight = weights[i];
    const id = ids[i];
    keys[i] = keys[j];
    weights[i] = weights[j];
    ids[i] = ids[j];
    keys[j] = key;
    weights[j] = weight;
    ids[j] = id;
  }
}
