import { type Cases, type Distributions, type ForecastTable, sortedQuantile } from "@tailcast/core";
import { traitsOf } from "@tailcast/core/internal";
import type { GroupModel, Model } from "./model";
import { CLIMATE_LEVELS, climateFinder } from "./seen/climate";

/** The places among the climate's levels of 0.1, 0.5 and 0.9. */
const [LOW, MIDDLE, HIGH] = [0.1, 0.5, 0.9].map((level) => CLIMATE_LEVELS.indexOf(level));
/** A forecast all but rules out what lies beyond its quantiles at these levels. */
const [LOWER_LEVEL, UPPER_LEVEL] = [0.01, 0.99];
/** Members that run low on average do so by up to about this many times as much in their worst season. */
const SEASONAL_BIAS = 2;
/** Forecasts of low flow are so sharp that a slight correction passes their 0.01-quantile. This share of the climate's range is slight. */
const SLIGHT = 0.1;

/**
 * Tell whether a row's forecast all but rules out the median of its members, although that is high, or low, for the
 * climate of training. Either that of all stations counts, or the station's own if its record has every level.
 */
export function contradictionTests(
  { settings }: Model,
  { seen }: GroupModel,
  { station }: ForecastTable,
  { ensemble }: Cases,
  distributions: Distributions,
): Record<"isBelowEnsemble" | "isAboveEnsemble", (row: number) => boolean> {
  const pooled = seen?.climate?.pooled ?? [];
  if (!ensemble || pooled.length <= HIGH)
    return { isBelowEnsemble: () => false, isAboveEnsemble: () => false };

  const find = climateFinder(seen, new Set(station?.codes).size);
  const limits = (station?.names ?? [undefined]).map((name) => {
    const { year = [] } = find(name) ?? {};
    const own = year.length === CLIMATE_LEVELS.length ? year : pooled;
    return { low: Math.max(own[LOW], pooled[LOW]), high: Math.min(own[HIGH], pooled[HIGH]) };
  });
  const limitsAt = (row: number): (typeof limits)[number] => limits[station?.codes[row] ?? 0];
  const medianAt = (row: number): number => sortedQuantile(ensemble.sorted(row), 0.5);
  // A valley's gauge is far warmer than its grid cell all winter. To correct that is no contradiction.
  const bias = Math.max(0, pooled[MIDDLE] - (seen?.forecasts?.mean ?? pooled[MIDDLE]));
  const allowance = SEASONAL_BIAS * bias + SLIGHT * (pooled[MIDDLE] - pooled[LOW]);
  const { hasDryDays } = traitsOf(settings.variable);
  return {
    isBelowEnsemble(row) {
      const { high } = limitsAt(row);
      if (ensemble.max[row] <= high) return false;
      const bound = distributions.quantile(row, UPPER_LEVEL);
      return bound < ensemble.max[row] && Math.max(high, bound) < medianAt(row);
    },
    isAboveEnsemble(row) {
      const { low } = limitsAt(row);
      // The median is at least the mean of the lowest quarter, which spares most rows a sort.
      if (hasDryDays || (ensemble.lowerMean && ensemble.lowerMean[row] > low)) return false;
      const median = medianAt(row);
      return median < low && median + allowance < distributions.quantile(row, LOWER_LEVEL);
    },
  };
}
