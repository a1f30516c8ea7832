import type { Numbers } from "@tailcast/core";
import { blankColumn, checkLevel, pick, toNumbers } from "@tailcast/core/internal";
import { bestConstant } from "../constant-forecast";
import { type EventThreshold, toEvents } from "../pairs";
import { checkSplit, type Split } from "./split";

/** The reference for skill: each split's test rows get the type 1 quantiles of its training rows. It gives a column per level, with NaN in rows that no split tests. */
export function climatologyQuantiles(
  observed: Numbers,
  splits: readonly Split[],
  levels: readonly number[],
): Float64Array[] {
  const y = toNumbers(observed, "observed");
  const columns = levels.map(() => blankColumn(y.length));
  for (const split of splits) {
    const { train, test } = checkSplit(split, y.length);
    const learned = pick(y, train);
    for (const [j, level] of levels.entries()) {
      const quantile = bestConstant(learned, checkLevel(level));
      for (const row of test) columns[j][row] = quantile;
    }
  }
  return columns;
}

/** As {@link climatologyQuantiles}, with the share of the training rows that were beyond a threshold. */
export function climatologyChances(
  observed: Numbers,
  splits: readonly Split[],
  threshold: EventThreshold,
): Float64Array {
  const y = toEvents(toNumbers(observed, "observed"), threshold);
  const chances = blankColumn(y.length);
  for (const split of splits) {
    const { train, test } = checkSplit(split, y.length);
    const events = train.reduce((count, row) => count + y[row], 0);
    for (const row of test) chances[row] = events / train.length;
  }
  return chances;
}
