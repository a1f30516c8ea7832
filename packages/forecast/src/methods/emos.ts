import type { FittedMethod } from "@tailcast/core";
import type { BuiltIn } from "./parts/built-in";
import { withFallback } from "./parts/fallback";
import { fitRegression, type Regression, restoreRegression } from "./parts/regression";

function fittedEmos({ description, forecast, save }: Regression): FittedMethod {
  return Object.freeze({ parts: [description], predict: forecast, toJSON: save });
}

/**
 * Ensemble model output statistics: a logistic distribution by maximum likelihood, with its location linear in
 * the ensemble mean and its log scale in the log spread. Rain, wind and flow are taken on square roots, censored at 0.
 */
export const emos: BuiltIn = {
  make: () =>
    withFallback({
      name: "emos",
      fit: (cases, observed, context) => fittedEmos(fitRegression(cases, observed, context)),
      restore: (saved, context) => fittedEmos(restoreRegression(saved, context)),
    }),
  optionShares: (_options, { hasMembers }) => ({ predictor: hasMembers ? 0 : 1, covariates: 1 }),
};
