import type { FittedMethod, ForecastMethod } from "@tailcast/core";
import { selectCases } from "../cases/cases";
import type { TrainingData } from "../cases/training-set";
import { forecastWith } from "../methods/checked-method";
import { quantilesAt } from "../methods/quantiles-at";
import { withinBounds } from "../options/bounds";
import type { Settings } from "../options/settings";
import { meanOf } from "../table/columns";
import { binsOver } from "../table/plot-points";
import { rounded } from "./seen/profile";

/** These give a bin's mean quantile to a few percent, at a cost that does not grow with the data. */
const MOST_ROWS_PER_BIN = 40;

/** For each bin of the predictor, its mean and then the mean quantile at each of the model's levels. A bin without rows is empty. */
export type TrainingCurves = readonly (readonly number[])[];

function evenSample(rows: readonly number[]): Int32Array {
  const length = Math.min(rows.length, MOST_ROWS_PER_BIN);
  return Int32Array.from({ length }, (_, i) => rows[Math.floor(((i + 0.5) * rows.length) / length)]);
}

/** What a fit forecasts for the rows that it learned from. A model keeps no ensembles, so it cannot work this out later. */
export function trainingCurvesOf(
  method: ForecastMethod,
  fitted: FittedMethod,
  { cases, context }: TrainingData,
  settings: Settings,
): TrainingCurves {
  const bins = binsOver(cases.predictor).map(evenSample);
  const sample = selectCases(cases, Int32Array.from(bins.flatMap((rows) => [...rows])));
  const distributions = withinBounds(forecastWith(method, fitted, sample), settings);
  const columns = [sample.predictor, ...quantilesAt(distributions, context.levels)];
  let end = 0;
  return bins.map(({ length }) => {
    if (length === 0) return [];
    end += length;
    const means = columns.map((column) => rounded(meanOf(column.subarray(end - length, end))));
    return means.every(Number.isFinite) ? means : [];
  });
}
