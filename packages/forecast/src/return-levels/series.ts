import { type ForecastTable, sortedQuantile, TailcastError } from "@tailcast/core";
import { DAY, digitsText, Gatherer, HOUR, pick, rowsWhere, say, withoutNoise } from "@tailcast/core/internal";
import { sum } from "simple-statistics";
import { meanOf, observationsOf } from "../table/columns";
import { seasonTest } from "../table/season";
import type { ReturnLevelSettings } from "./options";

/** Yearly maxima may bear their own dates, so they are a year apart only roughly. Seasons are far less. */
const LEAST_YEARLY_STEP = 240 * DAY;
/** So many equal gaps in a row are a step of their own, and no missing values. */
const STEADY_GAPS = 30;

/** One station's observations that are present, in order of time. */
export interface Series {
  readonly values: Float64Array;
  /** In a record without times, they count from 0. */
  readonly times: Float64Array;
  /** From one value to the next where there is no gap, in milliseconds. */
  readonly step: number;
  /** What counts as a year, in milliseconds: a whole one, or its season. */
  readonly year: number;
}

/** The rows of each station, by its code. They share one array, as a record may have many millions. */
export function rowsByStation({ station, rows }: ForecastTable): Int32Array[] {
  const ends = new Int32Array((station?.names.length ?? 1) + 1);
  for (let row = 0; row < rows; row++) ends[(station?.codes[row] ?? 0) + 1]++;
  for (let code = 1; code < ends.length; code++) ends[code] += ends[code - 1];
  const sorted = new Int32Array(rows);
  const next = ends.slice(0, -1);
  for (let row = 0; row < rows; row++) sorted[next[station?.codes[row] ?? 0]++] = row;
  return Array.from(next, (end, code) => sorted.subarray(ends[code], end));
}

export function isYearly({ step }: Series): boolean {
  return step >= LEAST_YEARLY_STEP;
}

/** The years that were observed, so that a gap counts for nothing. */
export function yearsOf(series: Series): number {
  return isYearly(series) ? series.values.length : (series.values.length * series.step) / series.year;
}

export function timeText(time: number): string {
  return new Date(time).toISOString().replace(/(T00:00)?:\d\d\.\d+Z$/, "");
}

/** Each time once. A repeat must have the same value. */
function withoutRepeats(rows: Int32Array, time: Float64Array, observed: Float64Array): Int32Array {
  return rows.filter((row, i) => {
    if (i === 0 || time[row] !== time[rows[i - 1]]) return true;
    if (observed[row] === observed[rows[i - 1]]) return false;
    throw new TailcastError(
      "BAD_DATA",
      `${timeText(time[row])} has the two values ${observed[rows[i - 1]]} and ${observed[row]}; remove one, or tell their stations apart by a column`,
    );
  });
}

function commonest(gaps: Float64Array): number {
  const counts = new Map<number, number>();
  for (const gap of gaps) counts.set(gap, (counts.get(gap) ?? 0) + 1);
  return [...counts].reduce((best, own) => (own[1] > best[1] ? own : best))[0];
}

function isSteady(gaps: Float64Array): boolean {
  return gaps.length === STEADY_GAPS && gaps.every((gap) => gap === gaps[0]);
}

/** The mean of the gaps that are about the commonest one, as months differ in length, and days do where clocks change. */
function stepOf(times: Float64Array): number {
  const gaps = times.slice(1).map((time, i) => time - times[i]);
  const median = sortedQuantile(gaps.toSorted(), 0.5);
  if (median >= LEAST_YEARLY_STEP) return median;
  const step = commonest(gaps);
  const other = gaps.findIndex(
    (gap, i) => gap <= step / 2 || (gap >= 1.5 * step && isSteady(gaps.subarray(i, i + STEADY_GAPS))),
  );
  if (other >= 0)
    throw new TailcastError(
      "BAD_DATA",
      say`its values come every ${digitsText(step / HOUR)} h, but those at ${timeText(times[other])} and ${timeText(times[other + 1])} ${gaps[other] < step ? "are closer" : `start a step of ${digitsText(gaps[other] / HOUR)} h`}; bring them to one step, or choose a part with ${{ option: "from" }} and ${{ option: "to" }}`,
    );
  return meanOf(gaps.filter((gap) => gap < 1.5 * step));
}

/** The observations of some rows, which are one station's. */
export function seriesOf(table: ForecastTable, rows: Int32Array, settings: ReturnLevelSettings): Series {
  const { step, season, monthDays } = settings;
  const year = sum([...monthDays]) * DAY;
  const [observed, { time }] = [observationsOf(table), table];
  if (!time) {
    const places = rowsWhere(rows.length, (i) => Number.isFinite(observed[rows[i]]));
    const length = step === undefined ? DAY : step * HOUR;
    return {
      values: pick(pick(observed, rows), places),
      times: new Float64Array(places).map((i) => i * length),
      step: length,
      year,
    };
  }
  const isInSeason = seasonTest(table, season);
  const present = rows.filter((row) => Number.isFinite(observed[row] + time[row]) && isInSeason(row));
  if (present.some((row, i) => i > 0 && time[row] < time[present[i - 1]]))
    present.sort((a, b) => time[a] - time[b]);
  const distinct = withoutRepeats(present, time, observed);
  const times = pick(time, distinct);
  return { values: pick(observed, distinct), times, step: times.length > 1 ? stepOf(times) : DAY, year };
}

/** How many values make a window of the option `period`. */
export function windowLength(series: Series, { period }: ReturnLevelSettings): number {
  if (period === undefined) return 1;
  const count = (period * HOUR) / series.step;
  if (!isYearly(series) && Math.abs(count / Math.round(count) - 1) < 0.02) return Math.round(count);
  const each = isYearly(series) ? "year" : `${digitsText(series.step / HOUR)} h`;
  throw new TailcastError(
    "BAD_DATA",
    say`it has a value every ${each}, which cannot fill ${{ option: "period", value: period }}; give a whole number of steps, or leave it out`,
  );
}

/** The hours that a level is an amount over, where the option says so or the steps of rain show it. A longer step may be one of maxima. */
export function hoursOf({ step }: Series, { period, statistic }: ReturnLevelSettings): number | undefined {
  const hours = Number((step / HOUR).toPrecision(4));
  return period ?? (statistic === "sum" && hours < 24 ? hours : undefined);
}

/** The statistic of `length` values up to each. A window with a gap in it is left out. */
export function overWindows(series: Series, length: number, { statistic }: ReturnLevelSettings): Series {
  if (length === 1) return series;
  const { values, times, step } = series;
  const ends = rowsWhere(
    values.length,
    (end) => times[end] - times[end - length + 1] < (length - 0.5) * step,
  );
  const gatherer = new Gatherer(statistic);
  const gathered = new Float64Array(ends).map((end) => {
    for (let i = end - length + 1; i <= end; i++) gatherer.add(values[i], 1);
    return withoutNoise(gatherer.take());
  });
  return { ...series, values: gathered, times: pick(times, ends) };
}
