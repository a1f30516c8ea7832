import type { MethodContext } from "@tailcast/core";
import { note, say, traitsOf } from "@tailcast/core/internal";
import { type ScaledOptions, scaled } from "@tailcast/cst";
import type { ShapePrior } from "@tailcast/evt-tail";
import type { MethodOptions } from "../options/options";
import type { BuiltIn, RestorableMethod } from "./parts/built-in";
import { type DryCovariates, withDryDays } from "./parts/dry-days";
import { tailOf, thresholdOf } from "./parts/estimators";
import { isOnRoots, signedRoot } from "./parts/regressors";
import {
  fittedThreshold,
  inputColumns,
  thresholdShares,
  withSavedEstimators,
  withThresholdInputs,
} from "./parts/threshold-method";

/**
 * The defaults for the weather variables. The level leaves the tail a fifth of the data. Their quantile curves are
 * nearly straight, so a wide window costs little bias and needs no search.
 */
export const WEATHER_THRESHOLD: MethodOptions = { thresholdLevel: 0.8, bandwidth: "wide" };

const roots: DryCovariates = {
  description: "the square roots of the predictor and, on average, of the members",
  of: ({ ensemble, predictor }) => [...(ensemble ? [ensemble.rootMean] : []), predictor.map(signedRoot)],
};

/** Only Hill's tail can choose its own k, so asking for that replaces the default tail. */
function isHillImplied({ k, tail }: MethodOptions): boolean {
  return tail === undefined && typeof k === "string" && k !== "rule";
}

/** What is known of the values that `scaled` is fitted to, where they are not the variable itself. */
export interface Nature extends Pick<ScaledOptions, "scale" | "floor"> {
  readonly prior?: ShapePrior;
}

function estimator(given: MethodOptions, context: MethodContext, nature: Nature): ReturnType<typeof scaled> {
  const { variable, levels } = context;
  const options = { ...(!traitsOf(variable).isUnknown && WEATHER_THRESHOLD), ...given };
  return scaled({
    thresholdLevel: options.thresholdLevel,
    levels: options.thresholdLevel === "auto" ? levels : undefined,
    threshold: thresholdOf(options, context),
    tail: tailOf(
      { ...options, tail: options.tail ?? (isHillImplied(options) ? "hill" : "gpd") },
      context,
      nature.prior,
    ),
    scale: nature.scale ?? (isOnRoots(variable) ? "power" : "log-linear"),
    floor: nature.floor ?? traitsOf(variable).floor,
  });
}

/** The scaled estimator on all the rows that it is given, with the settings of the variable. */
export function scaledOnAllRows(options: MethodOptions, nature: Nature = {}): RestorableMethod {
  const notes = isHillImplied(options)
    ? [
        note(
          "hill-implied",
          say`${{ option: "k", value: options.k }} is a way to choose k for Hill's tail, so that tail replaces the generalized Pareto`,
          { k: options.k },
        ),
      ]
    : [];
  return {
    name: "scaled",
    fit: (cases, observed, context) =>
      fittedThreshold(estimator(options, context, nature).fit(inputColumns(cases), observed), notes),
    restore: (saved, context) =>
      fittedThreshold(estimator(withSavedEstimators(options, saved), context, nature).restore(saved)),
  };
}

/** The scaled estimator, for rain on the wet days. */
export function scaledWithDryDays(options: MethodOptions): RestorableMethod {
  return withDryDays(scaledOnAllRows(options), roots, options);
}

/** The Common Shape Tail estimator with a scale that grows with the forecast. */
export const scaledTail: BuiltIn = {
  make: (options) => withThresholdInputs(scaledWithDryDays(options), options),
  optionShares: thresholdShares,
};
