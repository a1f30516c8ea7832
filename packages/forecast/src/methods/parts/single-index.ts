import {
  type Cases,
  type FittedMethod,
  type ForecastMethod,
  type MethodContext,
  savedFields,
  type Variable,
} from "@tailcast/core";
import { logit } from "@tailcast/cst";
import { withFallback } from "./fallback";
import { type Enrichment, fitRegression, PLAIN, type Regression, restoreRegression } from "./regression";
import { isOnRoots } from "./regressors";

/** The single index is the regression's quantile at this level: near those forecast, so that it weighs spread as they do. */
const INDEX_LEVEL = 0.99;

/** Rewrites cases in the light of a regression. */
export type Reduction = (cases: Cases, regression: Regression, context: MethodContext) => Cases;

/** Replaces the predictor and all covariates by a single index. */
export const toIndex: Reduction = (cases, regression, { variable }) => {
  const { location, scale } = regression.predict(cases);
  const latent = location.map((value, row) => value + logit(INDEX_LEVEL) * scale[row]);
  return {
    ...cases,
    predictor: isOnRoots(variable) ? latent.map((value) => Math.max(0, value) ** 2) : latent,
    covariates: [],
  };
};

/** Keeps the predictor, and the covariates that the regression selected. */
export const toSelected: Reduction = (cases, { selected }) => ({
  ...cases,
  covariates: selected.map((j) => cases.covariates[j]),
});

/** The method, on the cases as `reduce` rewrites them. */
export function reduced(
  method: Required<ForecastMethod>,
  reduce: Reduction,
  regression: Regression,
): Required<ForecastMethod> {
  const wrap = (fitted: FittedMethod, context: MethodContext): FittedMethod => ({
    ...fitted,
    predict: (cases) => fitted.predict(reduce(cases, regression, context)),
  });
  return {
    name: method.name,
    fit: (cases, observed, context) =>
      wrap(method.fit(reduce(cases, regression, context), observed, context), context),
    restore: (saved, context) => wrap(method.restore(saved, context), context),
  };
}

/** Fits a regression first, and then the method that `next` builds on it. */
export function afterRegression(
  name: string,
  enrichment: (variable: Variable) => Enrichment,
  next: (regression: Regression, context: MethodContext) => Required<ForecastMethod>,
): Required<ForecastMethod> {
  const join = (regression: Regression, inner: FittedMethod): FittedMethod => ({
    ...inner,
    parts: [`regression: ${regression.description}`, ...(inner.parts ?? [])],
    toJSON: () => ({ regression: regression.save(), inner: inner.toJSON?.() ?? null }),
  });
  return {
    name,
    fit(cases, observed, context) {
      const regression = fitRegression(cases, observed, context, enrichment(context.variable));
      return join(regression, next(regression, context).fit(cases, observed, context));
    },
    restore(saved, context) {
      const fields = savedFields(saved, name);
      const regression = restoreRegression(fields.value("regression"), context);
      return join(regression, next(regression, context).restore(fields.value("inner"), context));
    },
  };
}

/** Lets a method take any number of covariates. Without any, it is the method itself. */
export function withCovariates(
  method: Required<ForecastMethod>,
  reduce: Reduction,
): Required<ForecastMethod> {
  const onMany = withFallback(
    afterRegression(
      method.name,
      () => PLAIN,
      (regression) => reduced(method, reduce, regression),
    ),
  );
  const choose = ({ covariateNames }: MethodContext): Required<ForecastMethod> =>
    covariateNames.length > 0 ? onMany : method;
  return {
    name: method.name,
    fit: (cases, observed, context) => choose(context).fit(cases, observed, context),
    restore: (saved, context) => choose(context).restore(saved, context),
  };
}
