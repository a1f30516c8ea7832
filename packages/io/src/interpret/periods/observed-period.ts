import type { Settled } from "../columns/settle-columns";
import { type Coverage, LONGEST_STEP, statedFor } from "./coverage";
import { stepOf, timesByStation } from "./steps";

/** With fewer times than this, a station's own gaps say less than those of all. */
const LEAST_TIMES = 10;

/** For each row, the step of its station's series; NaN if that is over a day, or cannot be told. */
export function observedSteps({ table }: Settled, time: Float64Array): Float64Array {
  const series = timesByStation(table, time);
  const ofAll = stepOf(series);
  const steps = series.map((times) => (times.length < LEAST_TIMES ? ofAll : stepOf([times])));
  return time.map((_, row) => {
    const step = steps[table.station?.codes[row] ?? 0];
    return step <= LONGEST_STEP ? step : Number.NaN;
  });
}

/** What each observation covers: as the option or the file states, or else, for amounts, the step up to it. */
export function observedCoverage(
  observed: Settled,
  steps: Float64Array,
  isAmount: boolean,
  obsPeriod: number | undefined,
): Coverage {
  const step = steps.reduce(
    (least, hours) => (hours < least || Number.isNaN(least) ? hours : least),
    Number.NaN,
  );
  if (obsPeriod !== undefined) return { hours: steps.map(() => obsPeriod), basis: "option", step };
  const stated = statedFor(observed, "hours");
  if (stated) return { hours: stated, basis: "file", step };
  return { hours: isAmount ? steps : steps.map(() => Number.NaN), basis: "data", step };
}
