import { TailcastError, type Variable } from "@tailcast/core";
import { distinctFinite, HOUR, rangeOf, rowsWhere, say, traitsOf } from "@tailcast/core/internal";
import type { ReadOptions } from "../../options/read-options";
import { Remarks } from "../../raw/remarks";
import { spanText } from "../../spelling/wording";
import { dropRepeats } from "../cases/repeats";
import type { Settled } from "../columns/settle-columns";
import { type Draft, fileOf, keepRows, keyOf, withTable } from "../draft";
import { isBeforeStatistics } from "../memory/format-3";
import type { Coverage } from "../periods/coverage";
import { observedCoverage, observedSteps } from "../periods/observed-period";
import { gatheringOf, hasPeriod, type SettledStatistic } from "../periods/statistic";
import { optionFor } from "../roles/usual-names";
import { areFiner, bestPairing, meaningByFit, pairingsOf } from "./choose-pairing";
import { checkEqualPeriods } from "./equal-periods";
import { withoutImpossible } from "./impossible";
import type { Pairing, Side } from "./pairings";
import { stationCodes } from "./station-codes";

/** Under this share of forecasts matched, the keys are more likely amiss than the record short. */
const LOW_SHARE = 0.5;

/** The forecasts, as the join needs them. */
export interface Forecasts {
  readonly cases: Settled;
  readonly coverage: Coverage;
  /** The columns that should be of the observations' size. */
  readonly columns: readonly Float64Array[];
  readonly variable: Variable;
  /** That of the forecasts as they came. */
  readonly statistic: SettledStatistic;
  readonly obsStatistic: SettledStatistic;
  readonly isTotal: boolean;
}

/** The forecasts with their observations, and how those were found. */
export interface Joined extends Pick<Pairing, "shift" | "parts" | "isGathered"> {
  readonly cases: Settled;
  readonly obsCoverage?: Coverage;
  /** The name of the pairing, if it is not the usual one. */
  readonly pairing?: string;
}

function timesOf(draft: Draft): Float64Array {
  if (draft.table.time) return draft.table.time;
  if (draft.table.lead && draft.content === "forecasts")
    throw new TailcastError(
      "BAD_DATA",
      say`${fileOf(draft)} has no time to join the observations on; name the start of the run with ${{ option: "issueTime" }}, or the valid time with ${{ option: "time" }}`,
    );
  throw new TailcastError(
    "BAD_DATA",
    say`${fileOf(draft)} has no valid time to join the observations on; name its column with ${{ option: optionFor("time", draft.content) }}`,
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
      say`${fileOf(all)}: every observation is missing; name another column with ${{ option: "obs" }}`,
    );
  // Times with no value still show the step, so that is found first. It is kept as the period until the rows are known.
  const period = observedSteps(all);
  const cases = dropRepeats(keepRows(withTable(all, { time, period, lead: undefined }), present), remarks);
  return { cases, steps: cases.table.period as Float64Array };
}

/** Refuses observations of the same days and stations as the forecasts, which fill none of their periods. */
function checkAnyFilled(ours: Side, theirs: Side, joined: Float64Array): void {
  const [first, last] = rangeOf(theirs.time);
  const isAmong = (row: number): boolean =>
    ours.time[row] > first && ours.time[row] < last && ours.stations?.[row] !== -1;
  if (!joined.every(Number.isNaN) || !joined.some((_, row) => isAmong(row))) return;
  const each = distinctFinite(theirs.coverage.hours).map(spanText).join(" or ") || "an unknown span";
  throw new TailcastError(
    "BAD_DATA",
    say`${fileOf(theirs.cases)}: the observations, each over ${each}, leave gaps or overlap in every period of the forecasts; give amounts at even steps with 0 for the dry ones, or if they cover another span, give ${{ option: "obsPeriod" }}`,
  );
}

/** Tells how many forecasts found an observation, of the `due` that could have one. */
function reportShare(
  forecasts: Draft,
  observed: Draft,
  joined: Float64Array,
  due: number,
  remarks: Remarks,
): void {
  const file = fileOf(observed);
  const matched = joined.filter((value) => !Number.isNaN(value)).length;
  const examples = say`${fileOf(forecasts)} has ${keyOf({ ...forecasts.table, lead: undefined }, Math.max(0, joined.findIndex(Number.isNaN)))}, and ${file} has ${keyOf(observed.table, 0)}; check ${{ option: "time" }}, ${{ option: "station" }}, ${{ option: "obsTime" }}, ${{ option: "obsStation" }}, ${{ option: "dateOrder" }} and ${{ option: "shiftObs" }}`;
  if (matched === 0 && due > 0)
    throw new TailcastError("BAD_DATA", say`no forecast has an observation: ${examples}`);
  const share = `${matched} of ${joined.length} forecasts (${Math.floor((1000 * matched) / joined.length) / 10}%) have an observation in ${file}`;
  const values = { matched, rows: joined.length };
  if (matched >= LOW_SHARE * due) remarks.note("observations-joined", share, values);
  else remarks.warn("few-observations", say`only ${share}: ${examples}`, values);
}

/** The observations' side, and the forecasts' side and best pairing under any reading of their times. */
function sidesOf(
  forecasts: Forecasts,
  all: Settled,
  { shiftObs, obsPeriod, station, model }: ReadOptions,
  remarks: Remarks,
): { theirs: Side; sideOf: (cases: Settled) => Side; pair: (cases: Settled) => Pairing } {
  const { coverage, columns, variable, statistic, obsStatistic, isTotal } = forecasts;
  timesOf(forecasts.cases);
  const { cases: observed, steps } = presentObservations(all, shiftObs ?? 0, remarks);
  const stations = stationCodes(forecasts.cases, observed, station === "none", remarks);
  const gathering = gatheringOf(statistic.value, obsStatistic);
  const given: Side = {
    cases: observed,
    time: timesOf(observed),
    stations: stations && observed.table.station?.codes,
    coverage: observedCoverage(observed, steps, gathering === "sum" || hasPeriod(obsStatistic), obsPeriod),
  };
  const theirs = areFiner(given, steps, coverage)
    ? { ...given, cases: withoutImpossible(observed, variable, remarks) }
    : given;
  const isStated =
    statistic.isStated ||
    coverage.basis === "file" ||
    coverage.record?.basis === "stated" ||
    coverage.windows !== undefined;
  const terms = {
    steps,
    gathering,
    isShifted: shiftObs !== undefined,
    isPeriodStated: isStated && !isBeforeStatistics(model),
  };
  const sideOf = (cases: Settled): Side => ({ cases, time: timesOf(cases), stations, coverage, isTotal });
  const pair = (cases: Settled): Pairing =>
    bestPairing(pairingsOf(sideOf(cases), theirs, terms), model?.input?.pairing, timesOf(cases), columns);
  return { theirs, sideOf, pair };
}

/** The forecasts, with an open column of times read as the observations show. Sums along runs need that first. */
export function meaningByObservations(
  forecasts: Forecasts,
  all: Settled,
  options: ReadOptions,
  remarks: Remarks,
): Settled {
  if (forecasts.cases.meaning?.openColumn === undefined) return forecasts.cases;
  // The join itself will remark on the observations.
  const { pair } = sidesOf(forecasts, all, options, new Remarks());
  return meaningByFit(forecasts.cases, forecasts.columns, pair, remarks).cases;
}

/** Gives each forecast the observation at its station over its period, or NaN. Finer observations are gathered. */
export function joinObservations(
  forecasts: Forecasts,
  all: Settled,
  options: ReadOptions,
  remarks: Remarks,
): Joined {
  const { coverage, columns } = forecasts;
  const isAmount = forecasts.statistic.value === "sum";
  const { theirs, sideOf, pair } = sidesOf(forecasts, all, options, remarks);
  const observed = theirs.cases;
  const { cases, pairing } = coverage.windows
    ? { cases: forecasts.cases, pairing: pair(forecasts.cases) }
    : meaningByFit(forecasts.cases, columns, pair, remarks);
  const joined = timesOf(cases).map((_, row) => pairing.lookUp(row));
  pairing.explain(remarks);
  const mayBeAmount =
    forecasts.statistic.basis === "assumed" && traitsOf(options.variable).isUnknown === true;
  checkEqualPeriods(sideOf(cases), theirs, { columns, joined, isAmount, mayBeAmount }, remarks);
  const isUneven = isAmount && Number.isNaN(theirs.coverage.step) && !observed.hasDatesAlone;
  if (pairing.parts || isUneven) checkAnyFilled(sideOf(cases), theirs, joined);
  // What a model is about to forecast mostly lies after the last observation.
  const [, last] = options.model && !options.issuedBy ? rangeOf(theirs.time) : [0, Number.POSITIVE_INFINITY];
  reportShare(cases, observed, joined, timesOf(cases).filter((time) => !(time > last)).length, remarks);
  return {
    cases: withTable(cases, { obs: joined }),
    obsCoverage: theirs.coverage,
    pairing: pairing.isUnusual ? pairing.name : undefined,
    shift: pairing.shift,
    parts: pairing.parts,
    isGathered: pairing.isGathered,
  };
}
