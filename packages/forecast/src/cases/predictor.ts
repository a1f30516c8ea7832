import type { EnsembleSummary } from "@tailcast/core";
import { rankOf } from "../options/predictor";

/** The trimmed mean drops this share of the members at each end: enough to lose the few wild ones of 51. */
const TRIM = 0.1;

/** A predictor that is computed from the members. A rank is rescaled in a row that misses some. */
export function memberPredictor(ensemble: EnsembleSummary, predictor: string): Float64Array {
  if (predictor === "max" || predictor === "mean") return ensemble[predictor];
  const rank = rankOf(predictor);
  return ensemble.max.map((_, row) => {
    const sorted = ensemble.sorted(row);
    if (rank !== undefined) return sorted[Math.ceil((rank * sorted.length) / ensemble.size) - 1];
    const cut = Math.floor(TRIM * sorted.length);
    let total = 0;
    for (let i = cut; i < sorted.length - cut; i++) total += sorted[i];
    return total / (sorted.length - 2 * cut);
  });
}
