import { type Cases, createRandom, deriveSeed } from "@tailcast/core";
import { allRows, rangeOf } from "@tailcast/core/internal";
import { selectCases } from "../../../cases/cases";
import { sampleRows } from "../../../table/extract";
import { compareNames } from "../../../table/groups";
import type { WorkingScale } from "../working-scale";

/** The targets have no noise, so this share of the rows, and at least so many, fits a level's few slopes. */
const FITTED = { share: 1 / 16, fewest: 400 };
/** Those rows are drawn from a random sample of this size. */
const MOST_RANKED = 16_000;
/** Rows with the lowest centre, as where all members are dry, are much alike. They get at most this share of the draws. */
const LOWEST_SHARE = 0.25;
/** Centres closer than this on the working scale may differ by rounding alone. */
export const TIE = 1e-6;

/** Some training rows in order of the ensemble's centre, from the lowest to the highest. */
export interface RankedSample {
  readonly cases: Cases;
  /** How many rows each stands for. */
  readonly weights: Float64Array;
}

/** The ensembles' centres on the working scale, by which rows are ranked. */
export function roundedCentres(cases: Cases, scale: WorkingScale): Float64Array {
  return scale.momentsOf(cases).centre.map((value) => TIE * Math.round(value / TIE));
}

/** The rows that the monotone step draws on: all, or a random sample of a large table. */
export function candidateRows(all: Cases, seed: number): Cases {
  if (all.length <= MOST_RANKED) return all;
  return selectCases(all, sampleRows(all.length, MOST_RANKED, deriveSeed(seed, "monotone")));
}

/**
 * Rows are drawn by their times and stations, so that neither the order of the table nor the rounding of its values, as in
 * a GRIB file, changes which rows those are.
 */
export function rankedSample(cases: Cases, scale: WorkingScale, seed: number): RankedSample {
  const { length, time, station } = cases;
  const centre = roundedCentres(cases, scale);
  const byCentre = (a: number, b: number): number => centre[a] - centre[b];
  const keyed = allRows(length).sort(
    (a, b) => (time && time[a] - time[b]) || compareNames(station?.[a], station?.[b]) || byCentre(a, b),
  );

  const [least, greatest] = rangeOf(centre);
  const lowest = centre.filter((value) => value === least).length;
  const count = Math.max(FITTED.fewest, FITTED.share * length);
  const lowestCount = count * Math.min(LOWEST_SHARE, lowest / length);
  const weightOf = (row: number): number =>
    Math.max(1, centre[row] === least ? lowest / lowestCount : (length - lowest) / (count - lowestCount));
  const random = createRandom(deriveSeed(seed, "fitted"));
  const ends = [least, greatest].map((end) => keyed.find((row) => centre[row] === end));
  const rows = keyed.filter((row) => random() * weightOf(row) < 1 || ends.includes(row)).sort(byCentre);
  return { cases: selectCases(cases, rows), weights: Float64Array.from(rows, weightOf) };
}
