import type { Place } from "@tailcast/core";
import { rangeOf } from "@tailcast/core/internal";
import { meanOf } from "../../../table/columns";
import { distanceBetween, neighbourFinder, type Point, pointOf } from "./neighbours";

/** A place is kriged from this many stations. Those further off are screened by them. */
const NEIGHBOURS = 12;

/** How far a pattern reaches: its correlation is exp(−distance / km − difference in height / metres). */
export interface Reach {
  readonly km: number;
  readonly metres: number;
}

/** A quantity that each station has measured, with noise. It is drift × height + a pattern + what is the station's own. */
export interface Field {
  readonly values: Float64Array;
  /** The variance of each value's noise. */
  readonly noises: Float64Array;
  /** For each metre above the stations' mean height. */
  readonly drift: number;
  /** The variances of the pattern and of a station's own part, the nugget. */
  readonly pattern: number;
  readonly nugget: number;
}

/** A normal distribution. */
export interface Belief {
  readonly mean: number;
  readonly variance: number;
}

/** The stations around a place, the nearest first. */
export interface Neighbourhood {
  readonly stations: readonly number[];
  /** Each one's distance from the place, and from each station before it, row by row. */
  readonly distances: readonly number[];
  readonly among: readonly number[];
  /** Each one's height above the mean. */
  readonly heights: readonly number[];
  /** The heights that the place may have, above the mean and equally likely: its own, within the range of the stations, or else those of the nearest stations. */
  readonly ownHeights: readonly number[];
}

/** The places of a network of stations. */
export interface Sites {
  readonly points: readonly Point[];
  /** Above their mean. A station without a height has that of the nearest with one. */
  readonly heights: Float64Array;
  /** `skipped` is a station to leave out. */
  around(place: Place, skipped?: number): Neighbourhood;
}

/** A place of unknown height may have that of any of this many stations. */
const LIKELY_HEIGHTS = 4;

function filledHeights(places: readonly Place[], points: readonly Point[]): Float64Array {
  const known = [...places.keys()].filter((s) => places[s].height !== undefined);
  const nearest = neighbourFinder(known.map((s) => points[s]));
  return Float64Array.from(
    places,
    ({ height }, s) => height ?? places[known[nearest(points[s], 1)[0]]]?.height ?? 0,
  );
}

export function sitesOf(places: readonly Place[]): Sites {
  const points = places.map(pointOf);
  const nearest = neighbourFinder(points);
  const filled = filledHeights(places, points);
  const mean = meanOf(filled);
  const heights = filled.map((height) => height - mean);
  const [lowest, highest] = rangeOf(heights);
  const hasHeights = places.some(({ height }) => height !== undefined);
  return {
    points,
    heights,
    around(place, skipped) {
      const point = pointOf(place);
      const stations = nearest(point, NEIGHBOURS, skipped);
      const among: number[] = [];
      for (let j = 0; j < stations.length; j++)
        for (let l = 0; l < j; l++) among.push(distanceBetween(points[stations[j]], points[stations[l]]));
      return {
        stations,
        distances: stations.map((s) => distanceBetween(points[s], point)),
        among,
        heights: stations.map((s) => heights[s]),
        ownHeights:
          hasHeights && place.height !== undefined
            ? [Math.min(highest, Math.max(lowest, place.height - mean))]
            : stations.slice(0, LIKELY_HEIGHTS).map((s) => heights[s]),
      };
    },
  };
}

/** The correlations of a pattern: of each station with the place, and among the stations, laid out as their distances are. */
export interface Correlations {
  readonly withPlace: readonly number[];
  readonly among: readonly number[];
}

export function correlationsOf(
  { distances, among, heights, ownHeights }: Neighbourhood,
  { km, metres }: Reach,
): Correlations {
  const [withPlace, between] = [distances.map(() => 0), among.slice()];
  for (let j = 0, next = 0; j < distances.length; j++) {
    for (const own of ownHeights)
      withPlace[j] += Math.exp(-distances[j] / km - Math.abs(heights[j] - own) / metres) / ownHeights.length;
    for (let l = 0; l < j; l++, next++)
      between[next] = Math.exp(-among[next] / km - Math.abs(heights[j] - heights[l]) / metres);
  }
  return { withPlace, among: between };
}

/** Room for the Cholesky factor L of the stations' covariance, and for L⁻¹ times their values and their covariances with the place. */
const factor = new Float64Array(NEIGHBOURS * NEIGHBOURS);
const [values, weights] = [new Float64Array(NEIGHBOURS), new Float64Array(NEIGHBOURS)];

/** Simple kriging: the distribution of a field at a place, given its neighbours' values. */
export function krige(field: Field, around: Neighbourhood, { withPlace, among }: Correlations): Belief {
  const { stations, heights, ownHeights } = around;
  const { drift, pattern, nugget } = field;
  let [mean, variance] = [0, pattern + nugget];
  for (let j = 0, next = 0; j < stations.length; j++) {
    let pivot = pattern + nugget + field.noises[stations[j]];
    let value = field.values[stations[j]] - drift * heights[j];
    let weight = pattern * withPlace[j];
    for (let l = 0; l < j; l++) {
      let entry = pattern * among[next++];
      for (let k = 0; k < l; k++) entry -= factor[j * NEIGHBOURS + k] * factor[l * NEIGHBOURS + k];
      entry /= factor[l * NEIGHBOURS + l];
      factor[j * NEIGHBOURS + l] = entry;
      pivot -= entry * entry;
      value -= entry * values[l];
      weight -= entry * weights[l];
    }
    const root = Math.sqrt(pivot);
    factor[j * NEIGHBOURS + j] = root;
    values[j] = value / root;
    weights[j] = weight / root;
    mean += weights[j] * values[j];
    variance -= weights[j] ** 2;
  }
  let [sum, squares] = [0, 0];
  for (const height of ownHeights) {
    sum += (drift * height) / ownHeights.length;
    squares += (drift * height) ** 2 / ownHeights.length;
  }
  return { mean: mean + sum, variance: variance + Math.max(0, squares - sum ** 2) };
}
