import type { FittedMethod, ForecastMethod } from "@tailcast/core";
import { type KernelModel, kernel } from "@tailcast/cst";
import { floorOf } from "../table/variable";
import { zeroMembers } from "./cst";
import { withDryDays } from "./parts/dry-days";
import { bandwidthOf, type MethodOptions } from "./parts/estimators";
import { toIndex, withCovariates } from "./parts/single-index";

function fitted(model: KernelModel): FittedMethod {
  return Object.freeze<FittedMethod>({
    parts: [
      `kernel quantiles up to level ${model.thresholdLevel}, then a tail whose index varies with the predictor`,
    ],
    predict: (cases) => model.distributions(cases.predictor),
    toJSON: () => model.toJSON(),
  });
}

/** The kernel rival. It needs quantiles above zero, so for rain it takes the same point mass as `cst`. */
export function kernelMethod(options: MethodOptions): ForecastMethod {
  const thresholdLevel = options.thresholdLevel === "auto" ? undefined : options.thresholdLevel;
  const method = withDryDays(
    {
      name: "kernel",
      fit(cases, observed, context) {
        const estimator = kernel({
          thresholdLevel,
          bandwidth: bandwidthOf(options, context),
          floor: floorOf(context.variable),
        });
        return fitted(estimator.fit(cases.predictor, observed));
      },
      restore: (saved) => fitted(kernel().restore(saved)),
    },
    zeroMembers,
  );
  return withCovariates(method, toIndex);
}
