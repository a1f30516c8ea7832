import { sortedQuantile } from "@tailcast/core";
import { countAtMost } from "@tailcast/core/internal";
import type { RowForecasts } from "./row-forecasts";

/** In mm: a top member from which a false all-clear matters. */
export const WET = 5;
/** In mm: the edges of the classes of size. They span a wet day in metres, with a class to spare below. */
const SIZE_EDGES = Float64Array.of(0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2);
const AGREEMENT_CLASSES = 20;
/** All but this share of the wet rows reach the agreement that is kept as their least. */
const WET_LEVEL = 0.02;
/** With this many decimals, values count as not rounded at all. */
const MOST_DECIMALS = 6;
/** A value may miss its rounded form by this share, as one that was stored in 32 bits does. */
const FLOAT_ERROR = 2e-7;
/** Or by this much, as a difference of two rounded totals does. */
const DIFFERENCE_ERROR = 1e-9;

/** What the slightest rain looked like in training, to tell it from a wet day in metres. */
export interface Drizzle {
  /** The number of rows by class of size, and then by class of agreement. */
  readonly counts: readonly (readonly number[])[];
  /** The class of agreement that nearly all wet rows reached. */
  readonly wetAgreement: number;
  /** The decimals to which the forecasts were rounded. */
  readonly decimals: number;
}

/** From 0 for the first class; outside the classes, it is negative or beyond them. */
export function sizeClass(top: number): number {
  return countAtMost(SIZE_EDGES, top) - 1;
}

/** The members' mean as a share of the top one. It is high where all expect rain, and no unit changes it. */
export function agreementClass({ top, mean }: RowForecasts, row: number): number {
  return Math.max(0, Math.min(AGREEMENT_CLASSES - 1, Math.floor((AGREEMENT_CLASSES * mean[row]) / top[row])));
}

/** The fewest decimals, from `least` up, to which all the values are rounded. */
function decimalsFrom(least: number, values: Float64Array): number {
  let decimals = least;
  let steps = 10 ** least;
  for (let i = 0; i < values.length; i++) {
    const error = FLOAT_ERROR * Math.abs(values[i]) + DIFFERENCE_ERROR;
    while (Math.abs(values[i] - Math.round(values[i] * steps) / steps) > error) {
      steps *= 10;
      if (++decimals === MOST_DECIMALS) return decimals;
    }
  }
  return decimals;
}

export function decimalsOf(columns: Iterable<Float64Array>): number {
  let decimals = 0;
  for (const values of columns) if (decimals < MOST_DECIMALS) decimals = decimalsFrom(decimals, values);
  return decimals;
}

export function drizzleOf(forecasts: RowForecasts, columns: Iterable<Float64Array>): Drizzle {
  const counts = Array.from(SIZE_EDGES.subarray(1), () => new Array<number>(AGREEMENT_CLASSES).fill(0));
  const wet: number[] = [];
  for (let row = 0; row < forecasts.top.length; row++) {
    const top = forecasts.top[row];
    const sameSize = counts[sizeClass(top)];
    if (sameSize) sameSize[agreementClass(forecasts, row)]++;
    if (top >= WET) wet.push(agreementClass(forecasts, row));
  }
  return {
    counts: counts.map((sameSize) => sameSize.slice(0, sameSize.findLastIndex(Boolean) + 1)),
    wetAgreement: wet.length > 0 ? Math.floor(sortedQuantile(Float64Array.from(wet).sort(), WET_LEVEL)) : 0,
    decimals: decimalsOf(columns),
  };
}
