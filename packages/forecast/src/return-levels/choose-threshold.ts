import { clustersOf } from "@tailcast/evt-tail/internal";

/** Two to four events a year is the usual choice (Lang, Ouarda and Bobée 1999). A short record needs more, to fit at all. */
const EVENTS = { perYear: 3, fewest: 30 };
/** A tail takes at most this share of the values, or in a short record this many. Further down, events run into each other. */
const WIDEST = { share: 0.1, count: 100 };
/** Each threshold that is tried lets this many times as many values pass as the one before. */
const GROWTH = 1.05;

/**
 * The highest threshold, of the observed values that are tried, that enough separate events pass. Where events last too
 * long for that, as droughts do, it is the one that most pass.
 */
export function chooseThreshold(values: Float64Array, years: number, runLength: number): number {
  const descending = values.toSorted().reverse();
  const wanted = Math.max(EVENTS.fewest, Math.ceil(EVENTS.perYear * years));
  const widest = Math.floor(
    Math.min(values.length / 2, Math.max(WIDEST.count, wanted, WIDEST.share * values.length)),
  );
  let best = { threshold: descending[widest], events: 0 };
  for (let count = wanted; count <= widest && best.events < wanted; count = Math.ceil(count * GROWTH)) {
    const events = clustersOf(values, descending[count], runLength).peaks.length;
    if (events > best.events) best = { threshold: descending[count], events };
  }
  return best.threshold;
}
