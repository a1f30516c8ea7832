import type { Numbers, Side } from "@tailcast/core";
import {
  blankColumn,
  checkLengths,
  checkLevel,
  pick,
  rangeOf,
  sideOf,
  signOf,
  tailChance,
  toNumbers,
} from "@tailcast/core/internal";
import { bestConstant } from "../constant-forecast";
import { climatologyQuantiles } from "./climatology";
import { effectsOf, type Factor, factorFinder } from "./factors";
import { checkSplit, type Split } from "./split";

/** A tail starts where this share of the rows lie beyond it, and needs this many of them. */
const TAIL = { share: 0.2, fewest: 20 };
/** Beyond this share, an exponential tail steadies a quantile. It has half the weight where this many rows are due beyond that. */
const FAR_TAIL = { share: 0.05, rows: 10 };
/** A harmonic may swing below zero in a dry season, and a spread may not. */
const LEAST_RATIO = 0.05;

/** What a seasonal climatology knows of each row. */
export interface SeasonalOptions {
  /** The valid time, in milliseconds since 1970 UTC. */
  readonly time?: Numbers;
  /** A number for each station. */
  readonly station?: Numbers;
}

/** For a level, each row's quantile. */
type Quantiles = (level: number) => (row: number) => number;

function meanOver(rows: Int32Array, values: Float64Array): number {
  return rows.reduce((total, row) => total + values[row], 0) / rows.length;
}

/** Every row's climatic mean, from the learning rows alone. The factors add. */
function climaticMean(y: Float64Array, factors: readonly Factor[], learning: Int32Array): Float64Array {
  const mean = new Float64Array(y.length).fill(meanOver(learning, y));
  for (const factor of factors) {
    const shifts = effectsOf(factor, learning, (row) => y[row] - mean[row]);
    for (let row = 0; row < y.length; row++) mean[row] += shifts[factor.cells[row]];
  }
  return mean;
}

/** The same for sizes, which are never negative. The factors multiply. */
function climaticSize(sizes: Float64Array, factors: readonly Factor[], learning: Int32Array): Float64Array {
  const mean = new Float64Array(sizes.length).fill(meanOver(learning, sizes) || 1);
  for (const factor of factors) {
    const ratios = effectsOf(factor, learning, (row) => sizes[row] / mean[row] - 1).map((change) =>
      Math.max(LEAST_RATIO, 1 + change),
    );
    for (let row = 0; row < sizes.length; row++) mean[row] *= ratios[factor.cells[row]];
  }
  return mean;
}

/** The excess that a share of all rows passes, of `excesses` that make up the tail's. */
function excessQuantile(excesses: Float64Array, share: number): number {
  const at = (own: number): number => bestConstant(excesses, 1 - own / TAIL.share);
  if (share >= FAR_TAIL.share) return at(share);
  const start = at(FAR_TAIL.share);
  const far = excesses.filter((excess) => excess > start);
  const scale = far.reduce((total, excess) => total + excess - start, 0) / (far.length || 1);
  const weight = FAR_TAIL.rows / (FAR_TAIL.rows + (excesses.length * share) / TAIL.share);
  return (1 - weight) * at(share) + weight * (start + scale * Math.log(FAR_TAIL.share / share));
}

/** One tail of the standardised rest, with a scale of its own in each row, as cold spells reach further in winter. Nothing if too few rows are in it. */
function tailOf(
  rest: Float64Array,
  side: Side,
  factors: readonly Factor[],
  train: Int32Array,
): Quantiles | undefined {
  const sign = signOf(side);
  const start = bestConstant(
    pick(rest, train).map((value) => sign * value),
    1 - TAIL.share,
  );
  const excesses = rest.map((value) => sign * value - start);
  const beyond = train.filter((row) => excesses[row] > 0);
  if (beyond.length < TAIL.fewest) return undefined;
  const scale = climaticSize(excesses, factors, beyond);
  const standard = new Float64Array(beyond).map((row) => excesses[row] / scale[row]);
  return (level) => {
    const excess = excessQuantile(standard, tailChance(level));
    return (row) => sign * (start + scale[row] * excess);
  };
}

function climateOf(y: Float64Array, factors: readonly Factor[], train: Int32Array): Quantiles {
  const mean = climaticMean(y, factors, train);
  const spread = climaticSize(
    y.map((value, row) => Math.abs(value - mean[row])),
    factors,
    train,
  );
  const rest = y.map((value, row) => (value - mean[row]) / spread[row]);
  const floor = rangeOf(pick(y, train))[0] >= 0 ? 0 : Number.NEGATIVE_INFINITY;
  const tails = new Map<Side, Quantiles | undefined>();
  function standardAt(level: number): (row: number) => number {
    const side = sideOf(level);
    const isInTail = tailChance(level) < TAIL.share;
    if (isInTail && !tails.has(side)) tails.set(side, tailOf(rest, side, factors, train));
    const tail = isInTail && tails.get(side);
    if (tail) return tail(level);
    const quantile = bestConstant(pick(rest, train), level);
    return () => quantile;
  }
  return (level) => {
    const standard = standardAt(level);
    return (row) => Math.max(floor, mean[row] + spread[row] * standard(row));
  };
}

/**
 * As {@link climatologyQuantiles}, for a climatology that knows the station, the hour and the time of year. Those set its
 * mean, its spread and the scale of each tail, and all rows share the quantiles of the standardised rest. It stays at 0
 * or above if the training rows do.
 */
export function seasonalQuantiles(
  observed: Numbers,
  splits: readonly Split[],
  levels: readonly number[],
  { time, station }: SeasonalOptions = {},
): Float64Array[] {
  const y = toNumbers(observed, "observed");
  checkLengths({ observed: y, time: time ?? y, station: station ?? y });
  const factorsFor = factorFinder(time && toNumbers(time, "time"), station && toNumbers(station, "station"));
  if (factorsFor(new Int32Array()).length === 0) return climatologyQuantiles(y, splits, levels);
  const columns = levels.map(() => blankColumn(y.length));
  for (const split of splits) {
    const { train, test } = checkSplit(split, y.length);
    const climate = climateOf(y, factorsFor(train), train);
    for (const [j, level] of levels.entries()) {
      const quantileAt = climate(checkLevel(level));
      for (const row of test) columns[j][row] = quantileAt(row);
    }
  }
  return columns;
}
