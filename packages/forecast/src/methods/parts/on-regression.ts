import { type Cases, type FittedMethod, type MethodContext, quantilesOf } from "@tailcast/core";
import { savedFields } from "@tailcast/core/internal";
import type { RestorableMethod } from "./built-in";
import { withFallback } from "./fallback";
import { fitRegression, type Regression, restoreRegression } from "./regression";

/** The single index is the regression's quantile at this level: near those forecast, so that it weighs spread as they do. */
const INDEX_LEVEL = 0.99;

/** The cases with the predictor and all covariates replaced by one number that sums them up. */
export function singleIndex(cases: Cases, regression: Regression): Cases {
  return { ...cases, predictor: quantilesOf(regression.forecast(cases), INDEX_LEVEL), covariates: [] };
}

/** The cases with the predictor, and only the covariates that the regression selected. */
export function selectedCovariates(cases: Cases, { selected }: Regression): Cases {
  return { ...cases, covariates: selected.map((j) => cases.covariates[j]) };
}

/** The method, learning from and forecasting the cases as `rewrite` returns them. */
export function onCases(method: RestorableMethod, rewrite: (cases: Cases) => Cases): RestorableMethod {
  const wrap = (fitted: FittedMethod): FittedMethod => ({
    ...fitted,
    predict: (cases) => fitted.predict(rewrite(cases)),
  });
  return {
    name: method.name,
    fit: (cases, observed, context) => wrap(method.fit(rewrite(cases), observed, context)),
    restore: (saved, context) => wrap(method.restore(saved, context)),
  };
}

/** A method in two steps: a regression, and then the method that `build` makes from it. */
export function withRegression(
  name: string,
  build: (regression: Regression, context: MethodContext) => RestorableMethod,
): RestorableMethod {
  const join = (regression: Regression, inner: FittedMethod): FittedMethod => ({
    ...inner,
    parts: [`regression: ${regression.description}`, ...(inner.parts ?? [])],
    stations: regression.stations,
    toJSON: () => ({ regression: regression.save(), inner: inner.toJSON?.() ?? null }),
  });
  return {
    name,
    fit(cases, observed, context) {
      const regression = fitRegression(cases, observed, context);
      return join(regression, build(regression, context).fit(cases, observed, context));
    },
    restore(saved, context) {
      const fields = savedFields(saved, name);
      const regression = restoreRegression(fields.value("regression"), context);
      return join(regression, build(regression, context).restore(fields.value("inner"), context));
    },
  };
}

/** Lets a method take any number of covariates, which a regression reduces. Without any, it is the method itself. */
export function withCovariates(
  method: RestorableMethod,
  reduce: (cases: Cases, regression: Regression) => Cases,
): RestorableMethod {
  const build = (regression: Regression): RestorableMethod =>
    onCases(method, (cases) => reduce(cases, regression));
  const onMany = withFallback(withRegression(method.name, build));
  const choose = ({ covariateNames }: MethodContext): RestorableMethod =>
    covariateNames.length > 0 ? onMany : method;
  return {
    name: method.name,
    fit: (cases, observed, context) => choose(context).fit(cases, observed, context),
    restore: (saved, context) => choose(context).restore(saved, context),
  };
}
