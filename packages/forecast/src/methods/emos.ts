import type { Cases, Distributions, FittedMethod, ForecastMethod, Variable } from "@tailcast/core";
import { logit } from "@tailcast/cst";
import { withFallback } from "./parts/fallback";
import { fitRegression, PLAIN, type Regression, restoreRegression } from "./parts/regression";
import { isOnRoots } from "./parts/regressors";

/** A regression's own forecasts, on the scale of the observations. */
export function regressionForecast(regression: Regression, cases: Cases, variable: Variable): Distributions {
  const { location, scale } = regression.predict(cases);
  const onRoots = isOnRoots(variable);
  return {
    length: cases.length,
    dry:
      variable === "precipitation"
        ? location.map((value, row) => 1 / (1 + Math.exp(value / scale[row])) || +(value <= 0))
        : undefined,
    quantile(row, level) {
      const latent = location[row] + scale[row] * logit(level);
      return onRoots ? Math.max(0, latent) ** 2 : latent;
    },
  };
}

function fittedEmos(regression: Regression, variable: Variable): FittedMethod {
  return Object.freeze<FittedMethod>({
    parts: [regression.description],
    predict: (cases) => regressionForecast(regression, cases, variable),
    toJSON: () => regression.save(),
  });
}

/**
 * Ensemble model output statistics: a logistic distribution by maximum likelihood, with its location linear in
 * the ensemble mean and its log scale in the log spread. Rain and wind are taken on square roots, censored at 0.
 */
export function emosMethod(): Required<ForecastMethod> {
  return withFallback({
    name: "emos",
    fit: (cases, observed, context) =>
      fittedEmos(fitRegression(cases, observed, context, PLAIN), context.variable),
    restore: (saved, context) => fittedEmos(restoreRegression(saved, context), context.variable),
  });
}
