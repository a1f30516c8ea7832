import type { Cases, Columns, DryDayModel, FittedMethod } from "@tailcast/core";
import {
  guardPlugin,
  noted,
  pick,
  remarksOf,
  rowsWhere,
  savedFields,
  traitsOf,
} from "@tailcast/core/internal";
import { mixDryDays } from "@tailcast/pointmass";
import { selectCases } from "../../cases/cases";
import type { MethodOptions } from "../../options/options";
import type { RestorableMethod } from "./built-in";
import { dryDaysOf } from "./estimators";
import { type Fallback, IGNORING, withFallback } from "./fallback";

/** What the chance of a dry day depends on. */
export interface DryCovariates {
  readonly description: string;
  of(cases: Cases): Columns;
  /** Holds back the chances of a fit that may be too sure. */
  steady?(chances: Float64Array, cases: Cases): Float64Array;
}

/** The paper's covariate for the chance of a dry day. */
export const zeroMembers: DryCovariates = {
  description: "the number of members at zero, or without members in the predictor",
  of: ({ ensemble, predictor }) => [ensemble?.zeros ?? predictor],
};

const ANY_WET_DAY: Fallback = {
  ...IGNORING,
  outcome: ", in which the forecast sets only the chance of a dry day",
};

/** For precipitation, fits the method to the wet days and mixes in a chance of a dry one. `simpler` are tried first on too few rows. */
export function withDryDays(
  method: RestorableMethod,
  covariates: DryCovariates,
  options: MethodOptions,
  simpler: readonly Fallback[] = [],
): RestorableMethod {
  const estimator = dryDaysOf(options);
  const guard = guardPlugin("dry-day model", estimator);
  const onAllRows = withFallback(method, "rows", [...simpler, IGNORING]);
  const onWetDays = withFallback(method, "wet days", [...simpler, ANY_WET_DAY]);
  // A plugin that changes its input must not spoil the cases.
  const inputsOf = (cases: Cases): Columns => covariates.of(cases).map((column) => column.slice());

  function mix(dry: DryDayModel, wet: FittedMethod): FittedMethod {
    guard.require(typeof dry?.predict === "function", "return an object with a predict() method");
    function chances(cases: Cases): Float64Array {
      const fitted = guard.chances("predict()", cases.length, () => dry.predict(inputsOf(cases)));
      return covariates.steady?.(fitted, cases) ?? fitted;
    }
    return Object.freeze<FittedMethod>({
      ...noted(remarksOf(dry, wet)),
      parts: [`dry days: ${estimator.name} in ${covariates.description}`, ...(wet.parts ?? [])],
      predict: (cases) => mixDryDays(chances(cases), wet.predict(cases)),
      toJSON: () => ({ dry: guard.save(dry), wet: wet.toJSON?.() ?? null }),
    });
  }

  return {
    name: method.name,
    fit(cases, observed, context) {
      if (!traitsOf(context.variable).hasDryDays) return onAllRows.fit(cases, observed, context);
      const wetRows = rowsWhere(cases.length, (row) => observed[row] > 0);
      const isDry = observed.map((value) => (value <= 0 ? 1 : 0));
      const dry = guard.run(() => estimator.fit({ x: inputsOf(cases), y: isDry }));
      return mix(dry, onWetDays.fit(selectCases(cases, wetRows), pick(observed, wetRows), context));
    },
    restore(saved, context) {
      if (!traitsOf(context.variable).hasDryDays) return onAllRows.restore(saved, context);
      const fields = savedFields(saved, method.name);
      const dry = guard.restore(() => estimator.restore?.(fields.value("dry")));
      return mix(dry, onWetDays.restore(fields.value("wet"), context));
    },
  };
}
