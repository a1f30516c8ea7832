import type { Columns } from "@tailcast/core";
import { TIE } from "./sample";

/** Along a path, a quantile rises at no less than this share of the slope beyond its ends. */
const LEAST_SLOPE = 0.1;

/** For each row, one level's quantile as a rising broken line in the ensemble's centre. */
export interface Path {
  /** The centres of the references, ascending. */
  readonly centres: readonly number[];
  /** For each reference, every row's quantile. */
  readonly quantiles: Columns;
  /** The slope beyond the first and the last reference. */
  readonly trust: number;
}

/** Makes the quantiles rise, in place. High levels are raised to do so, and low ones lowered, so that no risk is lost. */
export function risingPath(path: Path, isHigh: boolean): Path {
  const { centres, quantiles, trust } = path;
  for (let step = 1; step < centres.length; step++) {
    const [k, from] = isHigh ? [step, step - 1] : [centres.length - 1 - step, centres.length - step];
    const [own, other] = [quantiles[k], quantiles[from]];
    const least = LEAST_SLOPE * trust * (centres[k] - centres[from]);
    for (let row = 0; row < own.length; row++)
      own[row] = isHigh ? Math.max(own[row], other[row] + least) : Math.min(own[row], other[row] + least);
  }
  return path;
}

/** The slope of a row's path after the k-th reference, or with −1 before the first. */
function slopeAfter({ centres, quantiles, trust }: Path, row: number, k: number): number {
  if (k < 0 || k === centres.length - 1) return trust;
  return (quantiles[k + 1][row] - quantiles[k][row]) / (centres[k + 1] - centres[k]);
}

/** A row's quantile at a place on its path. */
export function quantileAt(path: Path, row: number, place: number): number {
  const { centres, quantiles } = path;
  let k = centres.length - 1;
  while (k >= 0 && centres[k] > place) k--;
  const start = Math.max(0, k);
  return quantiles[start][row] + slopeAfter(path, row, k) * (place - centres[start]);
}

/** The place at which each row's path reaches its quantile, and the slope there. A row that is a reference has the slope after it. */
export function placesOf(path: Path, wanted: Float64Array): { places: Float64Array; slopes: Float64Array } {
  const { centres, quantiles } = path;
  const [places, slopes] = [new Float64Array(wanted.length), new Float64Array(wanted.length)];
  for (let row = 0; row < wanted.length; row++) {
    let k = centres.length - 1;
    while (k >= 0 && quantiles[k][row] > wanted[row] + TIE) k--;
    const start = Math.max(0, k);
    slopes[row] = slopeAfter(path, row, k);
    places[row] = centres[start] + (wanted[row] - quantiles[start][row]) / slopes[row];
  }
  return { places, slopes };
}
