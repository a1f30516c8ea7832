import { type Numbers, type Side, TailcastError } from "@tailcast/core";
import { checkChoice, checkLengths, isArrayLike, SIDES, signOf, toNumbers } from "@tailcast/core/internal";

/** A checked copy of observations: finite, and at least one. */
export function toObserved(observed: Numbers, name = "observed"): Float64Array {
  const y = toNumbers(observed, name);
  if (y.length > 0) return y;
  throw new TailcastError("TOO_FEW_ROWS", "there is nothing to score; give at least one observation");
}

/** A checked copy of a finite number for each observation. */
export function toForecast(observed: Float64Array, forecast: Numbers, name: string): Float64Array {
  const values = toNumbers(forecast, name);
  checkLengths({ observed, [name]: values });
  return values;
}

/** Checked copies of observations and their forecasts. */
export function toPairs(
  observed: Numbers,
  forecast: Numbers,
  name = "forecast",
): [Float64Array, Float64Array] {
  const y = toObserved(observed);
  return [y, toForecast(y, forecast, name)];
}

/** Throws unless every value is a probability. */
export function checkChances(values: Float64Array, name: string): void {
  const row = values.findIndex((value) => value < 0 || value > 1);
  if (row >= 0)
    throw new TailcastError("BAD_DATA", `${name}[${row}] is ${values[row]}; give a chance from 0 to 1`);
}

/** Returns an amount that forecasts are held against, or throws. */
export function checkThreshold(threshold: number): number {
  if (Number.isFinite(threshold)) return threshold;
  throw new TailcastError("BAD_OPTION", `threshold must be a finite number, not ${threshold}`);
}

/**
 * What makes an observation an event. A number is an amount that it lies above. `{ amount: 0, side: "below" }` is
 * frost, and `amount` may have a value for each observation. A tie is no event.
 */
export type EventThreshold = number | { readonly amount: number | Numbers; readonly side?: Side };

/** 1 for each observation that is an event, and 0 for the others. */
export function toEvents(observed: Float64Array, threshold: EventThreshold): Float64Array {
  const { amount, side = "above" } =
    typeof threshold === "object" && threshold !== null ? threshold : { amount: threshold };
  const sign = signOf(checkChoice<Side>(side, SIDES, "side"));
  const amounts = isArrayLike(amount)
    ? toForecast(observed, amount as Numbers, "amount")
    : new Float64Array(observed.length).fill(checkThreshold(amount as number));
  return observed.map((value, row) => +(sign * (value - amounts[row]) > 0));
}

/** Whether each observation is an event, as from {@link toEvents}, and a checked copy of its chance. */
export function toChancePairs(
  observed: Numbers,
  chance: Numbers,
  threshold: EventThreshold,
): [events: Float64Array, chances: Float64Array] {
  const [y, chances] = toPairs(observed, chance, "chance");
  checkChances(chances, "chance");
  return [toEvents(y, threshold), chances];
}
