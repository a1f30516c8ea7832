import { HOUR, rangeOf, say } from "@tailcast/core/internal";
import type { Remarks } from "../../raw/remarks";
import { quoted } from "../../spelling/wording";
import { sampleForecasts } from "../amounts/sample";
import type { Settled } from "../columns/settle-columns";
import { withTable } from "../draft";
import { againstOption, confirmed, meaningAdvice, otherMeaning } from "../times/time-evidence";
import { contestOn } from "./match-quality";
import {
  byPeriods,
  byTimes,
  byTotals,
  countsFromRun,
  namesDays,
  type Pairing,
  type Side,
  statedEnds,
} from "./pairings";

/** The ways in which the two sides may belong together, the usual one first. */
export function pairingsOf(
  ours: Side,
  theirs: Side,
  steps: Float64Array,
  isAmount: boolean,
  isShifted: boolean,
): Pairing[] {
  const lengths = theirs.coverage.hours.map((hours, row) => hours || steps[row]);
  const [[shortest], [, longest]] = [rangeOf(lengths), rangeOf(ours.coverage.hours)];
  if (shortest < longest) return byTotals(ours, theirs, lengths, isAmount);
  const plain = byTimes(ours, theirs, isShifted);
  const placed = [ours, theirs].filter(statedEnds);
  if (isShifted || placed.length === 0 || shortest !== longest || !(rangeOf(theirs.coverage.hours)[0] > 0))
    return [plain];
  if (placed.length === 2) return [byPeriods(ours, theirs)];
  const other = placed[0] === ours ? theirs : ours;
  // Dates on both sides are meant to meet, and a time of day with no lead may stand anywhere in its period.
  const isVague = namesDays(other) ? placed[0].cases.hasDatesAlone : !countsFromRun(other);
  return isVague ? [plain, byPeriods(ours, theirs)] : [byPeriods(ours, theirs), plain];
}

/** The `remembered` pairing, or else the first, unless the values clearly fit another better. */
export function bestPairing(
  pairings: readonly Pairing[],
  remembered: string | undefined,
  time: Float64Array,
  columns: readonly Float64Array[],
): Pairing {
  const usual = pairings.find(({ name }) => name === remembered) ?? pairings[0];
  const contest = contestOn(time, sampleForecasts(columns));
  const winners = pairings
    .filter((pairing) => pairing !== usual)
    .map((pairing) => ({ pairing, ...contest(usual.lookUp, pairing.lookUp) }))
    .filter(({ isWon }) => isWon);
  const best = winners.sort((a, b) => b.rival - a.rival)[0]?.pairing ?? usual;
  return { ...best, isUnusual: best !== pairings[0] };
}

/**
 * Lets the observations tell what an open column of times means. A mere shift of a day can pass for the other
 * meaning, so that must fit better than a shift too. At a single lead the two cannot be told apart. Then, and on weak
 * evidence, the user is asked. An option is never overruled, and only clear evidence questions it.
 */
export function meaningByFit(
  cases: Settled,
  columns: readonly Float64Array[],
  pair: (cases: Settled) => Pairing,
  remarks: Remarks,
): { cases: Settled; pairing: Pairing } {
  const usual = { cases, pairing: pair(cases) };
  const isOpen = cases.meaning?.basis === "assumed";
  const other = isOpen ? otherMeaning(cases) : againstOption(cases);
  const { time } = cases.table;
  if (!other || !time) return usual;
  const rival = pair(other);
  const contest = contestOn(time, sampleForecasts(columns));
  const against = ({ lookUp }: Pairing) => contest(lookUp, rival.lookUp);
  const { isWon, isAhead } = against(usual.pairing);
  if (!isAhead) {
    const isBorneOut = isOpen && contest(rival.lookUp, usual.pairing.lookUp).isWon;
    return isBorneOut ? { ...usual, cases: confirmed(cases) } : usual;
  }
  const [shortest, longest] = rangeOf(cases.table.lead ?? []);
  const fitsAsWell = (hours: number): boolean => {
    const shifted = against(pair(withTable(cases, { time: time.map((at) => at + hours * HOUR) })));
    return shifted.usual >= shifted.rival;
  };
  if (shortest < longest && [24, -24].some(fitsAsWell)) return usual;
  const isClear = shortest < longest && isWon;
  if (isOpen && isClear) return { cases: other, pairing: rival };
  if (!isOpen && !isClear) return usual;
  const name = quoted(other.meaning?.openColumn ?? "");
  remarks.warn(
    "time-doubtful",
    say`the observations fit better if ${name} is the ${other.meaning?.value} time; if it is, give ${meaningAdvice(other)}`,
    { meaning: other.meaning?.value },
  );
  return usual;
}
