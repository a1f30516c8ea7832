import type { FittedMethod, ForecastMethod, MethodContext, Variable } from "@tailcast/core";
import { blend } from "./blend";
import { regressionForecast } from "./emos";
import type { MethodOptions } from "./parts/estimators";
import { withFallback } from "./parts/fallback";
import type { Enrichment, Regression } from "./parts/regression";
import { afterRegression, type Reduction, reduced, toIndex, toSelected } from "./parts/single-index";
import { scaledOnRows, scaledWithDryDays } from "./scaled";

const WEATHER: Enrichment = { harmonics: 2, hasStations: true, isSpreadInLocation: true };
/** Nothing is assumed of another variable, not even that it has seasons. */
const OTHER: Enrichment = { ...WEATHER, harmonics: 0 };
/** A straight threshold has only two parameters, so it can afford a higher level than the local one. */
const STRAIGHT: MethodOptions = { threshold: "linear", thresholdLevel: 0.9 };

/** A lone predictor is its own best index. */
const toIndexOfMany: Reduction = (cases, regression, context) =>
  cases.ensemble || cases.covariates.length > 0 || regression.hasStations
    ? toIndex(cases, regression, context)
    : cases;

/** A temperature's spread is told by the regression's scale, which a single index would fold away. */
const toLocationAndScale: Reduction = (cases, regression) => {
  const { location, scale } = regression.predict(cases);
  return { ...cases, predictor: location, covariates: [scale] };
};

/** The regression's own forecasts. It is fitted and saved once, for all the parts that use it. */
function itself(regression: Regression, { variable }: MethodContext): Required<ForecastMethod> {
  const fitted: FittedMethod = {
    predict: (cases) => regressionForecast(regression, cases, variable),
    toJSON: () => ({}),
  };
  return { name: "emos: that regression", fit: () => fitted, restore: () => fitted };
}

function recipe(
  options: MethodOptions,
  regression: Regression,
  context: MethodContext,
): Required<ForecastMethod> {
  const part = (
    name: string,
    method: Required<ForecastMethod>,
    reduce: Reduction,
  ): Required<ForecastMethod> => ({ ...reduced(method, reduce, regression), name });
  const local = scaledWithDryDays(options);
  if (context.variable === "other") return part("scaled", local, toIndexOfMany);
  const straight = scaledOnRows({ ...options, ...STRAIGHT });
  return blend(
    [
      part("scaled, on that regression's index", local, toIndex),
      itself(regression, context),
      context.variable === "temperature"
        ? part(
            "scaled, with a straight threshold in that regression's location and scale",
            straight,
            toLocationAndScale,
          )
        : part("scaled, with a straight threshold in the predictor", straight, toSelected),
    ],
    [2, 1, 1],
  );
}

/**
 * Tailcast's default. A regression condenses the ensemble, season, station and covariates. For the weather
 * variables, three unlike models then share the forecast; for another variable, `scaled` makes it alone.
 */
export function autoMethod(options: MethodOptions): Required<ForecastMethod> {
  const enrichment = (variable: Variable): Enrichment => (variable === "other" ? OTHER : WEATHER);
  return withFallback(
    afterRegression("auto", enrichment, (regression, context) => recipe(options, regression, context)),
  );
}
