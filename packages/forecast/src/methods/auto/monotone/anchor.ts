import { type Json, sortedQuantile } from "@tailcast/core";
import { interpolate, rangeOf, savedFields, writeWeightedSum } from "@tailcast/core/internal";
import {
  meanAndSpread,
  type QuantileTargets,
  risingLeastSquares,
  risingQuantile,
} from "@tailcast/regression/internal";
import type { Statistics } from "./forecasts";

/** A curve bends at these ranks of its input. */
const KNOT_RANKS = [0, 0.15, 0.35, 0.6, 0.88, 1];
/** The references count as at least this share of the quantile's sd apart, and this far on the working scale. */
const LEAST_SPAN = { share: 0.25, size: 0.02 };
/** Spans whose sd is under this share of their mean cannot tell an offset from the curve's own level. */
const LEAST_VARIATION = 0.05;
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
 * The quantile at one level: low + (high − low) × (curve(index) + topCurve(top)) + offset. `low` and `high` are the
 * quantiles of the row's context with two fixed forecasts, and the index is a weighted mean of its statistics.
 */
export interface Anchor {
  readonly weights: Float64Array;
  readonly curve: Curve;
  readonly topCurve?: Curve;
  readonly offset: number;
  /** The least and the greatest high − low in training. The curves hold for those spans alone. */
  readonly spans: readonly [number, number];
}

/** One level's quantiles for the low and the high reference. */
export type References = readonly [low: Float64Array, high: Float64Array];

function spansOf([low, high]: References, leastSpan: number): Float64Array {
  const spans = new Float64Array(low.length);
  for (let row = 0; row < spans.length; row++) spans[row] = Math.max(leastSpan, high[row] - low[row]);
  return spans;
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
  return weights.map((weight, row) => (centre[row] < least || centre[row] > greatest ? 0 : weight));
}

/** Fits the weights of the index and then the curves, with no weight or slope below zero. */
export function fitAnchor(statistics: Statistics, references: References, given: QuantileTargets): Anchor {
  const leastSpan = Math.max(LEAST_SPAN.size, LEAST_SPAN.share * meanAndSpread(given.quantiles).spread);
  const spans = spansOf(references, leastSpan);
  const targets = {
    levels: given.levels,
    quantiles: spans.map((span, row) => (given.quantiles[row] - references[0][row]) / span),
    scales: spans.map((span, row) => given.scales[row] / span),
    weights: spans.map((span, row) => given.weights[row] * span),
  };
  const { mean, spread } = meanAndSpread(spans);
  // The offset may have either sign, so it has a column for each.
  const offsets = [1, -1].map((sign) =>
    spans.map((span) => (spread > LEAST_VARIATION * mean ? sign / span : 0)),
  );
  const inner = { ...targets, weights: withoutEnds(targets.weights, statistics.all[0]) };
  const slopes = risingLeastSquares([...offsets, ...statistics.all], inner).slopes.slice(offsets.length);
  slopes[0] += CENTRE_WEIGHT;
  const total = slopes.reduce((sum, slope) => sum + slope);
  const weights = slopes.map((slope) => slope / total);

  const inputs = [indexOf(statistics, weights), ...(statistics.top ? [statistics.top] : [])];
  const knots = inputs.map(knotsOf);
  const line = risingQuantile(
    [...offsets, ...inputs.flatMap((values, j) => piecesOf(values, knots[j]))],
    targets,
  );
  const pieces = line.slopes.subarray(offsets.length);
  return {
    weights,
    curve: curveOf(knots[0], line.intercept, pieces),
    topCurve: knots[1] && curveOf(knots[1], 0, pieces.subarray(KNOT_RANKS.length - 1)),
    offset: line.slopes[0] - line.slopes[1],
    spans: rangeOf(spans),
  };
}

/** How quantiles go on outside training. */
export interface Continuation {
  /** The slope at which they follow an index that has left its range. */
  readonly trust: number;
  /** What stands for the curves in the part of a span that is beyond any in training: 0 at the low reference, 1 at the high. */
  readonly places: Float64Array;
}

/** Each row's quantile. */
export function anchorValues(
  { weights, curve, topCurve, offset, spans }: Anchor,
  statistics: Statistics,
  references: References,
  { trust, places }: Continuation,
): Float64Array {
  const { knots, values } = curve;
  const { top } = statistics;
  const index = indexOf(statistics, weights);
  const quantiles = spansOf(references, spans[0]);
  for (let row = 0; row < index.length; row++) {
    const bend = top && topCurve ? interpolate(topCurve.knots, topCurve.values, top[row]) : 0;
    const beyond = Math.min(0, index[row] - knots[0]) + Math.max(0, index[row] - knots[knots.length - 1]);
    const place = interpolate(knots, values, index[row]) + bend;
    const span = Math.min(spans[1], quantiles[row]);
    const rise = span * place + (quantiles[row] - span) * places[row];
    quantiles[row] = references[0][row] + rise + offset + trust * beyond;
  }
  return quantiles;
}

export function saveAnchor({ weights, curve, topCurve, offset, spans }: Anchor): Json {
  const save = ({ knots, values }: Curve): Json => ({ knots: [...knots], values: [...values] });
  return {
    weights: [...weights],
    curve: save(curve),
    topCurve: topCurve ? save(topCurve) : null,
    offset,
    spans,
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
    offset: fields.number("offset"),
    spans: rangeOf(fields.ascending("spans", 2)),
  };
}
