import { pilotBandwidth } from "@tailcast/bandwidth";
import type { BandwidthSelector, ForecastMethod, MethodContext } from "@tailcast/core";
import { scaled } from "@tailcast/cst";
import { localLinear } from "@tailcast/quantreg-local";
import { floorOf } from "../table/variable";
import { type DryCovariates, withDryDays } from "./parts/dry-days";
import { type MethodOptions, tailOf, thresholdOf } from "./parts/estimators";
import { isOnRoots, signedRoot } from "./parts/regressors";
import { covariatesOf, fittedThreshold, forThreshold } from "./parts/threshold-fit";

/** For the weather variables: low enough to leave the tail a fifth of the data. */
const THRESHOLD_LEVEL = 0.8;
/** Their quantile curves are nearly straight, so a wide window costs little bias and needs no search. */
const WIDE_NEIGHBOURS = 300;
const wide: BandwidthSelector = {
  name: "wide",
  select: ({ x, level }) => ({ value: 2 * pilotBandwidth(x, level) }),
};

const roots: DryCovariates = {
  description: "the square roots of the predictor and, on average, of the members",
  of: ({ ensemble, predictor }) => [...(ensemble ? [ensemble.rootMean] : []), predictor.map(signedRoot)],
};

function estimator(options: MethodOptions, context: MethodContext): ReturnType<typeof scaled> {
  const { variable, levels } = context;
  const isWide =
    variable !== "other" &&
    options.bandwidth === undefined &&
    (options.threshold ?? "local-linear") === "local-linear";
  return scaled({
    levels,
    thresholdLevel: options.thresholdLevel ?? (variable === "other" ? undefined : THRESHOLD_LEVEL),
    threshold: isWide
      ? localLinear({ bandwidth: wide, neighbours: WIDE_NEIGHBOURS })
      : thresholdOf(options, context),
    tail: tailOf(
      { ...options, tail: options.tail ?? (typeof options.k === "string" ? "hill" : "gpd") },
      context,
    ),
    scale: isOnRoots(variable) ? "power" : "log-linear",
    floor: floorOf(variable),
  });
}

/** The scaled estimator on all the rows that it is given, with the settings of the variable. */
export function scaledOnRows(options: MethodOptions): Required<ForecastMethod> {
  return {
    name: "scaled",
    fit: (cases, observed, context) =>
      fittedThreshold(estimator(options, context).fit(covariatesOf(cases), observed)),
    restore: (saved, context) => fittedThreshold(estimator(options, context).restore(saved)),
  };
}

/** The scaled estimator, for rain on the wet days. */
export function scaledWithDryDays(options: MethodOptions): Required<ForecastMethod> {
  return withDryDays(scaledOnRows(options), roots);
}

export function scaledMethod(options: MethodOptions): Required<ForecastMethod> {
  return forThreshold(scaledWithDryDays(options), options);
}

/** A model that assumes little about the tail, to hold another method's forecasts against. */
export const yardstick: ForecastMethod = {
  name: "yardstick",
  fit(cases, observed, context) {
    const options = {
      thresholdLevel: THRESHOLD_LEVEL,
      threshold: localLinear({ bandwidth: wide, neighbours: WIDE_NEIGHBOURS }),
      tail: tailOf({ tail: "gpd" }, { ...context, variable: "other" }),
    };
    return scaledWithDryDays(options).fit(cases, observed, context);
  },
};
