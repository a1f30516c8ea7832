import {
  type Cases,
  type Distributions,
  type FittedMethod,
  type ForecastMethod,
  guardPlugin,
} from "@tailcast/core";
import type { Lesson } from "../cases/training-data";

export function fitMethod(method: ForecastMethod, { cases, observed, context }: Lesson): FittedMethod {
  const guard = guardPlugin("method", method);
  const fitted = guard.run(() => method.fit(cases, observed.slice(), context));
  guard.require(typeof fitted?.predict === "function", "return an object with a predict() method");
  return fitted;
}

/** A fitted method's forecasts, with every quantile checked. */
export function forecastWith(method: ForecastMethod, fitted: FittedMethod, cases: Cases): Distributions {
  const guard = guardPlugin("method", method);
  const distributions = guard.run(() => fitted.predict(cases));
  guard.require(distributions?.length === cases.length, "return one distribution per case");
  return {
    length: cases.length,
    dry: distributions.dry,
    note: (row, level) => distributions.note?.(row, level),
    quantile(row, level) {
      const value = guard.run(() => distributions.quantile(row, level));
      if (!Number.isFinite(value))
        guard.require(false, `return a finite quantile at level ${level}, not ${value}`);
      return value;
    },
  };
}
