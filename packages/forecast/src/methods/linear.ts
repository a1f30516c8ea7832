import type { FittedMethod, ForecastMethod } from "@tailcast/core";
import { type LinearModel, linear } from "@tailcast/cst";
import { floorOf } from "../table/variable";
import { withFallback } from "./parts/fallback";
import { toSelected, withCovariates } from "./parts/single-index";
import { covariatesOf } from "./parts/threshold-fit";

function fitted(model: LinearModel): FittedMethod {
  return Object.freeze<FittedMethod>({
    notes: model.notes,
    parts: [
      `linear quantile regression up to level ${model.thresholdLevel.toFixed(4)}, then a tail of index ${model.index.toFixed(3)}`,
    ],
    predict: (cases) => model.distributions(covariatesOf(cases)),
    toJSON: () => model.toJSON(),
  });
}

/** The paper's linear rival, with its published settings. It is fitted to all days, with no point mass. */
export function linearMethod(): ForecastMethod {
  const method = withFallback({
    name: "linear",
    fit: (cases, observed, { levels, variable }) =>
      fitted(linear({ levels, floor: floorOf(variable) }).fit(covariatesOf(cases), observed)),
    restore: (saved) => fitted(linear().restore(saved)),
  });
  return withCovariates(method, toSelected);
}
