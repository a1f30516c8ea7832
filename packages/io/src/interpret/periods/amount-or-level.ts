import type { Variable } from "@tailcast/core";
import { rangeOf, traitsOf } from "@tailcast/core/internal";
import { sampleForecasts, typicalSize } from "../amounts/sample";
import type { Settled } from "../columns/settle-columns";
import { LONGEST_STEP } from "./coverage";
import { timeStep } from "./steps";

/** Rain is zero at least this often, even by the day; wind and rivers seldom are. */
const DRY_SHARE = 0.1;

/** Values further below zero than this share of the greatest are no packing noise. */
const NEGATIVE_SHARE = 0.1;

function sampleOf(columns: readonly Float64Array[]): number[] {
  return Array.from(sampleForecasts(columns).centres).filter(Number.isFinite);
}

/** What the options and the files say of it. */
function asStated(variable: Variable | undefined, sides: readonly Settled[]): boolean | undefined {
  const statistic = sides.find(({ stated }) => stated.statistic)?.stated.statistic;
  if (statistic) return statistic === "sum";
  const units = sides.flatMap(({ forecastUnit, obsUnit }) => [forecastUnit, obsUnit]);
  const kind = units.find((unit) => unit?.value.kind)?.value.kind;
  if (kind && kind !== "depth") return false;
  // A depth is rain by default, but that of an unknown variable may be of snow or of a river.
  return variable || kind ? traitsOf(variable).isSummed : undefined;
}

/**
 * Whether values are amounts, which add up over time as rain does, or levels such as a temperature. If nothing states
 * it, finer observations show it: amounts are often zero, and only their sums reach the size of the forecasts.
 */
export function isAmount(
  cases: Settled,
  columns: readonly Float64Array[],
  observed: Settled | undefined,
  variable: Variable | undefined,
): boolean {
  const stated = asStated(variable, observed ? [cases, observed] : [cases]);
  if (stated !== undefined) return stated;
  const [forecasts, obs] = [columns, observed?.table.obs ? [observed.table.obs] : []].map(sampleOf);
  const [least, most] = rangeOf([...forecasts, ...obs]);
  if (least < -NEGATIVE_SHARE * most) return false;
  const parts = observed
    ? Math.min(timeStep(cases.table) || LONGEST_STEP, LONGEST_STEP) / timeStep(observed.table)
    : 1;
  if (!(parts > 1)) return variable === undefined;
  const isOftenDry = obs.filter((value) => value === 0).length >= DRY_SHARE * obs.length;
  return isOftenDry || typicalSize(forecasts) > Math.sqrt(parts) * typicalSize(obs);
}
