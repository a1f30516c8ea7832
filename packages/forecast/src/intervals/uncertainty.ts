import {
  type Cases,
  type FittedMethod,
  type ForecastMethod,
  pick,
  quantilesOf,
  rowsWhere,
} from "@tailcast/core";
import { sum } from "simple-statistics";
import { selectCases } from "../cases/cases";
import type { TrainingData } from "../cases/training-set";
import { fitMethod, forecastWith } from "../methods/checked-method";
import { ERROR_LEVELS, type Uncertainty } from "./intervals";
import { jackknifeVariances } from "./jackknife";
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

/**
 * How far a fit's quantiles may lie from the truth. Refitting the whole method gives their standard errors, those
 * of threshold, scale, tail and dry days together. Refits cannot show that a method assumes the wrong kind of tail,
 * so a yardstick that assumes little is fitted on the method's own forecasts, and its distance is kept too.
 */
export function uncertaintyOf(
  method: ForecastMethod,
  fitted: FittedMethod,
  data: TrainingData,
  refits: number,
): Uncertainty | undefined {
  const { cases, context } = data;
  if (refits === 0 || cases.length < 2) return undefined;
  const keyLevel = context.levels.reduce((a, b) => (Math.abs(b - 0.5) >= Math.abs(a - 0.5) ? b : a));
  const sizes = quantilesOf(forecastWith(method, fitted, cases), keyLevel);
  const rows = rowsAtRanks(sizes);

  function measure(
    own: ForecastMethod,
    whole: FittedMethod,
    ownData: TrainingData,
  ): { quantiles: Float64Array; errors: number[][] } {
    const ranked = selectCases(ownData.cases, rows);
    const variances = jackknifeVariances(ownData, refits, (part) =>
      quantilesAtLevels(own, fitMethod(own, part), ranked),
    );
    return {
      quantiles: quantilesAtLevels(own, whole, ranked),
      errors: ERROR_LEVELS.map((_, level) =>
        byRank(variances, level).map((variance) => Math.min(Number.MAX_VALUE, Math.sqrt(variance))),
      ),
    };
  }

  const onForecasts = {
    ...data,
    cases: { length: cases.length, predictor: sizes, covariates: [], time: cases.time },
  };
  const own = measure(method, fitted, data);
  const other = measure(yardstick, fitMethod(yardstick, onForecasts), onForecasts);
  const shifts = other.quantiles.map((value, i) => value - own.quantiles[i]);
  return {
    keyLevel,
    keys: byRank(pick(sizes, rows)),
    errors: own.errors,
    yardstickErrors: other.errors,
    yardstickShifts: ERROR_LEVELS.map((_, level) => byRank(shifts, level)),
  };
}
