import { pick } from "@tailcast/core/internal";
import type { Scoring } from "./scores";

/** Under this many days, resampling gives no interval, and a lead may be one spell of weather. */
export const FEWEST_DAYS = 10;
/** With fewer independent exceedances than this, the lower of two forecasts wins on nearly every day, right or wrong. */
export const FEWEST_EXCEEDANCES = 10;
/** Exceedances are independent if they are at least this many days apart, which is the life of a storm. */
const DAYS_APART = 3;

/** The days of the rows whose observation lies beyond its quantile: above it, or for a level under 0.5 below it. */
export function daysBeyond(
  { observed, days }: Scoring,
  quantiles: Float64Array,
  level: number,
  rows: Int32Array,
): Float64Array {
  const side = level < 0.5 ? -1 : 1;
  return pick(
    days,
    rows.filter((row) => side * (observed[row] - quantiles[row]) > 0),
  );
}

/** How many of some days fall in each spell. A spell starts with the first day that is not in the one before. */
export function spellSizes(days: Float64Array): number[] {
  const sizes: number[] = [];
  let start = Number.NEGATIVE_INFINITY;
  for (const day of days.toSorted()) {
    if (day - start >= DAYS_APART) {
      start = day;
      sizes.push(0);
    }
    sizes[sizes.length - 1]++;
  }
  return sizes;
}

/**
 * Tells whether two methods can be told apart at the level `j`: if one or the other was exceeded in enough spells, or
 * if the days are so many that a calibrated forecast would have been.
 */
export function isDecidable(
  scoring: Scoring,
  rows: Int32Array,
  j: number,
): (first: number, second: number) => boolean {
  const level = scoring.levels[j];
  const chance = Math.min(level, 1 - level, 1 / DAYS_APART);
  if (new Set(pick(scoring.days, rows)).size * chance >= FEWEST_EXCEEDANCES) return () => true;
  const days = scoring.forecasts.map(
    ({ quantiles }) => new Set(daysBeyond(scoring, quantiles[j], level, rows)),
  );
  return (first, second) =>
    spellSizes(Float64Array.from([...days[first], ...days[second]])).length >= FEWEST_EXCEEDANCES;
}
