import type { Place } from "@tailcast/core";
import { weightedDot } from "@tailcast/regression/internal";
import { mean, sum } from "simple-statistics";
import { type Atlas, atlasOf } from "./atlas";
import { fitPattern, type Measured } from "./fit-pattern";
import { type Belief, correlationsOf, krige, type Sites, sitesOf } from "./kriging";
import { distanceBetween, type Point } from "./neighbours";

/** Fewer stations with a place than this show no pattern. */
const FEWEST_PLACES = 3;
/** In a smaller network, a gauge learns next to nothing from the others, so its forecasts are kept free of the positions. */
const FEWEST_SMOOTHED = 15;
/** A place is far from a station at this many times the pattern's reach, where their correlation is 5%. */
const FAR_REACHES = 3;
/** A station that has no data still counts as a measurement, whose noise has this many times the variance between stations. */
const MOST_NOISE = 1e6;

/** For each station, what is believed of each of its terms. */
export type Beliefs = readonly (readonly Belief[])[];

/** Lets stations learn from those around them. */
export interface Smoothing {
  readonly atlas: Atlas;
  /** Improves beliefs that were fitted under the same priors, station by station. */
  smooth(beliefs: Beliefs): Beliefs;
}

/** What the data alone say of a term at some stations: each posterior with its prior divided out, less what all share. */
function measuredOf(beliefs: readonly Belief[], prior: number): Measured {
  const noises = Float64Array.from(
    beliefs,
    ({ variance }) => 1 / Math.max(1 / variance - 1 / prior, 1 / (MOST_NOISE * prior)),
  );
  const values = noises.map((noise, s) => (noise * beliefs[s].mean) / beliefs[s].variance);
  const weights = noises.map((noise) => 1 / (prior + noise));
  const shared = weightedDot(values, weights) / sum([...weights]);
  return { values: values.map((value) => value - shared), noises, variance: prior };
}

function combined({ mean, variance }: Belief, value: number, noise: number): Belief {
  const weight = variance / (variance + noise);
  return { mean: mean + weight * (value - mean), variance: weight * noise };
}

/** The distance from the middle of a network to its outermost station. */
function radiusOf({ points }: Sites): number {
  const along = (axis: number): number => mean(points.map((point) => point[axis]));
  const middle: Point = [along(0), along(1), along(2)];
  return points.reduce((most, point) => Math.max(most, distanceBetween(point, middle)), 0);
}

/** Learns the pattern of the stations' terms. `places` has an entry for each station, and `priors` a variance for each term. */
export function fitSmoothing(
  all: Beliefs,
  priors: Float64Array,
  places: readonly (Place | undefined)[],
): Smoothing | undefined {
  const placed = [...places.keys()].filter((s) => places[s]);
  if (placed.length < FEWEST_PLACES) return undefined;
  const known = placed.map((s) => places[s] as Place);
  const sites = sitesOf(known);
  const others = known.map((place, i) => sites.around(place, i));
  const measure = (beliefs: Beliefs): Measured[] =>
    Array.from(priors, (prior, j) =>
      measuredOf(
        placed.map((s) => beliefs[s][j]),
        prior,
      ),
    );
  const { reach, fields } = fitPattern(measure(all), sites, others);
  const farthest = Math.min(FAR_REACHES * reach.km, radiusOf(sites));
  const atlas = atlasOf({ places: known, reach, fields, farthest }, sites);
  if (placed.length < FEWEST_SMOOTHED) return { atlas, smooth: (beliefs) => beliefs };
  const correlations = others.map((around) => correlationsOf(around, reach));
  return {
    atlas,
    smooth(beliefs) {
      const own = measure(beliefs).map(({ values, noises }, j) => ({ ...fields[j], values, noises }));
      const smoothed = [...beliefs];
      for (const [i, s] of placed.entries())
        smoothed[s] = own.map((field) =>
          combined(krige(field, others[i], correlations[i]), field.values[i], field.noises[i]),
        );
      return smoothed;
    },
  };
}
