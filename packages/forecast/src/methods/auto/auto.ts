import type { Cases, MethodContext } from "@tailcast/core";
import { savedFields, traitsOf, VARIABLES } from "@tailcast/core/internal";
import type { MethodOptions } from "../../options/options";
import type { BuiltIn, RestorableMethod } from "../parts/built-in";
import { withFallback } from "../parts/fallback";
import { thresholdShares } from "../parts/threshold-method";
import { scaledWithDryDays } from "../scaled";
import { restoreBlended } from "./blended";
import { fitSteps } from "./fit-steps";
import { restoreSteps } from "./steps";

/** Another variable may follow a lone predictor along any curve, which a regression would only blur. */
function isLonePredictor(cases: Cases, { variable }: MethodContext): boolean {
  const { ensemble, spread, covariates, station, nearby } = cases;
  return (
    traitsOf(variable).isUnknown === true &&
    !ensemble &&
    !spread &&
    !nearby &&
    covariates.length === 0 &&
    new Set(station).size < 2
  );
}

/** `scaled` forecasts alone where a regression has nothing to add, as also where all observations are the same. */
function autoMethod(options: MethodOptions): RestorableMethod {
  const alone = scaledWithDryDays(options);
  return {
    name: "auto",
    limitsOutliersOf: VARIABLES.filter((variable) => !traitsOf(variable).isUnknown),
    usesNearby: true,
    fit: (cases, observed, context) =>
      isLonePredictor(cases, context) || observed.every((value) => value === observed[0])
        ? alone.fit(cases, observed, context)
        : fitSteps(cases, observed, context, options),
    restore(saved, context) {
      const fields = savedFields(saved, "auto");
      if (fields.has("inner")) return restoreBlended(options)(saved, context);
      return fields.has("logistic") ? restoreSteps(saved, context, options) : alone.restore(saved, context);
    },
  };
}

/**
 * Tailcast's default. A regression gives each case a logistic distribution, from the ensemble, season, hour, station
 * and covariates. The rows nearby correct it where they pay, and so does a network. `scaled` then gives the errors their shape.
 * Last, the nearest model is fitted in which no quantile falls when a forecast rises.
 */
export const auto: BuiltIn = {
  make: (options) => withFallback(autoMethod(options)),
  optionShares: (options, situation) => ({ ...thresholdShares(options, situation), predictor: 1 }),
};
