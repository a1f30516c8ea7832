import type { Cases, Columns, FittedMethod, ForecastMethod } from "@tailcast/core";
import type { CstModel } from "@tailcast/cst";
import type { MethodOptions } from "./estimators";
import { toIndex, withCovariates } from "./single-index";

/** The predictor, and then any covariates. */
export function covariatesOf({ predictor, covariates }: Cases): { columns: Columns } {
  return { columns: [predictor, ...covariates] };
}

/** A threshold model as a forecast method's fit. */
export function fittedThreshold(model: CstModel, notes: readonly string[] = []): FittedMethod {
  const { threshold, thresholdLevel, tail, lowerTail } = model;
  const bandwidth = threshold.bandwidth ? `, bandwidth ${threshold.bandwidth.value.toPrecision(3)}` : "";
  return Object.freeze<FittedMethod>({
    notes: [...notes, ...model.notes],
    parts: [
      `threshold: level ${thresholdLevel}${bandwidth}`,
      `scale: ${model.scale}`,
      `tail: index ${tail.index.toFixed(3)}${tail.k ? ` from the top ${tail.k} residuals` : ""}`,
      ...(lowerTail ? [`lower tail: index ${lowerTail.index.toFixed(3)}`] : []),
    ],
    predict: (cases) => model.distributions(covariatesOf(cases)),
    toJSON: () => model.toJSON(),
  });
}

/** The local linear threshold needs covariates reduced to one index. Any other threshold gets them all. */
export function forThreshold(
  method: Required<ForecastMethod>,
  { threshold = "local-linear" }: MethodOptions,
): Required<ForecastMethod> {
  return threshold === "local-linear" ? withCovariates(method, toIndex) : method;
}
