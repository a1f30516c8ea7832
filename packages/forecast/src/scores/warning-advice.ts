import { chanceText, countText, decimalsText } from "@tailcast/core/internal";
import { costLossValue, type WarningRecord } from "@tailcast/verification";
import { FEWEST_EXCEEDANCES } from "@tailcast/verification/internal";
import { isTotal } from "../table/groups";
import type { Assessment } from "./assessment";
import type { ChanceScores, Decisions, ThresholdScore } from "./chances";
import { roleIn } from "./role";

/** The advice is for a user whom a miss costs ten times as much as a warning. The value curve serves all others. */
const COST_RATIO = 0.1;
/** Another trigger than the cost ratio is advised only if it gained this much value, as the best of many is flattered. */
const LEAST_GAIN = 0.1;

/** When to warn of more than one amount. */
export interface WarningAdvice {
  readonly amount: number;
  /** The best method of the verdict if it gives these chances, and otherwise the one with the least Brier score. */
  readonly method: string;
  /** The advised trigger and what came of it. Absent if the events were too few, or no trigger paid. */
  readonly record?: WarningRecord;
  readonly sentence: string;
}

function advise(
  score: ThresholdScore,
  { spells, triggers, value }: Decisions,
  event: string,
): Omit<WarningAdvice, "amount" | "method"> {
  const { method, n, events, expectedEvents } = score;
  if (Math.min(spells, n - events) < FEWEST_EXCEEDANCES) {
    const need = `That takes ${FEWEST_EXCEEDANCES} separate spells above the amount, and ${FEWEST_EXCEEDANCES} rows below it.`;
    return {
      sentence: `When to warn of ${event} cannot be judged: it came in ${events} of ${countText(n, "row")}, where ${method} expected ${decimalsText(expectedEvents, 1)}. ${need}`,
    };
  }
  const [own] = value.filter(({ costRatio }) => costRatio === COST_RATIO);
  const trigger = own.bestValue - own.value >= LEAST_GAIN ? own.bestTrigger : COST_RATIO;
  const [record] = triggers.filter((other) => other.trigger === trigger);
  const worth = costLossValue(record, COST_RATIO);
  const premise = `If a miss costs ${1 / COST_RATIO} times as much as a warning`;
  if (worth <= 0) {
    const habit = events / n > COST_RATIO ? "always" : "never";
    return {
      sentence: `${premise}, the chances of ${event} from ${method} did no better than ${habit} warning.`,
    };
  }
  const outcome = `Row by row, that caught ${record.hits} of the ${events} events, missed ${record.misses} and gave ${countText(record.falseAlarms, "false alarm")}`;
  return {
    record,
    sentence: `${premise}, warn of ${event} when ${method} gives a chance of ${chanceText(trigger)} or more. ${outcome}, for ${Math.round(100 * worth)}% of the value of a perfect forecast.`,
  };
}

/** For each amount that was scored, the chance at which to warn. */
export function warningAdviceOf(
  result: ChanceScores & Pick<Assessment, "methodRoles">,
  units: string | undefined,
  favourite: string | undefined,
): WarningAdvice[] {
  const { thresholds, decisions } = result;
  const standing = ({ method }: ThresholdScore): number =>
    roleIn(result, method) === "climatology" ? 2 : method === favourite ? 0 : 1;
  const totals = thresholds.filter(isTotal);
  return [...new Set(totals.map(({ amount }) => amount))].map((amount) => {
    const [best] = totals
      .filter((score) => score.amount === amount)
      .sort((a, b) => standing(a) - standing(b) || a.brier - b.brier);
    const [own] = decisions.filter((other) => other.amount === amount && other.method === best.method);
    const event = `more than ${amount}${units ? ` ${units}` : ""}`;
    return { amount, method: best.method, ...advise(best, own, event) };
  });
}
