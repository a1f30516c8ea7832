import type { Variable } from "@tailcast/core";
import {
  DEFAULT_VARIABLE,
  isExtreme,
  packingNoise,
  parseUnit,
  rangeOf,
  UNKNOWN_VARIABLE,
  variableOfKind,
} from "@tailcast/core/internal";
import type { ReadOptions } from "../options/read-options";
import type { Remarks } from "../raw/remarks";
import { isQuantile } from "../spelling/column-names";
import { clip, takeDifferences } from "./amounts/differences";
import { settleTotals } from "./amounts/running-totals";
import { sampleForecasts } from "./amounts/sample";
import type { Settled } from "./columns/settle-columns";
import { forecastColumns, withTable } from "./draft";
import { isBeforeStatistics } from "./memory/format-3";
import type { Forecasts } from "./observations/join";
import { forecastCoverage } from "./periods/forecast-period";
import { forecastStatistic, hasPeriod, observedStatistic, usualStatistic } from "./periods/statistic";

/** Values further below zero than this share of the greatest are no packing noise. */
const NEGATIVE_SHARE = 0.1;

/** Separate observations, and the leads of all rows where the cases are a shard's. */
export interface Surroundings {
  readonly observed?: Settled;
  readonly leads?: readonly number[];
}

/** Forecasts of one step each. Differences of totals are yet to be clipped at the `floor`, if they have one. */
export type Steps = Omit<Forecasts, "columns"> & { readonly floor?: number };

/** The forecasts that should be of the observations' size, as high quantiles and foreign predictors need not be. */
export function centralForecasts({ table, forecastNames }: Settled, predictor?: string): Float64Array[] {
  const central = forecastNames.filter((name) => !isQuantile(name) && name !== predictor);
  return forecastColumns(table, table.members.length > 0 ? [] : central);
}

/** The variable that is named, or else that of the unit, or else rain, unless the files or the sign of the forecasts rule that out. */
function variableOf(
  cases: Settled,
  { obsUnit, stated }: Settled,
  { variable, predictor }: ReadOptions,
): Variable {
  const shown = variable ?? variableOfKind(cases.forecastUnit?.value.kind ?? obsUnit?.value.kind);
  if (shown) return shown;
  const [least, most] = rangeOf(sampleForecasts(centralForecasts(cases, predictor)).centres);
  const isOfLevels = stated.obsStatistic === "mean" || isExtreme(stated.obsStatistic);
  return isOfLevels || least < -NEGATIVE_SHARE * most ? UNKNOWN_VARIABLE : DEFAULT_VARIABLE;
}

/** Settles the statistics and what each row covers, and turns running totals into amounts per step. */
export function settleSteps(
  given: Settled,
  { observed = given, leads }: Surroundings,
  options: ReadOptions,
  remarks: Remarks,
): Steps {
  const { model } = options;
  const { forecastUnit, stated } = given;
  const variable = variableOf(given, observed, options);
  const statistic = forecastStatistic(
    given,
    usualStatistic(given, observed, variable, options),
    options,
    remarks,
  );
  const obsStatistic = observedStatistic(observed, statistic.value, options);
  const forecasts = forecastColumns(given.table, given.forecastNames);
  const scale = forecastUnit ? forecastUnit.value.scale / parseUnit(model?.units ?? "").scale : 1;
  const trainingNoise = packingNoise(model?.groups.map(({ range }) => range) ?? []) / scale;
  // Each of two totals may be off by its packing.
  const noise = Math.max(trainingNoise, 2 * (stated.totals?.precision ?? 0));
  const { cases, isTotal } = settleTotals(
    given,
    forecasts,
    options,
    { noise, isSum: statistic.value === "sum" },
    remarks,
  );
  const situation = { hasPeriod: isTotal || hasPeriod(statistic), isTotal, leads };
  const coverage = forecastCoverage(cases, situation, options, remarks);
  const steps = { cases, coverage, variable, statistic, obsStatistic, isTotal };
  if (!isTotal) return steps;
  const isSummed = coverage.windows !== undefined && statistic.value === "sum" && !isBeforeStatistics(model);
  const { marks, floor } = takeDifferences(
    cases,
    forecasts,
    { hours: coverage.hours, noise, isSummed },
    remarks,
  );
  if (!isSummed) clip(forecasts, floor);
  return { ...steps, cases: withTable(cases, { marks }), floor };
}
