import { type Cases, type FittedMethod, type ForecastMethod, quantilesOf } from "@tailcast/core";
import { allRows, pick, rowsWhere } from "@tailcast/core/internal";
import { sum } from "simple-statistics";
import { casesBetween, selectCases } from "../cases/cases";
import { selectTrainingData, type TrainingData } from "../cases/training-set";
import { fitMethod, forecastWith } from "../methods/checked-method";
import { inBlocks } from "../table/extract";
import { ERROR_LEVELS, type Uncertainty } from "./intervals";
import { type Jackknife, jackknifeOf } from "./jackknife";
import { yardstick } from "./yardstick";

/** Errors are kept at these ranks of the training forecasts, each averaged over a few neighbours. */
const RANKS = [0.001, 0.03, 0.1, 0.25, 0.5, 0.7, 0.85, 0.93, 0.97, 0.99, 0.999];
const NEIGHBOURS = 8;
/** An even sample of this many rows places those ranks closely enough, and is quick to sort. */
const MOST_RANKED = 8000;

/** The training rows whose forecasts lie at each of the ranks. */
function rowsAtRanks(sizes: Float64Array): Int32Array {
  const order = rowsWhere(sizes.length, (row) => row % Math.ceil(sizes.length / MOST_RANKED) === 0).sort(
    (a, b) => sizes[a] - sizes[b] || a - b,
  );
  const rows = RANKS.flatMap((rank) => {
    const first = Math.max(
      0,
      Math.min(order.length - NEIGHBOURS, Math.round(rank * order.length - NEIGHBOURS / 2)),
    );
    return Array.from({ length: NEIGHBOURS }, (_, i) => order[Math.min(order.length - 1, first + i)]);
  });
  return Int32Array.from(rows);
}

/** The quantiles of some cases at all the levels, level after level. */
function quantilesAtLevels(method: ForecastMethod, fitted: FittedMethod, ranked: Cases): Float64Array {
  const distributions = forecastWith(method, fitted, ranked);
  return Float64Array.from(ERROR_LEVELS.flatMap((level) => [...quantilesOf(distributions, level)]));
}

/** The mean over the neighbours at each rank, for one level of what `quantilesAtLevels` returns. */
function byRank(values: Float64Array, level = 0): number[] {
  return RANKS.map((_, rank) => {
    const start = (level * RANKS.length + rank) * NEIGHBOURS;
    return sum(Array.from(values.subarray(start, start + NEIGHBOURS), (value) => value / NEIGHBOURS));
  });
}

/** The quantiles of the ranked rows at all the levels, by a method and by the yardstick. */
export interface RankedQuantiles {
  readonly own: Float64Array;
  readonly yardstick: Float64Array;
}

/** What the fit to all rows says, against which its refits are held. It is plain data. */
export interface Baseline extends RankedQuantiles {
  readonly keyLevel: number;
  /** The size of each training row's forecast. */
  readonly sizes: Float64Array;
  readonly rankedRows: Int32Array;
}

/** Some training rows, with the sizes of their forecasts. */
interface Sized<Rows> {
  readonly rows: Rows;
  readonly sizes: Float64Array;
}

/** The yardstick knows nothing of a case but the size of its forecast. */
function bySize({ length, time }: Cases, sizes: Float64Array): Cases {
  return { length, predictor: sizes, covariates: [], time };
}

/** What a fit to some rows forecasts for the ranked ones, and what the yardstick does when it is fitted to the same. */
export function rankedQuantiles(
  method: ForecastMethod,
  fitted: FittedMethod,
  learned: Sized<TrainingData>,
  ranked: Sized<Cases>,
): RankedQuantiles {
  const other = fitMethod(yardstick, { ...learned.rows, cases: bySize(learned.rows.cases, learned.sizes) });
  return {
    own: quantilesAtLevels(method, fitted, ranked.rows),
    yardstick: quantilesAtLevels(yardstick, other, bySize(ranked.rows, ranked.sizes)),
  };
}

/** Forecasts are made a block at a time, so that memory does not grow with the rows. */
function sizesOf(method: ForecastMethod, fitted: FittedMethod, cases: Cases, level: number): Float64Array {
  const sizes = new Float64Array(cases.length);
  for (const rows of inBlocks(allRows(cases.length)))
    sizes.set(
      quantilesOf(forecastWith(method, fitted, casesBetween(cases, rows[0], rows[0] + rows.length)), level),
      rows[0],
    );
  return sizes;
}

export function baselineOf(method: ForecastMethod, fitted: FittedMethod, data: TrainingData): Baseline {
  const { cases, context } = data;
  const keyLevel = context.levels.reduce((a, b) => (Math.abs(b - 0.5) >= Math.abs(a - 0.5) ? b : a));
  const sizes = sizesOf(method, fitted, cases, keyLevel);
  const rankedRows = rowsAtRanks(sizes);
  const ranked = { rows: selectCases(cases, rankedRows), sizes: pick(sizes, rankedRows) };
  return { keyLevel, sizes, rankedRows, ...rankedQuantiles(method, fitted, { rows: data, sizes }, ranked) };
}

/**
 * How far a fit's quantiles may lie from the truth. Refitting the whole method gives their standard errors, those
 * of threshold, scale, tail and dry days together. Refits cannot show that a method assumes the wrong kind of tail,
 * so a yardstick that assumes little is fitted on the method's own forecasts, and its distance is kept too.
 */
export function uncertaintyFrom(
  baseline: Baseline,
  jackknife: Jackknife,
  runs: readonly RankedQuantiles[],
): Uncertainty {
  function errorsOf(key: keyof RankedQuantiles): number[][] {
    const variances = jackknife.variancesOf(runs.map((run) => run[key]));
    return ERROR_LEVELS.map((_, level) =>
      byRank(variances, level).map((variance) => Math.min(Number.MAX_VALUE, Math.sqrt(variance))),
    );
  }
  const shifts = baseline.yardstick.map((value, i) => value - baseline.own[i]);
  return {
    keyLevel: baseline.keyLevel,
    keys: byRank(pick(baseline.sizes, baseline.rankedRows)),
    errors: errorsOf("own"),
    yardstickErrors: errorsOf("yardstick"),
    yardstickShifts: ERROR_LEVELS.map((_, level) => byRank(shifts, level)),
  };
}

/** A single row cannot be shared out between refits. */
export function canRefit({ length }: Pick<Cases, "length">, refits: number): boolean {
  return refits > 0 && length > 1;
}

/** {@link uncertaintyFrom}, with all refits made here. */
export function uncertaintyOf(
  method: ForecastMethod,
  fitted: FittedMethod,
  data: TrainingData,
  refits: number,
): Uncertainty | undefined {
  if (!canRefit(data.cases, refits)) return undefined;
  const baseline = baselineOf(method, fitted, data);
  const { sizes, rankedRows } = baseline;
  const ranked = { rows: selectCases(data.cases, rankedRows), sizes: pick(sizes, rankedRows) };
  const jackknife = jackknifeOf(data.cases, data.context, refits);
  const runs = jackknife.refits.map((draw) => {
    const { rows, context } = draw();
    const part = { ...selectTrainingData(data, rows), context };
    return rankedQuantiles(method, fitMethod(method, part), { rows: part, sizes: pick(sizes, rows) }, ranked);
  });
  return uncertaintyFrom(baseline, jackknife, runs);
}
