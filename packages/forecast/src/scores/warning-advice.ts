import {
  chanceName,
  chanceText,
  countText,
  decimalsText,
  eventText,
  groupedBy,
  isSameEvent,
} from "@tailcast/core/internal";
import { costLossValue, type WarningRecord } from "@tailcast/verification";
import { FEWEST_EXCEEDANCES } from "@tailcast/verification/internal";
import { nameOf } from "../options/events";
import { isTotal } from "../table/groups";
import type { Assessment } from "./assessment";
import type { ChanceScores, Decisions, ScoredEvent, ThresholdScore } from "./chances";
import { roleIn } from "./role";

/** The advice is for a user whom a miss costs ten times as much as a warning. The value curve serves all others. */
export const COST_RATIO = 0.1;
/** Another trigger than the cost ratio is advised only if it gained this much value, as the best of many is flattered. */
const LEAST_GAIN = 0.1;
/** The advice is for a forecast, and for these only where there is none. */
const STANDINGS = { ensemble: 2, climatology: 3 };

/** When to warn of one event. */
export interface WarningAdvice extends ScoredEvent {
  /** The best method of the verdict if it gives these chances, or else the one with the least Brier score. The raw ensemble and climatology come last. */
  readonly method: string;
  /** The advised trigger and what came of it. Absent if the events were too few, or no trigger paid. */
  readonly record?: WarningRecord;
  /** Present if the warnings of another method, chosen in the same way, were worth more. */
  readonly better?: { readonly method: string; readonly record: WarningRecord };
  readonly sentence: string;
}

/** One method's advised trigger, and its value in whole percent, as people are told it. */
interface Policy {
  readonly method: string;
  readonly record: WarningRecord;
  readonly percent: number;
  readonly pays: boolean;
}

function policyOf({ method, triggers, value }: Decisions): Policy {
  const [own] = value.filter(({ costRatio }) => costRatio === COST_RATIO);
  const trigger = own.bestValue - own.value >= LEAST_GAIN ? own.bestTrigger : COST_RATIO;
  const [record] = triggers.filter((other) => other.trigger === trigger);
  const worth = costLossValue(record, COST_RATIO);
  return { method, record, percent: Math.round(100 * worth), pays: worth > 0 };
}

function outcomeText({ record: { hits, misses, falseAlarms }, percent }: Policy): string {
  return `caught ${hits} of the ${hits + misses} events, missed ${misses} and gave ${countText(falseAlarms, "false alarm")}, for ${percent}%`;
}

function advise(
  { method, n, events, expectedEvents, side = "above" }: ThresholdScore,
  decisions: readonly Decisions[],
  event: string,
): Pick<WarningAdvice, "record" | "better" | "sentence"> {
  if (Math.min(decisions[0].spells, n - events) < FEWEST_EXCEEDANCES) {
    const need = `That takes ${FEWEST_EXCEEDANCES} separate spells ${side} the amount, and ${FEWEST_EXCEEDANCES} rows ${side === "above" ? "below" : "above"} it.`;
    return {
      sentence: `When to warn of ${event} cannot be judged: it came in ${events} of ${countText(n, "row")}, where ${method} expected ${decimalsText(expectedEvents, 1)}. ${need}`,
    };
  }
  const policies = decisions.map(policyOf).sort((a, b) => b.percent - a.percent);
  const [[best], [own]] = [policies, policies.filter((policy) => policy.method === method)];
  const premise = `If a miss costs ${1 / COST_RATIO} times as much as a warning`;
  const sentence = own.pays
    ? `${premise}, warn of ${event} when ${method} gives a chance of ${chanceText(own.record.trigger)} or more. Row by row, that ${outcomeText(own)} of the value of a perfect forecast.`
    : `${premise}, the chances of ${event} from ${method} did no better than ${events / n > COST_RATIO ? "always" : "never"} warning.`;
  const record = own.pays ? { record: own.record } : {};
  if (best.percent <= Math.max(0, own.percent)) return { ...record, sentence };
  return {
    ...record,
    better: { method: best.method, record: best.record },
    sentence: `${sentence} But ${best.method} did better at this decision: warning from ${chanceText(best.record.trigger)} ${outcomeText(best)}.`,
  };
}

/** For each event that was scored, the chance at which to warn. */
export function warningAdviceOf(
  result: ChanceScores & Pick<Assessment, "methodRoles">,
  units: string | undefined,
  favourite: string | undefined,
): WarningAdvice[] {
  function standing({ method }: ThresholdScore): number {
    const role = roleIn(result, method);
    return role ? STANDINGS[role] : method === favourite ? 0 : 1;
  }
  return Array.from(groupedBy(result.thresholds.filter(isTotal), chanceName).values(), (scores) => {
    const [best] = scores.sort((a, b) => standing(a) - standing(b) || a.brier - b.brier);
    const decisions = result.decisions.filter((own) => isSameEvent(own, best));
    return { ...nameOf(best), method: best.method, ...advise(best, decisions, eventText(best, units)) };
  });
}
