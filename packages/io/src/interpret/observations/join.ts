import { rangeOf, rowsWhere, TailcastError } from "@tailcast/core";
import type { ReadOptions } from "../../options/read-options";
import { HOUR } from "../../spelling/calendar";
import { quoted } from "../../spelling/wording";
import { dropRepeats } from "../cases/repeats";
import type { Settled } from "../columns/settle-columns";
import { type Draft, fileOf, keepRows, keyOf, type Remarks, withTable } from "../draft";
import type { Coverage } from "../periods/coverage";
import { observedCoverage, observedSteps } from "../periods/observed-period";
import { optionFor } from "../roles/usual-names";
import { confirmed, meaningAdvice, otherMeaning } from "../times/time-evidence";
import { checkEqualPeriods } from "./equal-periods";
import { contest } from "./match-quality";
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
import { stationCodes } from "./station-codes";

/** Under this share of forecasts matched, the keys are more likely amiss than the record short. */
const LOW_SHARE = 0.5;

/** The forecasts, as the join needs them. */
export interface Forecasts {
  readonly cases: Settled;
  readonly coverage: Coverage;
  /** The columns that should be of the observations' size. */
  readonly columns: readonly Float64Array[];
  readonly isAmount: boolean;
  readonly isTotal: boolean;
}

/** The forecasts with their observations, and how those were found. */
export interface Joined extends Pick<Pairing, "shift" | "parts"> {
  readonly cases: Settled;
  readonly obsCoverage?: Coverage;
}

function timesOf(draft: Draft): Float64Array {
  if (draft.table.time) return draft.table.time;
  throw new TailcastError(
    "BAD_DATA",
    `${fileOf(draft)} has no valid time to join the observations on; name its column with \`${optionFor("time", draft.content)}\``,
  );
}

/** The observations that are present, each once, with the step of each one's series. */
function presentObservations(
  all: Settled,
  shiftObs: number,
  remarks: Remarks,
): { cases: Settled; steps: Float64Array } {
  const time = timesOf(all).map((at) => at + shiftObs * HOUR);
  const given = all.table.obs as Float64Array;
  const present = rowsWhere(given.length, (row) => !Number.isNaN(given[row]));
  if (present.length === 0)
    throw new TailcastError(
      "BAD_DATA",
      `${fileOf(all)}: every observation is missing; name another column with \`obs\``,
    );
  // Times with no value still show the step, so that is found first. It is kept as the period until the rows are known.
  const period = observedSteps(all, time);
  const cases = dropRepeats(keepRows(withTable(all, { time, period, lead: undefined }), present), remarks);
  return { cases, steps: cases.table.period as Float64Array };
}

/** The ways in which the two sides may belong together, the usual one first. */
function pairingsOf(
  ours: Side,
  theirs: Side,
  steps: Float64Array,
  isAmount: boolean,
  isShifted: boolean,
): Pairing[] {
  const lengths = theirs.coverage.hours.map((hours, row) => hours || steps[row]);
  const [[shortest], [, longest]] = [rangeOf(lengths), rangeOf(ours.coverage.hours)];
  if (shortest < longest) return byTotals(ours, theirs, lengths, isAmount);
  const plain = byTimes(ours, theirs);
  const placed = [ours, theirs].filter(statedEnds);
  if (isShifted || placed.length === 0 || shortest !== longest || !(rangeOf(theirs.coverage.hours)[0] > 0))
    return [plain];
  if (placed.length === 2) return [byPeriods(ours, theirs)];
  const other = placed[0] === ours ? theirs : ours;
  // Dates on both sides are meant to meet, and a time of day with no lead may stand anywhere in its period.
  const isVague = namesDays(other) ? placed[0].cases.hasDatesAlone : !countsFromRun(other);
  return isVague ? [plain, byPeriods(ours, theirs)] : [byPeriods(ours, theirs), plain];
}

/** The usual pairing, unless the values clearly fit another better. */
function bestPairing(
  [usual, ...rivals]: readonly Pairing[],
  time: Float64Array,
  columns: readonly Float64Array[],
): Pairing {
  const winners = rivals
    .map((pairing) => ({ pairing, ...contest(time, columns, [usual.lookUp, pairing.lookUp]) }))
    .filter(({ isWon }) => isWon);
  return winners.sort((a, b) => b.rival - a.rival)[0]?.pairing ?? usual;
}

/**
 * Lets the observations tell what an open column of times means. A mere shift of a day can pass for the other
 * meaning, so that must fit better than a shift too. At a single lead the two cannot be told apart. Then, and on weak
 * evidence, the user is asked.
 */
function meaningByFit(
  { cases, columns }: Forecasts,
  pair: (cases: Settled) => Pairing,
  { warnings }: Remarks,
): { cases: Settled; pairing: Pairing } {
  const usual = { cases, pairing: pair(cases) };
  const other = cases.meaning?.basis === "assumed" ? otherMeaning(cases) : undefined;
  if (!other) return usual;
  const time = timesOf(cases);
  const rival = pair(other);
  const against = ({ lookUp }: Pairing) => contest(time, columns, [lookUp, rival.lookUp]);
  const { isWon, isAhead } = against(usual.pairing);
  if (!isAhead) {
    const isBorneOut = contest(time, columns, [rival.lookUp, usual.pairing.lookUp]).isWon;
    return isBorneOut ? { ...usual, cases: confirmed(cases) } : usual;
  }
  const [shortest, longest] = rangeOf(cases.table.lead ?? []);
  const fitsAsWell = (hours: number): boolean => {
    const shifted = against(pair(withTable(cases, { time: time.map((at) => at + hours * HOUR) })));
    return shifted.usual >= shifted.rival;
  };
  if (shortest < longest && [24, -24].some(fitsAsWell)) return usual;
  if (shortest < longest && isWon) return { cases: other, pairing: rival };
  const name = quoted(cases.meaning?.openColumn ?? "");
  warnings.push(
    `the observations fit better if ${name} is the ${other.meaning?.value} time; if it is, give ${meaningAdvice(other)}`,
  );
  return usual;
}

function reportShare(forecasts: Draft, observed: Draft, joined: Float64Array, remarks: Remarks): void {
  const file = fileOf(observed);
  const matched = joined.filter((value) => !Number.isNaN(value)).length;
  const examples = `${fileOf(forecasts)} has ${keyOf({ ...forecasts.table, lead: undefined }, Math.max(0, joined.findIndex(Number.isNaN)))}, and ${file} has ${keyOf(observed.table, 0)}; check \`time\`, \`station\`, \`obsTime\`, \`obsStation\`, \`dateOrder\` and \`shiftObs\``;
  if (matched === 0) throw new TailcastError("BAD_DATA", `no forecast has an observation: ${examples}`);
  const share = `${matched} of ${joined.length} forecasts (${Math.floor((1000 * matched) / joined.length) / 10}%) have an observation in ${file}`;
  if (matched >= LOW_SHARE * joined.length) remarks.notes.push(share);
  else remarks.warnings.push(`only ${share}: ${examples}`);
}

/** Gives each forecast the observation at its station over its period, or NaN. Finer observations are gathered. */
export function joinObservations(
  forecasts: Forecasts,
  all: Settled,
  { shiftObs, obsPeriod, station }: ReadOptions,
  remarks: Remarks,
): Joined {
  const { coverage, columns, isAmount, isTotal } = forecasts;
  timesOf(forecasts.cases);
  const { cases: observed, steps } = presentObservations(all, shiftObs ?? 0, remarks);
  const stations = stationCodes(forecasts.cases, observed, station === "none", remarks);
  const theirs: Side = {
    cases: observed,
    time: timesOf(observed),
    stations: stations && observed.table.station?.codes,
    coverage: observedCoverage(observed, steps, isAmount, obsPeriod),
  };
  const sideOf = (cases: Settled): Side => ({ cases, time: timesOf(cases), stations, coverage, isTotal });
  const pair = (cases: Settled): Pairing =>
    bestPairing(
      pairingsOf(sideOf(cases), theirs, steps, isAmount, shiftObs !== undefined),
      timesOf(cases),
      columns,
    );

  const { cases, pairing } = meaningByFit(forecasts, pair, remarks);
  const joined = timesOf(cases).map((_, row) => pairing.lookUp(row));
  pairing.explain(remarks);
  checkEqualPeriods(sideOf(cases), theirs, { columns, joined, isAmount }, remarks);
  reportShare(cases, observed, joined, remarks);
  return {
    cases: withTable(cases, { obs: joined }),
    obsCoverage: theirs.coverage,
    shift: pairing.shift,
    parts: pairing.parts,
  };
}
