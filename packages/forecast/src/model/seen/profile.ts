import { sortedQuantile } from "@tailcast/core";
import { allRows, pick, rangeOf, rowsWhere, type Traits, traitsOf } from "@tailcast/core/internal";
import type { Settings } from "../../options/settings";
import { meanOf } from "../../table/columns";
import { memberStrips, type TablePart } from "../../table/member-rows";
import { type Drizzle, drizzleOf, WET } from "./drizzle";
import { dailySeries, forecastVariable, type RowForecasts, rowForecastsOf } from "./row-forecasts";

/** The lengths of stretches in days, up to most of a year. */
const STRETCH_DAYS = [4, 8, 16, 32, 64, 128, 256];
/** A record shows how stretches vary only if it holds this many of them. */
const FEWEST_STRETCHES = 2;
/** Enough to judge by, and it keeps the file short. */
const DIGITS = 5;

/** The least and the greatest mean of the top member over some days in a row at one station. One day is one row. */
export type Stretch = readonly [days: number, least: number, greatest: number];

/**
 * The distribution of a group's forecasts, in a fixed number of figures. Weather comes in spells and seasons, so
 * it keeps how far whole stretches strayed, and assumes nothing of that. For rain, dry rows are passed over.
 */
export interface ForecastProfile {
  /** The median of the top member. */
  readonly median: number;
  /** The mean of all members, in dry rows too. */
  readonly mean: number;
  /** By rising length, from one day. */
  readonly stretches: readonly Stretch[];
  /** The most days in a row on which a station's forecast stayed the same, as in a dry spell. */
  readonly longestRepeat: number;
  /** The least of {@link relativeSpread}; 0 without members. Of the rows that {@link showsSpread}. */
  readonly leastSpread: number;
  /** For rain alone. */
  readonly drizzle?: Drizzle;
}

/** A figure as a model file keeps it. Adding 0 turns −0 into 0, as JSON does. */
export function rounded(value: number): number {
  return Number(value.toPrecision(DIGITS)) + 0;
}

/** The spread as a share of the mean, but for a temperature, whose zero is arbitrary. */
export function relativeSpread({ spread, mean }: RowForecasts, row: number, traits: Traits): number {
  return traits.hasArbitraryZero || spread[row] === 0 ? spread[row] : spread[row] / Math.abs(mean[row]);
}

/** Traces of rain are often equal by rounding, so their spread tells nothing. */
export function showsSpread(top: number, median: number, traits: Traits): boolean {
  return !traits.hasDryDays || top >= Math.min(median, WET);
}

function stretchOf(allSeries: readonly number[][], days: number): Stretch[] {
  let [least, greatest] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  for (const series of allSeries.filter(({ length }) => length >= FEWEST_STRETCHES * days)) {
    let total = 0;
    for (let day = 0; day < series.length; day++) {
      total += series[day] - (day < days ? 0 : series[day - days]);
      if (day + 1 < days) continue;
      least = Math.min(least, total / days);
      greatest = Math.max(greatest, total / days);
    }
  }
  return least <= greatest ? [[days, rounded(least), rounded(greatest)]] : [];
}

function longestRepeatOf(allSeries: readonly number[][]): number {
  let longest = 0;
  for (const series of allSeries) {
    let days = 0;
    for (let day = 0; day < series.length; day++) {
      days = day > 0 && series[day] === series[day - 1] ? days + 1 : 1;
      longest = Math.max(longest, days);
    }
  }
  return longest;
}

/** The values of all members, or else of the single forecast, in pieces. */
function* forecastColumns(train: TablePart, top: Float64Array): Generator<Float64Array> {
  if (train.members.length === 0) yield top;
  for (const { strip } of memberStrips(train)) yield* strip;
}

export function profileOf(
  train: TablePart<Float64Array>,
  settings: Settings,
  zeroTolerance = 0,
): ForecastProfile | undefined {
  const traits = traitsOf(forecastVariable(train, settings));
  const { hasDryDays } = traits;
  const forecasts = rowForecastsOf(train, settings);
  const { top } = forecasts;
  const isCounted = (row: number): boolean => !hasDryDays || top[row] > zeroTolerance;
  const rows = rowsWhere(train.rows, isCounted);
  if (rows.length === 0) return undefined;
  const ascending = pick(top, rows).sort();
  const series = dailySeries(train, top, rows);
  const median = rounded(sortedQuantile(ascending, 0.5));
  const spreads = new Float64Array(
    rowsWhere(train.rows, (row) => isCounted(row) && showsSpread(top[row], median, traits)),
  ).map((row) => relativeSpread(forecasts, row, traits));
  const [leastSpread] = rangeOf(spreads);
  const profile: ForecastProfile = {
    median,
    mean: rounded(meanOf(forecasts.mean)),
    stretches: [
      [1, rounded(ascending[0]), rounded(ascending[rows.length - 1])],
      ...STRETCH_DAYS.flatMap((days) => stretchOf(series, days)),
    ],
    longestRepeat: longestRepeatOf(dailySeries(train, top, allRows(train.rows))),
    leastSpread: Number.isFinite(leastSpread) ? rounded(leastSpread) : 0,
    drizzle: hasDryDays ? drizzleOf(forecasts, forecastColumns(train, top)) : undefined,
  };
  // Sums of values near the largest number overflow, which JSON could not hold.
  return [profile.mean, ...profile.stretches.flat()].every(Number.isFinite) ? profile : undefined;
}
