import type { FittedMethod } from "@tailcast/core";
import { noted, remarksOf, traitsOf } from "@tailcast/core/internal";
import { type KernelModel, kernel } from "@tailcast/cst";
import type { MethodOptions } from "../options/options";
import type { BuiltIn, RestorableMethod } from "./parts/built-in";
import { withDryDays, zeroMembers } from "./parts/dry-days";
import { bandwidthOf } from "./parts/estimators";
import { singleIndex, withCovariates } from "./parts/on-regression";

function fittedKernel(model: KernelModel): FittedMethod {
  return Object.freeze<FittedMethod>({
    ...noted(remarksOf(model)),
    parts: [
      `kernel quantiles up to level ${model.thresholdLevel}, then a tail whose index varies with the predictor`,
    ],
    predict: (cases) => model.distributions(cases.predictor),
    toJSON: () => model.toJSON(),
  });
}

function kernelOnAllRows(options: MethodOptions): RestorableMethod {
  return {
    name: "kernel",
    fit(cases, observed, context) {
      const estimator = kernel({
        thresholdLevel: options.thresholdLevel === "auto" ? undefined : options.thresholdLevel,
        bandwidth: bandwidthOf(options, context),
        floor: traitsOf(context.variable).floor,
      });
      return fittedKernel(estimator.fit(cases.predictor, observed));
    },
    restore: (saved) => fittedKernel(kernel().restore(saved)),
  };
}

/** The kernel rival. It needs quantiles above zero, so for rain it takes the same point mass as `cst`. */
export const kernelRival: BuiltIn = {
  make: (options) => withCovariates(withDryDays(kernelOnAllRows(options), zeroMembers, options), singleIndex),
  optionShares: ({ thresholdLevel }, { variable, hasMembers, hasCovariates }) => ({
    thresholdLevel: thresholdLevel === "auto" ? 0 : 1,
    bandwidth: 1,
    dryDays: traitsOf(variable).hasDryDays ? 1 : 0,
    predictor: hasMembers && hasCovariates ? 0 : 1,
    covariates: 1,
  }),
};
