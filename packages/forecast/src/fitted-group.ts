import {
  type Cases,
  type Distributions,
  deriveSeed,
  type FittedMethod,
  type ForecastMethod,
  guardPlugin,
  type MethodContext,
  rangeOf,
} from "@tailcast/core";
import { casesOf } from "./cases";
import type { GroupKey } from "./groups";
import type { Settings } from "./settings";
import type { ForecastTable } from "./table";
import { zeroToleranceOf } from "./variable";

/** What a group's training rows say about how to read any others. */
export interface Training {
  readonly rows: number;
  /** The least and the greatest predictor. */
  readonly range: readonly [number, number];
  readonly zeroTolerance?: number;
}

/** A group's training rows, ready for any method. */
export interface TrainingSet {
  readonly training: Training;
  readonly cases: Cases;
  readonly observed: Float64Array;
  readonly context: MethodContext;
}

export function contextOf({ variable, seed, levels, covariates }: Settings, key: GroupKey): MethodContext {
  return {
    variable,
    levels,
    covariateNames: covariates,
    seed: deriveSeed(seed, key.lead ?? "", key.station ?? ""),
  };
}

/** Turns a table of usable rows with observations into covariates. */
export function trainingSetOf(table: ForecastTable, settings: Settings, key: GroupKey): TrainingSet {
  const zeroTolerance = settings.variable === "precipitation" ? zeroToleranceOf(table) : undefined;
  const cases = casesOf(table, settings, zeroTolerance);
  return {
    training: { rows: table.rows, range: rangeOf(cases.predictor), zeroTolerance },
    cases,
    observed: table.obs as Float64Array,
    context: contextOf(settings, key),
  };
}

export function fitMethod(method: ForecastMethod, { cases, observed, context }: TrainingSet): FittedMethod {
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
