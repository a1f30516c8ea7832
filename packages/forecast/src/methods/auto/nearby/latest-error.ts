import { type Cases, type MethodContext, type Nearby, sortedQuantile } from "@tailcast/core";
import { pick } from "@tailcast/core/internal";
import { regressionRows } from "../../parts/regression";
import { difference } from "../arithmetic";
import type { WorkingScale } from "../working-scale";

/** A live error is believed up to this many times as far from the median as all but this share of those in training are. */
const BELIEVED = { multiple: 2, share: 0.01 };

/** On the working scale; NaN in a row that has none. */
function latestErrors({ lastObserved, lastForecast }: Nearby, scale: WorkingScale): Float64Array {
  return difference(lastObserved.map(scale.to), lastForecast.map(scale.to));
}

/** The least and the greatest latest error that is believed. */
export function believedErrors(
  nearby: Nearby,
  scale: WorkingScale,
  context: MethodContext,
): [number, number] {
  const all = latestErrors(nearby, scale).filter(Number.isFinite);
  const errors = pick(all, regressionRows(all.length, context)).sort();
  const median = sortedQuantile(errors, 0.5);
  const distances = errors.map((error) => Math.abs(error - median)).sort();
  const reach = BELIEVED.multiple * sortedQuantile(distances, 1 - BELIEVED.share);
  return [median - reach, median + reach];
}

/** Tells whether a row's latest error is so far from those of training that a step leaves it out. */
export function disbeliefTest(
  { nearby }: Cases,
  believed: readonly [number, number] | undefined,
  scale: WorkingScale,
): (row: number) => boolean {
  if (!believed || !nearby) return () => false;
  const errors = latestErrors(nearby, scale);
  return (row) => errors[row] < believed[0] || errors[row] > believed[1];
}
