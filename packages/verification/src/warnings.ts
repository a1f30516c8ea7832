import { type Numbers, TailcastError } from "@tailcast/core";
import { checkLevel, countAtMost, toNumbers } from "@tailcast/core/internal";
import { checkChances, type EventThreshold, toChancePairs } from "./pairs";

/** What would have come of a warning whenever the chance was at least `trigger`. */
export interface WarningRecord {
  readonly trigger: number;
  /** Events with a warning, and without. */
  readonly hits: number;
  readonly misses: number;
  /** Non-events with a warning, and without. */
  readonly falseAlarms: number;
  readonly correctRejections: number;
}

/**
 * The hits, misses and false alarms of warning at each of some chances. An event is an observation beyond the threshold.
 *
 * @example
 * warningRecords([30, 0, 0], [0.5, 0.5, 0.1], 20, [0.5])[0].falseAlarms; // 1
 */
export function warningRecords(
  observed: Numbers,
  chance: Numbers,
  threshold: EventThreshold,
  triggers: Numbers,
): WarningRecord[] {
  const [y, chances] = toChancePairs(observed, chance, threshold);
  const checked = toNumbers(triggers, "triggers");
  checkChances(checked, "triggers");
  // Negated, the chances that reach a trigger are the first in ascending order.
  const [events, others] = [1, 0].map((outcome) =>
    chances
      .filter((_, row) => y[row] === outcome)
      .map((value) => -value)
      .sort(),
  );
  return Array.from(checked, (trigger) => {
    const [hits, falseAlarms] = [countAtMost(events, -trigger), countAtMost(others, -trigger)];
    const [misses, correctRejections] = [events.length - hits, others.length - falseAlarms];
    return { trigger, hits, misses, falseAlarms, correctRejections };
  });
}

/**
 * The relative economic value of warnings (Richardson 2000). A warning costs `costRatio`, and an event without one
 * costs 1. The value is the share of a perfect forecast's saving that the warnings achieve, against the cheaper of always
 * and never warning. It is 1 at most, below 0 if they do harm, and NaN unless there are both events and non-events.
 *
 * @example
 * costLossValue({ hits: 1, misses: 0, falseAlarms: 1, correctRejections: 8 }, 0.25); // (1 − 0.5) / (1 − 0.25) = 2/3
 */
export function costLossValue(
  { hits, misses, falseAlarms, correctRejections }: Omit<WarningRecord, "trigger">,
  costRatio: number,
): number {
  checkLevel(costRatio, "costRatio");
  for (const [name, count] of Object.entries({ hits, misses, falseAlarms, correctRejections })) {
    if (Number.isFinite(count) && count >= 0) continue;
    throw new TailcastError("BAD_DATA", `${name} must be a count of 0 or more, not ${count}`);
  }
  const [events, others] = [hits + misses, falseAlarms + correctRejections];
  if (events === 0 || others === 0) return Number.NaN;
  const withoutForecast = Math.min(costRatio * (events + others), events);
  return (
    (withoutForecast - costRatio * (hits + falseAlarms) - misses) / (withoutForecast - costRatio * events)
  );
}
