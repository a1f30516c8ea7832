import type { Cases, Columns, FittedMethod, Json, Remark } from "@tailcast/core";
import { noted, savedFields, traitsOf } from "@tailcast/core/internal";
import type { CstModel } from "@tailcast/cst";
import type { MethodOptions } from "../../options/options";
import type { OptionShares, RestorableMethod, Situation } from "./built-in";
import { ESTIMATOR_NAMES, hasBandwidth, isUnivariate } from "./estimators";
import { singleIndex, withCovariates } from "./on-regression";

/** The predictor, and then any covariates. */
export function inputColumns({ predictor, covariates }: Cases): { columns: Columns } {
  return { columns: [predictor, ...covariates] };
}

/** A threshold model as a forecast method's fit. */
export function fittedThreshold(model: CstModel, notes: readonly Remark[] = []): FittedMethod {
  const { threshold, thresholdLevel, tail, lowerTail } = model;
  const bandwidth = threshold.bandwidth ? `, bandwidth ${threshold.bandwidth.value.toPrecision(3)}` : "";
  return Object.freeze<FittedMethod>({
    ...noted([...notes, ...model.remarks]),
    parts: [
      `threshold: level ${thresholdLevel}${bandwidth}`,
      `scale: ${model.scale}`,
      `tail: index ${tail.index.toFixed(3)}${tail.k ? ` from the top ${tail.k} residuals` : ""}`,
      ...(lowerTail ? [`lower tail: index ${lowerTail.index.toFixed(3)}`] : []),
    ],
    predict: (cases) => model.distributions(inputColumns(cases)),
    toJSON: () => model.toJSON(),
  });
}

/** A saved threshold model names its estimators. Where the options leave one open, the built-in of that name restores it. */
export function withSavedEstimators(options: MethodOptions, saved: Json): MethodOptions {
  const names = savedFields(savedFields(saved, "threshold model").value("plugins"), "list of plugins");
  const builtIn = (key: "threshold" | "tail"): string | undefined =>
    ESTIMATOR_NAMES[key].find((name) => name === names.text(key));
  return {
    ...options,
    threshold: options.threshold ?? builtIn("threshold"),
    tail: options.tail ?? builtIn("tail"),
  };
}

/** A univariate threshold gets the covariates reduced to one index. Any other gets them all. */
export function withThresholdInputs(method: RestorableMethod, options: MethodOptions): RestorableMethod {
  return isUnivariate(options) ? withCovariates(method, singleIndex) : method;
}

/** What the options of a threshold with a tail drive. */
export function thresholdShares(
  options: MethodOptions,
  { variable, hasMembers, hasCovariates }: Situation,
): OptionShares {
  return {
    threshold: 1,
    thresholdLevel: 1,
    bandwidth: hasBandwidth(options) ? 1 : 0,
    dryDays: traitsOf(variable).hasDryDays ? 1 : 0,
    tail: 1,
    k: typeof options.tail === "object" ? 0 : 1,
    predictor: hasMembers && hasCovariates && isUnivariate(options) ? 0 : 1,
    covariates: 1,
  };
}
