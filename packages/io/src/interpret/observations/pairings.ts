import type { Statistic } from "@tailcast/core";
import {
  CF_METHODS,
  DAY,
  distinctValues,
  GATHERING_WORDS,
  HOUR,
  rangeOf,
  say,
} from "@tailcast/core/internal";
import type { Remarks } from "../../raw/remarks";
import { remainder } from "../../spelling/calendar";
import { spanText } from "../../spelling/wording";
import { PAIRED_ROWS, sampleRows } from "../amounts/sample";
import { RowIndex } from "../cases/row-index";
import type { Settled } from "../columns/settle-columns";
import { type Coverage, statedFor } from "../periods/coverage";
import type { LookUp } from "./match-quality";
import { Windows } from "./windows";

/** Periods that are offset by more than this share of their length hold notably different weather. */
const HARMLESS_OFFSET = 1 / 8;

/** Forecasts or observations, ready to be paired. */
export interface Side {
  readonly cases: Settled;
  readonly time: Float64Array;
  /** The stations, by the observations' codes; -1 for one that they lack. Absent if each side has one station. */
  readonly stations?: Int32Array;
  readonly coverage: Coverage;
  /** Whether the values were running totals, which run up to their time. */
  readonly isTotal?: boolean;
}

/** One way to give each forecast its observation. */
export interface Pairing {
  /** Tells it from the others, for a model to remember. */
  readonly name: string;
  /** Set where it was chosen over the usual one. */
  readonly isUnusual?: boolean;
  readonly lookUp: LookUp;
  /** The hours that a pairing by period has in effect added to the observations' times. */
  readonly shift?: number;
  /** Set where several observations go into one. */
  readonly isGathered?: boolean;
  /** How many observations go into one, where they are summed. */
  readonly parts?: number;
  explain(remarks: Remarks): void;
}

/** The time of day that all times share, or NaN. */
function sharedClock(times: Float64Array): number {
  return distinctValues(times).every((time) => (time - times[0]) % DAY === 0)
    ? remainder(times[0], DAY)
    : Number.NaN;
}

/** Where daily observations with dates alone may not be of the day that a forecast of that date covers, how they are read. */
function dayConvention(forecasts: Side, observed: Side): string | undefined {
  if (!observed.cases.hasDatesAlone || observed.coverage.hours[0] !== 24) return undefined;
  const endsAfter = statedFor(observed.cases, "endsAfter")?.[0];
  if (endsAfter === undefined)
    return namesDays(forecasts)
      ? undefined
      : "taking an observation's date for the one on which its 24 h end";
  return endsAfter === 24 ? undefined : `though each observation ends at ${endsAfter} h UTC on its date`;
}

/** Pairs equal times. Plain dates on one side meet one hour of the day on the other. */
export function byTimes(forecasts: Side, observed: Side, isShifted: boolean): Pairing {
  const [ourClock, theirClock] = [sharedClock(forecasts.time), sharedClock(observed.time)];
  const offset = ourClock * theirClock === 0 ? theirClock - ourClock : 0;
  const [keys, known] = [forecasts, observed].map(({ time, stations }) =>
    stations ? [time, stations] : [time],
  );
  const index = new RowIndex(known, observed.time.length);
  const obs = observed.cases.table.obs as Float64Array;
  return {
    name: "times",
    lookUp: (row) => obs[index.find(keys, row, offset)] ?? Number.NaN,
    explain(remarks) {
      const reason =
        offset === 0
          ? !isShifted && dayConvention(forecasts, observed)
          : `as the ${offset < 0 ? "forecasts" : "observations"} are all at ${Math.abs(offset) / HOUR} h UTC and the others have dates alone`;
      if (reason)
        remarks.note(
          "joined-by-date",
          say`joined by date, ${reason}; if they cover different days, use ${{ option: "shiftObs" }}`,
        );
    },
  };
}

/** Whether each time names a calendar day, and not the end of a period. A time worked out from a lead is an end. */
export function namesDays(side: Side): boolean {
  const { meaning, hasDatesAlone, table } = side.cases;
  if (meaning?.value === "issue" && table.lead) return false;
  return sharedClock(side.time) === 0 && (hasDatesAlone || !countsFromRun(side));
}

/** Whether times are counted from the start of a run, so that a period ends at its time. */
export function countsFromRun({ cases, isTotal = false }: Side): boolean {
  return isTotal || cases.table.lead !== undefined;
}

/** When each period ends, where the file states it. */
export function statedEnds({ cases, time }: Side): Float64Array | undefined {
  return statedFor(cases, "endsAfter")?.map((hours, row) => time[row] + Math.round(hours * HOUR));
}

/** When each period ends, where its time is taken to name the day, or else to be that end. */
function endsAs({ time }: Side, isDay: boolean): Float64Array {
  return isDay ? time.map((at) => at + DAY) : time;
}

function windowsOf({ cases, stations }: Side, ends: Float64Array, hours: Float64Array): Windows {
  return new Windows({ values: cases.table.obs as Float64Array, stations, ends, hours });
}

/** Pairs periods of equal length by when they end, which one side at least states. */
export function byPeriods(forecasts: Side, observed: Side): Pairing {
  const [ours, theirs] = [forecasts, observed].map(
    (side) => statedEnds(side) ?? endsAs(side, namesDays(side)),
  );
  const { hours } = forecasts.coverage;
  const windows = windowsOf(observed, theirs, observed.coverage.hours);
  const nearest = (row: number): number =>
    windows.nearest(forecasts.stations?.[row] ?? 0, ours[row], hours[row]);
  const offsetOf = (row: number): number => Math.abs(theirs[nearest(row)] - ours[row]) / HOUR;
  const sample = sampleRows(ours.length, PAIRED_ROWS).filter((row) => nearest(row) >= 0);
  const [least] = rangeOf(Float64Array.from(sample, offsetOf));
  // Where some periods agree, those that only overlap are left alone.
  const isClose = (row: number): boolean => offsetOf(row) <= Math.max(least, HARMLESS_OFFSET * hours[row]);
  const [first] = sample.filter(isClose);
  const [ourTime, theirTime] = [forecasts.time[first], observed.time[nearest(first)]];
  // Dates alone meet any one hour of their day.
  const hasDates = [forecasts, observed].some(({ time }) => sharedClock(time) === 0);
  const shift =
    (hasDates
      ? 24 * (Math.floor(ourTime / DAY) - Math.floor(theirTime / DAY))
      : (ourTime - theirTime) / HOUR) || 0;
  const obs = observed.cases.table.obs as Float64Array;
  return {
    name: "periods",
    lookUp: (row) => (isClose(row) ? obs[nearest(row)] : Number.NaN),
    shift,
    explain(remarks) {
      const joined = "joined each forecast to the observation over its own period";
      if (!(least > 0)) remarks.note("joined-by-period", joined);
      else if (least <= HARMLESS_OFFSET * hours[first])
        remarks.note("joined-by-period", `${joined}, to within ${spanText(least)}`, { hoursApart: least });
      else
        remarks.warn(
          "periods-apart",
          say`the periods of the forecasts and of the observations are ${spanText(least)} apart, and the nearest were joined; give observations over the same hours, or if the forecasts are meant for these, confirm it with ${{ option: "shiftObs", value: shift }}`,
          { hoursApart: least, shiftObs: shift },
        );
    },
  };
}

/**
 * Whether times show that they end their steps: a record of whole days that runs from one step past midnight to
 * midnight, or reports that are made just before the hour.
 */
function endTheirSteps({ time, coverage }: Side): boolean {
  const [first, last] = rangeOf(time);
  const step = Math.round(coverage.step * HOUR);
  if (step <= HOUR && time.every((at) => remainder(at, step) > step / 2)) return true;
  return remainder(first, DAY) === step && remainder(last, DAY) === 0;
}

/**
 * The ways to gather finer observations over each forecast's period, the usual one first. A time is the end of its
 * period. But a forecast's date names a calendar day, which is made of the observations that bear that date.
 */
export function byTotals(
  forecasts: Side,
  observed: Side,
  lengths: Float64Array,
  statistic: Exclude<Statistic, "instant">,
): Pairing[] {
  const { hours, basis } = forecasts.coverage;
  const [ourEnds, theirEnds] = [statedEnds(forecasts), statedEnds(observed)];
  const isDay = !ourEnds && namesDays(forecasts);
  const isStart = ourEnds ? namesDays(observed) : isDay && !endTheirSteps(observed);
  const days = ourEnds || sharedClock(forecasts.time) !== 0 ? [false] : [isDay, !isDay];
  const starts = theirEnds ? [false] : [isStart, !isStart];
  const [[finest], [, longest]] = [rangeOf(lengths), rangeOf(hours)];
  return starts.flatMap((start) => {
    const stepEnds = observed.time.map((at, row) => at + (start ? Math.round(lengths[row] * HOUR) : 0));
    const windows = windowsOf(observed, theirEnds ?? stepEnds, lengths);
    return days.map((day): Pairing => {
      const ends = ourEnds ?? endsAs(forecasts, day);
      const lookUp: LookUp = (row) =>
        windows.total(forecasts.stations?.[row] ?? 0, ends[row], hours[row], statistic);
      const each = `each of ${spanText(finest)}${theirEnds ? "" : start ? " from its time on" : " up to its time"}`;
      const over = `${spanText(longest)}${ourEnds ? "" : day ? ", to the end of its date in UTC" : " up to its time"}`;
      const doubt = ["data", "assumed"].includes(basis)
        ? say`; if the forecasts cover another period, give ${{ option: "forecastPeriod" }}`
        : "";
      return {
        name: `steps ${start ? "from" : "to"} their time, periods to their ${day ? "day's end" : "time"}`,
        lookUp,
        isGathered: true,
        parts: statistic === "sum" ? longest / finest : undefined,
        explain: (remarks) =>
          remarks.note(
            "observations-gathered",
            say`${GATHERING_WORDS[statistic]} the observations, ${each}, over each forecast's ${over}; a period with a part missing has none${doubt}`,
            { statistic: CF_METHODS[statistic], hours: longest, obsHours: finest },
          ),
      };
    });
  });
}
