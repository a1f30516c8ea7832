/** A warm start mostly crosses only a few points, and taking minima finds those faster than partitioning. */
const MINIMA_FIRST = 4;

/**
 * Weighted selection in linear time, for the simplex method; `assembly/` has its own, as it cannot share JavaScript.
 * Fill the three arrays from index 0, then call `select`.
 */
export class Selection {
  readonly keys: Float64Array;
  readonly weights: Float64Array;
  readonly ids: Int32Array;

  constructor(capacity: number) {
    this.keys = new Float64Array(capacity);
    this.weights = new Float64Array(capacity);
    this.ids = new Int32Array(capacity);
  }

  /**
   * Reorders the first `count` entries, and returns the place of the one at which the weight summed
   * in key order first reaches `target` (the last, if it never does). All before it have keys no larger.
   */
  select(count: number, target: number): number {
    const { keys, weights } = this;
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
  private partition(start: number, end: number, target: number): number {
    const { keys, weights } = this;
    let from = start;
    let to = end;
    let left = target;
    for (;;) {
      const first = keys[from];
      const last = keys[to - 1];
      const pivot = Math.max(Math.min(first, last), Math.min(Math.max(first, last), keys[(from + to) >> 1]));
      let below = from;
      let above = to;
      let weightBelow = 0;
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

  private swap(i: number, j: number): void {
    const { keys, weights, ids } = this;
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
