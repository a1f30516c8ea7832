import { chanceText, eventText, isSameEvent } from "@tailcast/core/internal";
import type { Evaluation, WarningAdvice } from "@tailcast/forecast";
import { COST_RATIO } from "@tailcast/forecast/internal";
import { type Content, html } from "../page/html";
import { section, tableOf } from "../page/page";

/** The hits, misses and false alarms of every warning level and amount, a line each. */
export function outcomeSection(
  { decisions }: Pick<Evaluation, "decisions">,
  advice: readonly WarningAdvice[],
  units?: string,
): Content {
  if (advice.length === 0) return undefined;
  const rows = advice.map((own) => {
    const [{ triggers }] = decisions.filter(
      (other) => isSameEvent(other, own) && other.method === own.method,
    );
    const [usual] = triggers.filter(({ trigger }) => trigger === COST_RATIO);
    const { trigger, hits, misses, falseAlarms } = own.record ?? usual;
    return [
      eventText(own, units),
      `${own.method} gives ${chanceText(trigger)} or more`,
      hits + misses,
      hits,
      misses,
      falseAlarms,
    ];
  });
  return section(
    "How the warnings would have done",
    tableOf(["Warning of", "Given when", "Events", "Hits", "Misses", "False alarms"], rows),
    html`<p class="caption">A hit is an event with a warning, a miss is one without, and a false alarm is a warning without an event. Each station, time and lead time counts once. Other chances to warn at are further down.</p>`,
  );
}
