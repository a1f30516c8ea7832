import type { Noted, Numbers } from "@tailcast/core";
import { ignoredOptions, withRemarks } from "@tailcast/core/internal";
import { mean, sum } from "simple-statistics";
import { type DayOptions, sumByDay } from "./days";
import { studentCritical, studentTwoSided } from "./student";

/** Lazarus, Lewis, Stock and Watson (2018) take 0.4 T^⅔ cosines, trading size against power. */
const COSINES_FACTOR = 0.4;
/** Fewer are taken where an AR(1) fit says that the variance would be low by more than this share. */
const MOST_BIAS = 0.1;
/** Differences below this share of the losses are rounding. */
const ROUNDING = 1e-12;
/** The interval holds the differences that a test at this level would not reject. */
const SIGNIFICANCE = 0.05;

/** The outcome of a test of equal expected loss. */
export interface DieboldMariano extends Noted {
  /** The mean loss per row of the first forecast less the second's: below 0, the first is better. */
  readonly difference: number;
  /** 95%, on the difference. It leaves out 0 exactly when the p-value is under 0.05. A single day leaves it unbounded. */
  readonly interval: readonly [number, number];
  readonly statistic: number;
  readonly degreesOfFreedom: number;
  /** Two-sided. */
  readonly pValue: number;
}

function cosineCount(centred: Float64Array): number {
  const days = centred.length;
  let squares = 0;
  let products = 0;
  for (let t = 0; t < days; t++) {
    squares += centred[t] ** 2;
    if (t > 0) products += centred[t] * centred[t - 1];
  }
  const usual = COSINES_FACTOR * days ** (2 / 3);
  // An AR(1) spectrum falls by ρλ²/(1 − ρ)² near 0, and λ² averages (πν/T)²/3 over ν cosines.
  const rho = products / squares;
  const safe = rho > 0 ? ((days * (1 - rho)) / Math.PI) * Math.sqrt((3 * MOST_BIAS) / rho) : usual;
  return Math.max(1, Math.floor(Math.min(usual, safe)));
}

function longRunVariance(centred: Float64Array, cosines: number): number {
  const days = centred.length;
  let squares = 0;
  for (let j = 1; j <= cosines; j++) {
    const step = (Math.PI * j) / days;
    const twice = 2 * Math.cos(step);
    let previous = Math.cos(step / 2);
    let current = previous;
    let projection = 0;
    for (let t = 0; t < days; t++) {
      projection += centred[t] * current;
      const next = twice * current - previous;
      previous = current;
      current = next;
    }
    squares += projection * projection;
  }
  return (2 * squares) / (days * cosines);
}

/**
 * Satterthwaite's degrees of freedom. At a high level the variance rests on a few spells of exceedances, and
 * is less sure than its count of cosines says: 1/ν gains the excess kurtosis over twice the independent days.
 */
function effectiveFreedom(centred: Float64Array, cosines: number, longRun: number): number {
  const days = centred.length;
  const variance = mean(Array.from(centred, (value) => value ** 2));
  if (variance === 0) return cosines;
  const kurtosis = mean(Array.from(centred, (value) => (value ** 2 / variance) ** 2));
  const independentDays = days * Math.min(1, variance / longRun);
  return Math.max(1, Math.round(1 / (1 / cosines + Math.max(0, kurtosis - 3) / (2 * independentDays))));
}

/**
 * The Diebold–Mariano test of whether two forecasts have the same expected loss.
 *
 * The differences are summed by day, giving d₁ … d_T. Their long-run variance Ω is the mean of Λⱼ² over
 * j = 1 … ν, with Λⱼ = √(2/T) Σ d_t cos(πj(t − ½)/T). A mean of squares cannot be negative, and
 * √T · mean(d) / √Ω follows Student's t with at most ν degrees of freedom, which allows for the error in Ω.
 * Identical forecasts, or a single day, give a statistic of 0 and a p-value of 1.
 */
export function dieboldMariano(first: Numbers, second: Numbers, options: DayOptions = {}): DieboldMariano {
  const [a, b] = sumByDay([first, second], options.days);
  const daily = a.map((loss, t) => (Math.abs(loss - b[t]) <= ROUNDING * Math.abs(loss) ? 0 : loss - b[t]));
  const total = sum(Array.from(daily));
  const centred = daily.map((value) => value - total / daily.length);
  const cosines = cosineCount(centred);
  const variance = longRunVariance(centred, cosines);
  const statistic = total === 0 || daily.length < 2 ? 0 : total / Math.sqrt(daily.length * variance);
  const degreesOfFreedom = effectiveFreedom(centred, cosines, variance);
  const pValue = studentTwoSided(statistic, degreesOfFreedom);
  const difference = total / first.length;
  const reach =
    daily.length < 2
      ? Number.POSITIVE_INFINITY
      : (studentCritical(SIGNIFICANCE, degreesOfFreedom) * Math.sqrt(daily.length * variance)) / first.length;
  const interval = [difference - reach, difference + reach] as const;
  const test: DieboldMariano = { difference, interval, statistic, degreesOfFreedom, pValue };
  return withRemarks(test, ignoredOptions("dieboldMariano", options, ["days"]));
}
