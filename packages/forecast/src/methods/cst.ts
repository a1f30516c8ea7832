import type { Cases, ForecastMethod, MethodContext } from "@tailcast/core";
import { type CstModel, cst } from "@tailcast/cst";
import { floorOf } from "../table/variable";
import { type DryCovariates, withDryDays } from "./parts/dry-days";
import { type MethodOptions, tailOf, thresholdOf } from "./parts/estimators";
import { covariatesOf, fittedThreshold, forThreshold } from "./parts/threshold-fit";

/** The paper's choice for rain. */
const THRESHOLD_LEVEL = 0.95;
/** The threshold is lowered until it leaves about this many rows above it for the tail. */
const FEWEST_ABOVE = 10;

/** The paper's covariate for the chance of a dry day. */
export const zeroMembers: DryCovariates = {
  description: "the number of members at zero, or without members in the predictor",
  of: ({ ensemble, predictor }) => [ensemble?.zeros ?? predictor],
};

/** The paper's settings, cut back where there are too few rows for them. */
function affordable(options: MethodOptions, rows: number): { options: MethodOptions; notes: string[] } {
  const wanted = options.thresholdLevel ?? THRESHOLD_LEVEL;
  if (wanted === "auto") return { options, notes: [] };
  const thresholdLevel = Math.min(wanted, Math.floor(1000 * (1 - FEWEST_ABOVE / rows)) / 1000);
  const notes =
    thresholdLevel < wanted
      ? [`${rows} rows are too few for a threshold at level ${wanted}, so it is at ${thresholdLevel}`]
      : [];
  // Hill divides by the k-th residual. Close to the threshold that is nearly zero, and the index explodes.
  const half = Math.round((rows * (1 - thresholdLevel)) / 2);
  const isCut =
    (options.k ?? "rule") === "rule" &&
    (options.tail ?? "hill") === "hill" &&
    half < Math.floor(4 * rows ** 0.25);
  if (isCut)
    notes.push(
      `k is ${half}, half of the rows above the threshold, as they are too few for the paper's rule`,
    );
  return { options: { ...options, thresholdLevel, k: isCut ? half : options.k }, notes };
}

function estimator(options: MethodOptions, context: MethodContext): ReturnType<typeof cst> {
  return cst({
    thresholdLevel: options.thresholdLevel,
    levels: context.levels,
    threshold: thresholdOf(options, context),
    tail: tailOf(options, context),
    floor: floorOf(context.variable),
  });
}

/** The paper's method: the Common Shape Tail estimator on the wet days, mixed with a chance of a dry day. */
export function cstMethod(
  given: MethodOptions,
  onFit?: (model: CstModel, cases: Cases, observed: Float64Array) => void,
): ForecastMethod {
  const onRows: Required<ForecastMethod> = {
    name: "cst",
    fit(cases, observed, context) {
      const { options, notes } = affordable(given, cases.length);
      const model = estimator(options, context).fit(covariatesOf(cases), observed);
      onFit?.(model, cases, observed);
      return fittedThreshold(model, notes);
    },
    restore: (saved, context) => fittedThreshold(estimator(given, context).restore(saved)),
  };
  return forThreshold(withDryDays(onRows, zeroMembers), given);
}
