import { beyondText, chanceText } from "@tailcast/core/internal";
import { tailOddsText } from "../page/format";
import type { Board } from "./board";
import { amountText, type Gauge, gaugesAt, LIKELY, outerQuantile, RARE_TEXT, thresholdText } from "./gauges";

/** More thresholds than this would bury a sentence. */
const MOST_NAMED = 3;
/** The label of a return level, as `return-levels` writes it. */
const RETURN_PERIOD = /^(\d+(?:\.\d+)?)y$/;
const NUMBER_WORDS = ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"];

/** The text after "a", or after "an" if it starts with eight, eleven or eighteen. */
function withArticle(text: string): string {
  return `${/^(?:8|eight|1[18](?!\d))/.test(text) ? "an" : "a"} ${text}`;
}

/** Such as "a 12% chance". A bound reads better after the noun. */
function chancePhrase(chance: number): string {
  const text = chanceText(chance);
  return /^\d/.test(text) ? withArticle(`${text} chance`) : `a chance of ${text}`;
}

function joined(parts: readonly string[]): string {
  return [parts.slice(0, -1).join(", "), parts.at(-1)].filter(Boolean).join(" and ");
}

/** How much and how likely, by the gauges of one side: from the outermost threshold that is likely to be passed, or else from the mildest. */
export function riskText({ forecasts, units }: Board, gauges: readonly Gauge[], row: number): string {
  const known = gaugesAt(gauges, row).filter(({ values }) => !Number.isNaN(values[row]));
  const first = Math.max(
    0,
    known.findLastIndex(({ amountAt, values }) => amountAt && values[row] > LIKELY),
  );
  const named = known.slice(first, first + MOST_NAMED);
  const hasReturnLevels = named.some(({ label = "" }) => RETURN_PERIOD.test(label));
  const parts = named.map(({ label, side, amountAt, values }) => {
    if (!amountAt)
      return `${tailOddsText(outerQuantile(forecasts).level)} for ${beyondText(side)} ${amountText(values[row], units)}`;
    const limit = `${beyondText(side)} ${thresholdText(amountAt(row), units)}`;
    const [, years] = RETURN_PERIOD.exec(label ?? "") ?? [];
    if (years)
      return `${chancePhrase(values[row])} of ${withArticle(NUMBER_WORDS[Number(years) - 1] ?? years)}-year event (${limit})`;
    const remark = forecasts.outlook?.rare ? `, which is usually ${RARE_TEXT[side]}` : label && ` (${label})`;
    return `${hasReturnLevels ? `${chancePhrase(values[row])} of` : `${chanceText(values[row])} for`} ${limit}${remark ?? ""}`;
  });
  return `${hasReturnLevels ? "there is" : "the chance is"} ${joined(parts)}`;
}
