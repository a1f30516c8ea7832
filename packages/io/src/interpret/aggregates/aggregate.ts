import type { Statistic } from "@tailcast/core";
import { HOUR, hourOf, pick } from "@tailcast/core/internal";
import type { ModelLike, ReadOptions } from "../../options/read-options";
import type { Remarks } from "../../raw/remarks";
import { dropRepeats } from "../cases/repeats";
import type { Settled } from "../columns/settle-columns";
import { withTable } from "../draft";
import { isBeforeStatistics } from "../memory/format-3";
import { type Coverage, statedFor } from "../periods/coverage";
import { observedSteps } from "../periods/observed-period";
import { overAreas } from "./area-means";
import { overWindows } from "./window-sums";

/** Forecasts, and what each row covers. */
interface Covered {
  readonly cases: Settled;
  readonly coverage: Coverage;
}

function trainedHours({ groups }: ModelLike): number[] {
  return groups.flatMap(({ seen }) => (seen as { hours?: number[] } | undefined)?.hours ?? []);
}

function observedHours(observed: Settled, shift: number): Iterable<number> {
  const endsAfter = statedFor(observed, "endsAfter");
  return observed.table.time?.map((at, row) => hourOf(at + (shift + (endsAfter?.[row] ?? 0)) * HOUR)) ?? [];
}

/** The hours of the day at which a window can be forecast or verified. */
function usefulHours(observed: Settled | undefined, { model, shiftObs = 0 }: ReadOptions): Set<number> {
  return new Set(model ? trainedHours(model) : observed && observedHours(observed, shiftObs));
}

/** The forecasts over the areas, if there are any. */
export function forecastsOverAreas(
  { cases, coverage }: Covered,
  { areas }: ReadOptions,
  remarks: Remarks,
): Covered {
  const { hours, windows } = coverage;
  const { cases: means, rows } = areas ? overAreas(cases, areas, hours, remarks) : { cases, rows: undefined };
  if (!rows) return { cases, coverage };
  return {
    cases: means,
    coverage: {
      ...coverage,
      hours: pick(hours, rows),
      windows: windows && { ...windows, lengths: pick(windows.lengths, rows) },
    },
  };
}

/** The forecasts over their windows in time, if they have any. */
export function forecastsOverWindows(
  { cases, coverage }: Covered,
  { observed, ...statistics }: { statistic: Statistic; obsStatistic: Statistic; observed?: Settled },
  options: ReadOptions,
  remarks: Remarks,
): Covered {
  if (!coverage.windows) return { cases, coverage };
  const { lengths, basis } = coverage.windows;
  const endHours = usefulHours(observed, options);
  const plan = {
    hours: coverage.hours,
    lengths,
    endHours,
    ...statistics,
    isWithinRuns: isBeforeStatistics(options.model),
    isFromRunStart: options.model !== undefined,
  };
  const { cases: sums, rows } = overWindows(cases, plan, remarks);
  return { cases: sums, coverage: { ...coverage, basis, hours: rows ? pick(lengths, rows) : lengths } };
}

/** Observations from files of their own, over the areas. */
export function observationsOverAreas(all: Settled, { areas }: ReadOptions, remarks: Remarks): Settled {
  if (!areas || !all.table.time || !all.table.obs) return all;
  const period = statedFor(all, "hours") ?? observedSteps(all);
  const distinct = dropRepeats(withTable(all, { period, lead: undefined }), remarks);
  return overAreas(distinct, areas, distinct.table.period as Float64Array, remarks).cases;
}
