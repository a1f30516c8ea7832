import type { BandwidthProblem, Numbers } from "@tailcast/core";
import { checkLevel, toNumbers } from "@tailcast/core/internal";

/** A problem with checked, typed arrays. Those that are typed already are kept, as a fitter may know them. */
export function checkProblem({ x, y, level, fitter }: BandwidthProblem): BandwidthProblem {
  const typed = (values: Numbers, name: string): Float64Array =>
    values instanceof Float64Array ? values : toNumbers(values, name);
  return { x: typed(x, "x"), y: typed(y, "y"), level: checkLevel(level), fitter };
}
