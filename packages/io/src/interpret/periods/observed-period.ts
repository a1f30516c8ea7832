import { blankColumn, rowsWhere } from "@tailcast/core/internal";
import type { Settled } from "../columns/settle-columns";
import { type Coverage, LONGEST_STEP, statedFor } from "./coverage";
import { isEven, stepOf, timesByStation } from "./steps";

/** With fewer times than this, a station's own gaps say less than those of all. */
const LEAST_TIMES = 10;

/**
 * For each row, the step of its station's series; NaN if that is over a day, or cannot be told. Times with no value
 * show the step too, unless the values that are present come evenly at a longer one.
 */
export function observedSteps({ table }: Settled): Float64Array {
  const { time, obs, rows } = table;
  if (!time) return blankColumn(rows);
  const present = rowsWhere(rows, (row) => !Number.isNaN(obs?.[row]));
  const series = timesByStation(table, time);
  const filled = timesByStation(table, time, present);
  const ofAll = stepOf(series);
  const steps = series.map((times, code) => {
    if (times.length < LEAST_TIMES) return ofAll;
    return stepOf([filled[code].length >= LEAST_TIMES && isEven(filled[code]) ? filled[code] : times]);
  });
  return time.map((_, row) => {
    const step = steps[table.station?.codes[row] ?? 0];
    return step <= LONGEST_STEP ? step : Number.NaN;
  });
}

/** What each observation covers: as the option or the file states, or else, if it has a period, the step up to it. */
export function observedCoverage(
  observed: Settled,
  steps: Float64Array,
  hasPeriod: boolean,
  obsPeriod: number | undefined,
): Coverage {
  const step = steps.reduce(
    (least, hours) => (hours < least || Number.isNaN(least) ? hours : least),
    Number.NaN,
  );
  if (obsPeriod !== undefined) return { hours: steps.map(() => obsPeriod), basis: "option", step };
  const stated = statedFor(observed, "hours");
  if (stated) return { hours: stated, basis: "file", step };
  return { hours: hasPeriod ? steps : steps.map(() => Number.NaN), basis: "data", step };
}
