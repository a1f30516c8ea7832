import type { Cases, FittedMethod, MethodContext } from "@tailcast/core";
import { traitsOf } from "@tailcast/core/internal";
import type { MethodOptions } from "../../options/options";
import { blend } from "../blend";
import type { RestorableMethod } from "../parts/built-in";
import { onCases, selectedCovariates, singleIndex, withRegression } from "../parts/on-regression";
import type { Regression } from "../parts/regression";
import { scaledOnAllRows, scaledWithDryDays } from "../scaled";

/** The flexible part takes half of the forecast, and the two stiff ones, which steady it, share the rest. */
const SHARES = { curved: 0.5, regression: 0.25, straight: 0.25 };
/** A straight threshold has only two parameters, so it can afford a higher level than the curved one. */
const STRAIGHT: MethodOptions = { threshold: "linear", thresholdLevel: 0.9 };

/** The forecasts of the regression that {@link withRegression} has restored, as a part for a blend. */
function asMethod({ forecast }: Regression, name: string): RestorableMethod {
  const fitted: FittedMethod = { predict: forecast, toJSON: () => ({}) };
  return { name, fit: () => fitted, restore: () => fitted };
}

/** `scaled` with the user's options, on the regression's single index. */
function curvedPart(options: MethodOptions, regression: Regression): RestorableMethod {
  const method = onCases(scaledWithDryDays(options), (cases) => singleIndex(cases, regression));
  return { ...method, name: "scaled, on that regression's index" };
}

/** `scaled` with a straight threshold. A temperature's spread is told by the regression's scale, so it gets that too. */
function straightPart(
  options: MethodOptions,
  regression: Regression,
  { variable }: MethodContext,
): RestorableMethod {
  const method = scaledOnAllRows({ ...options, ...STRAIGHT });
  if (!traitsOf(variable).hasArbitraryZero) {
    const name = "scaled, with a straight threshold in the predictor";
    return { ...onCases(method, (cases) => selectedCovariates(cases, regression)), name };
  }
  const locationAndScale = (cases: Cases): Cases => {
    const { location, scale } = regression.predict(cases);
    return { ...cases, predictor: location, covariates: [scale] };
  };
  const name = "scaled, with a straight threshold in that regression's location and scale";
  return { ...onCases(method, locationAndScale), name };
}

/** For rain, wind and temperature: the weighted mean of three unlike models. */
function forWeather(
  options: MethodOptions,
  regression: Regression,
  context: MethodContext,
): RestorableMethod {
  return blend(
    [
      curvedPart(options, regression),
      asMethod(regression, "emos: that regression"),
      straightPart(options, regression, context),
    ],
    [SHARES.curved, SHARES.regression, SHARES.straight],
  );
}

/** For another variable, whose tail may be of any kind: `scaled` alone. A lone predictor is its own best index. */
function forOther(options: MethodOptions, regression: Regression): RestorableMethod {
  const hasSeveralInputs = (cases: Cases): boolean =>
    cases.ensemble !== undefined || cases.covariates.length > 0 || regression.stations.length > 0;
  return onCases(scaledWithDryDays(options), (cases) =>
    hasSeveralInputs(cases) ? singleIndex(cases, regression) : cases,
  );
}

/**
 * Restores the `auto` of a model file before format 3, which must forecast as it did. A regression condenses the
 * ensemble, season, station and covariates. For the weather variables, three models that build on it then share the
 * forecast; for another variable, `scaled` makes it alone.
 */
export function restoreBlended(options: MethodOptions): RestorableMethod["restore"] {
  return withRegression("auto", (regression, context) =>
    traitsOf(context.variable).isUnknown
      ? forOther(options, regression)
      : forWeather(options, regression, context),
  ).restore;
}
