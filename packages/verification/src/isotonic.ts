import type { SortedPairs } from "./sorted-pairs";

/** Weights are sums of 1 − τ, so what is left below this is rounding. */
const ROUNDING = 1e-9;

/** The kinks of a convex piecewise linear function, as a heap with the rightmost on top. */
class Kinks {
  readonly places: Float64Array;
  private readonly weights: Float64Array;
  private size = 0;

  constructor(room: number) {
    this.places = new Float64Array(room);
    this.weights = new Float64Array(room);
  }

  add(place: number): void {
    const { places, weights } = this;
    let at = this.size++;
    for (let parent = (at - 1) >> 1; at > 0 && places[parent] < place; parent = (at - 1) >> 1) {
      places[at] = places[parent];
      weights[at] = weights[parent];
      at = parent;
    }
    places[at] = place;
    weights[at] = 1;
  }

  /** Takes this much slope off the right end. */
  flatten(slope: number): void {
    let left = slope;
    while (this.size > 1 && this.weights[0] <= left + ROUNDING) {
      left -= this.weights[0];
      this.dropTop();
    }
    this.weights[0] -= left;
  }

  private dropTop(): void {
    const { places, weights } = this;
    const last = --this.size;
    let at = 0;
    for (let child = 1; child < last; child = 2 * at + 1) {
      if (child + 1 < last && places[child + 1] > places[child]) child++;
      if (places[child] <= places[last]) break;
      places[at] = places[child];
      weights[at] = weights[child];
      at = child;
    }
    places[at] = places[last];
    weights[at] = weights[last];
  }
}

/**
 * The non-decreasing function of the forecast with the least pinball loss, at each pair, in O(n log n).
 *
 * The least loss of the pairs so far, given a cap on the last value, is convex and piecewise linear in the cap.
 * Each observation adds a kink of weight 1 and a slope of 1 − τ at the right end. With that slope taken off,
 * the top kink is the best last value. A backward pass then lowers each value to its successor's.
 */
export function isotonicQuantiles({ observed, forecast }: SortedPairs, level: number): Float64Array {
  const count = observed.length;
  const kinks = new Kinks(count);
  const fitted = new Float64Array(count);
  for (let start = 0, end = 0; start < count; start = end) {
    while (end < count && forecast[end] === forecast[start]) kinks.add(observed[end++]);
    kinks.flatten((end - start) * (1 - level));
    for (let i = start; i < end; i++) fitted[i] = kinks.places[0];
  }
  for (let i = count - 2; i >= 0; i--) fitted[i] = Math.min(fitted[i], fitted[i + 1]);
  return fitted;
}
