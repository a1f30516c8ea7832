import type { Covariates, Json, Numbers, QuantileEstimator } from "@tailcast/core";
import { toSample, withRemarks } from "@tailcast/core/internal";
import { hill } from "@tailcast/evt-tail";
import { FEWEST_ROWS } from "./domain";
import { type CstOptions, fitterAt, optionNotes, thresholdOrDefault } from "./model/options";
import { type CstModel, restoreThresholdModel } from "./model/threshold-model";

/**
 * The Common Shape Tail estimator (Velthoen, Cai, Jongbloed and Schmeits): Q(τ|x) = r(x) + Qε(τ) for τ ≥ τc.
 * r is the threshold's τc-quantile curve, and Qε is estimated from the residuals y − r(x): empirically up
 * to where the tail starts, and by the tail from there. Below τc the threshold is fitted on a ladder of levels.
 *
 * By default τc is 0.95, and the tail is Hill's and Weissman's with k = ⌊4n^¼⌋.
 */
export function cst(options: CstOptions = {}): Required<QuantileEstimator<CstModel>> {
  const fit = fitterAt(options.thresholdLevel ?? 0.95, options);
  const ingredients = {
    threshold: thresholdOrDefault(options),
    tail: options.tail ?? hill(),
    floor: options.floor,
  };
  const ignored = optionNotes("cst", options);
  return Object.freeze({
    name: "cst",
    fit: (x: Covariates, y: Numbers) => withRemarks(fit(ingredients, toSample(x, y, FEWEST_ROWS)), ignored),
    restore: (saved: Json) => restoreThresholdModel(ingredients, saved),
  });
}
