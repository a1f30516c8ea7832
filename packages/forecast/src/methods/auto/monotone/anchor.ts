import { type Json, sortedQuantile } from "@tailcast/core";
import { interpolate, savedFields, writeWeightedSum } from "@tailcast/core/internal";
import { type QuantileTargets, risingLeastSquares, risingQuantile } from "@tailcast/regression/internal";
import { product } from "../arithmetic";
import type { Statistics } from "./forecasts";
import { type Path, placesOf, quantileAt } from "./path";
import { TIE } from "./sample";

/** A curve bends at these ranks of its input. */
const KNOT_RANKS = [0, 0.15, 0.35, 0.6, 0.88, 1];
/** The centre has this weight beside the fitted ones, so that an index exists even where nothing tells the quantile. */
const CENTRE_WEIGHT = 1e-3;
/** The index is fitted as a straight line, which one record storm would tilt. So it leaves out this share at each end. */
const END_SHARE = 0.01;

/** A broken line through points, which never falls, and is flat beyond its ends. */
interface Curve {
  readonly knots: Float64Array;
  readonly values: Float64Array;
}

/**
 * The quantile at one level lies on its row's path, at the place curve(index) + topCurve(top). The index is a weighted mean
 * of the row's statistics.
 */
export interface Anchor {
  readonly weights: Float64Array;
  readonly curve: Curve;
  readonly topCurve?: Curve;
}

function indexOf({ all }: Statistics, weights: Float64Array): Float64Array {
  const index = new Float64Array(all[0].length);
  writeWeightedSum(all, weights, index);
  return index;
}

function knotsOf(values: Float64Array): Float64Array {
  const ascending = values.toSorted();
  return Float64Array.from(KNOT_RANKS, (rank) => sortedQuantile(ascending, rank));
}

/** For each piece between two knots, how much of it lies under each value. */
function piecesOf(values: Float64Array, knots: Float64Array): Float64Array[] {
  return Array.from(knots.subarray(1), (end, j) => {
    const piece = new Float64Array(values.length);
    for (let row = 0; row < piece.length; row++)
      piece[row] = Math.max(0, Math.min(end, values[row]) - knots[j]);
    return piece;
  });
}

function curveOf(knots: Float64Array, start: number, slopes: Float64Array): Curve {
  const values = knots.map(() => start);
  for (let j = 1; j < knots.length; j++)
    values[j] = values[j - 1] + slopes[j - 1] * (knots[j] - knots[j - 1]);
  return { knots, values };
}

/** The weights, but 0 for the rows with the most extreme centres. */
function withoutEnds(weights: Float64Array, centre: Float64Array): Float64Array {
  const ascending = centre.toSorted();
  const [least, greatest] = [END_SHARE, 1 - END_SHARE].map((rank) => sortedQuantile(ascending, rank));
  return weights.map((weight, row) =>
    centre[row] < least - TIE || centre[row] > greatest + TIE ? 0 : weight,
  );
}

/** Fits the weights of the index and then the curves, with no weight or slope below zero. */
export function fitAnchor(statistics: Statistics, path: Path, given: QuantileTargets): Anchor {
  const { places, slopes: steepness } = placesOf(path, given.quantiles);
  const targets = {
    levels: given.levels,
    quantiles: places,
    scales: given.scales.map((scale, row) => scale / steepness[row]),
    weights: product(given.weights, steepness),
  };
  const inner = { ...targets, weights: withoutEnds(targets.weights, statistics.all[0]) };
  const { slopes } = risingLeastSquares(statistics.all, inner);
  slopes[0] += CENTRE_WEIGHT;
  const total = slopes.reduce((sum, slope) => sum + slope);
  const weights = slopes.map((slope) => slope / total);

  const inputs = [indexOf(statistics, weights), ...(statistics.top ? [statistics.top] : [])];
  const knots = inputs.map(knotsOf);
  const line = risingQuantile(
    inputs.flatMap((values, j) => piecesOf(values, knots[j])),
    targets,
  );
  return {
    weights,
    curve: curveOf(knots[0], line.intercept, line.slopes),
    topCurve: knots[1] && curveOf(knots[1], 0, line.slopes.subarray(KNOT_RANKS.length - 1)),
  };
}

/** Each row's quantile. Beyond its training range, the index moves the place one for one. */
export function anchorValues(
  { weights, curve, topCurve }: Anchor,
  statistics: Statistics,
  path: Path,
): Float64Array {
  const { knots, values } = curve;
  const { top } = statistics;
  const index = indexOf(statistics, weights);
  const quantiles = new Float64Array(index.length);
  for (let row = 0; row < index.length; row++) {
    const bend = top && topCurve ? interpolate(topCurve.knots, topCurve.values, top[row]) : 0;
    const beyond = Math.min(0, index[row] - knots[0]) + Math.max(0, index[row] - knots[knots.length - 1]);
    quantiles[row] = quantileAt(path, row, interpolate(knots, values, index[row]) + bend + beyond);
  }
  return quantiles;
}

export function saveAnchor({ weights, curve, topCurve }: Anchor): Json {
  const save = ({ knots, values }: Curve): Json => ({ knots: [...knots], values: [...values] });
  return {
    weights: [...weights],
    curve: save(curve),
    topCurve: topCurve ? save(topCurve) : null,
  };
}

export function restoreAnchor(saved: Json): Anchor {
  const fields = savedFields(saved, "monotone quantile");
  function restore(key: string): Curve {
    const own = savedFields(fields.value(key), "monotone curve");
    const knots = own.ascending("knots");
    return { knots, values: own.ascending("values", knots.length) };
  }
  return {
    weights: fields.numbers("weights"),
    curve: restore("curve"),
    topCurve: fields.has("topCurve") ? restore("topCurve") : undefined,
  };
}
