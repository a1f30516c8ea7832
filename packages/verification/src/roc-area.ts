import type { Numbers } from "@tailcast/core";
import { type EventThreshold, toChancePairs } from "./pairs";
import { sortedPairs } from "./sorted-pairs";

/**
 * The area under the curve of the hit rate against the false alarm rate, over all chances at which one could warn.
 * It is how often an event had a higher chance than a non-event, with ties counting half: 0.5 is no skill, and 1 is
 * perfect. It is NaN unless there are both events and non-events.
 *
 * @example
 * rocArea([30, 0, 0], [0.5, 0.5, 0.1], 20); // (0.5 + 1) / 2 = 0.75
 */
export function rocArea(observed: Numbers, chance: Numbers, threshold: EventThreshold): number {
  const { observed: y, forecast } = sortedPairs(...toChancePairs(observed, chance, threshold));
  let [events, others, wins] = [0, 0, 0];
  for (let start = 0, end = 0; start < y.length; start = end) {
    let tiedEvents = 0;
    while (end < y.length && forecast[end] === forecast[start]) tiedEvents += y[end++];
    const tiedOthers = end - start - tiedEvents;
    wins += tiedEvents * (others + tiedOthers / 2);
    events += tiedEvents;
    others += tiedOthers;
  }
  return wins / (events * others);
}
