import type { FittedMethod } from "@tailcast/core";
import { noted, remarksOf, traitsOf } from "@tailcast/core/internal";
import { type LinearModel, linear } from "@tailcast/cst";
import type { BuiltIn } from "./parts/built-in";
import { withFallback } from "./parts/fallback";
import { selectedCovariates, withCovariates } from "./parts/on-regression";
import { inputColumns } from "./parts/threshold-method";

function fittedLinear(model: LinearModel): FittedMethod {
  return Object.freeze<FittedMethod>({
    ...noted(remarksOf(model)),
    parts: [
      `linear quantile regression up to level ${model.thresholdLevel.toFixed(4)}, then a tail of index ${model.index.toFixed(3)}`,
    ],
    predict: (cases) => model.distributions(inputColumns(cases)),
    toJSON: () => model.toJSON(),
  });
}

/** The paper's linear rival, with its published settings. It is fitted to all days, with no point mass. */
export const linearRival: BuiltIn = {
  make() {
    const method = withFallback({
      name: "linear",
      fit: (cases, observed, { levels, variable }) =>
        fittedLinear(linear({ levels, floor: traitsOf(variable).floor }).fit(inputColumns(cases), observed)),
      restore: (saved) => fittedLinear(linear().restore(saved)),
    });
    return withCovariates(method, selectedCovariates);
  },
  optionShares: () => ({ predictor: 1, covariates: 1 }),
};
