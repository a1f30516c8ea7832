import { checkLengths, type Numbers, TailcastError, toNumbers } from "@tailcast/core";

/** Checked copies of observations and their forecasts: finite, equally many, and at least one. */
export function toPairs(observed: Numbers, forecast: Numbers): [Float64Array, Float64Array] {
  const pairs = { observed: toNumbers(observed, "observed"), forecast: toNumbers(forecast, "forecast") };
  checkLengths(pairs);
  if (pairs.observed.length === 0) {
    throw new TailcastError("TOO_FEW_ROWS", "there is nothing to score; give at least one observation");
  }
  return [pairs.observed, pairs.forecast];
}
