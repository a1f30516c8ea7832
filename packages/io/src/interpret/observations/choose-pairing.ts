import type { Statistic } from "@tailcast/core";
import { DAY, gatheredAs, HOUR, rangeOf, say } from "@tailcast/core/internal";
import type { Remarks } from "../../raw/remarks";
import { quoted } from "../../spelling/wording";
import { sampleForecasts } from "../amounts/sample";
import type { Settled } from "../columns/settle-columns";
import { withTable } from "../draft";
import type { Coverage } from "../periods/coverage";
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

/** What decides how two sides may be paired, besides their times. */
export interface Terms {
  /** The step of each observation's series. */
  readonly steps: Float64Array;
  /** How finer observations are combined. */
  readonly gathering: Statistic;
  readonly isShifted: boolean;
  /** Whether anything states that the forecasts are of a period. */
  readonly isPeriodStated: boolean;
}

/** The hours that each observation stands for. An instant stands for the step up to it. */
function lengthsOf({ coverage }: Side, steps: Float64Array): Float64Array {
  return coverage.hours.map((hours, row) => hours || steps[row]);
}

/** Whether some observations are shorter than some forecasts. */
export function areFiner(theirs: Side, steps: Float64Array, { hours }: Coverage): boolean {
  return rangeOf(lengthsOf(theirs, steps))[0] < rangeOf(hours)[1];
}

/** Whether forecasts cover whole days in UTC, and end at their times, and the observations are daily with no stated end. */
function meetByDay(ours: Side, theirs: Side, lengths: Float64Array): boolean {
  const isDaily = (hours: Float64Array): boolean => rangeOf(hours).every((length) => length === 24);
  const endsAtMidnight = !namesDays(ours) && (statedEnds(ours) ?? ours.time).some((end) => end % DAY === 0);
  return (
    countsFromRun(ours) &&
    endsAtMidnight &&
    isDaily(ours.coverage.hours) &&
    isDaily(lengths) &&
    namesDays(theirs) &&
    !statedEnds(theirs)
  );
}

/** The ways in which the two sides may belong together, the usual one first. */
export function pairingsOf(
  ours: Side,
  theirs: Side,
  { steps, gathering, isShifted, isPeriodStated }: Terms,
): Pairing[] {
  const lengths = lengthsOf(theirs, steps);
  const [[shortest], [, longest]] = [rangeOf(lengths), rangeOf(ours.coverage.hours)];
  if (shortest < longest) return byTotals(ours, theirs, lengths, gatheredAs(gathering));
  const plain = byTimes(ours, theirs, isShifted);
  if (isPeriodStated && !isShifted && meetByDay(ours, theirs, lengths)) {
    // A date names its calendar day, and a time of day is an end.
    const byDays = byPeriods(ours, { ...theirs, coverage: { ...theirs.coverage, hours: lengths } });
    return theirs.cases.hasDatesAlone ? [byDays, plain] : [plain, byDays];
  }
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
