import type { Cases, MethodContext, Remark } from "@tailcast/core";
import { note, traitsOf } from "@tailcast/core/internal";
import { type CstModel, cst } from "@tailcast/cst";
import type { MethodOptions } from "../options/options";
import type { BuiltIn, RestorableMethod } from "./parts/built-in";
import { withDryDays, zeroMembers } from "./parts/dry-days";
import { tailOf, thresholdOf } from "./parts/estimators";
import {
  fittedThreshold,
  inputColumns,
  thresholdShares,
  withSavedEstimators,
  withThresholdInputs,
} from "./parts/threshold-method";

/** The paper's choice for rain. */
const THRESHOLD_LEVEL = 0.95;
/** The threshold is lowered until it leaves about this many rows above it for the tail. */
const FEWEST_ABOVE = 10;

/** The paper's settings, cut back where there are too few rows for them. */
function cutBack(options: MethodOptions, rows: number): { options: MethodOptions; notes: Remark[] } {
  const wanted = options.thresholdLevel ?? THRESHOLD_LEVEL;
  if (wanted === "auto") return { options, notes: [] };
  // Rounded down to three decimals, so that the note and the model show a readable level.
  const thresholdLevel = Math.min(wanted, Math.floor(1000 * (1 - FEWEST_ABOVE / rows)) / 1000);
  const notes: Remark[] = [];
  if (thresholdLevel < wanted) {
    const text = `${rows} rows are too few for a threshold at level ${wanted}, so it is at ${thresholdLevel}`;
    notes.push(note("threshold-lowered", text, { wanted, level: thresholdLevel }));
  }
  // Hill divides by the k-th residual. Close to the threshold that is nearly zero, and the index explodes.
  const half = Math.round((rows * (1 - thresholdLevel)) / 2);
  const isCut =
    (options.k ?? "rule") === "rule" &&
    (options.tail ?? "hill") === "hill" &&
    half < Math.floor(4 * rows ** 0.25);
  if (isCut) {
    const text = `k is ${half}, half of the rows above the threshold, as they are too few for the paper's rule`;
    notes.push(note("k-reduced", text, { k: half }));
  }
  return { options: { ...options, thresholdLevel, k: isCut ? half : options.k }, notes };
}

function estimator(options: MethodOptions, context: MethodContext): ReturnType<typeof cst> {
  return cst({
    thresholdLevel: options.thresholdLevel,
    levels: options.thresholdLevel === "auto" ? context.levels : undefined,
    threshold: thresholdOf(options, context),
    tail: tailOf(options, context),
    floor: traitsOf(context.variable).floor,
  });
}

/** `onFit` sees the estimator's own fit and its data, which is what the diagnostic plots draw. */
export function cstMethod(
  given: MethodOptions,
  onFit?: (model: CstModel, cases: Cases, observed: Float64Array) => void,
): RestorableMethod {
  const onRows: RestorableMethod = {
    name: "cst",
    fit(cases, observed, context) {
      const { options, notes } = cutBack(given, cases.length);
      const model = estimator(options, context).fit(inputColumns(cases), observed);
      onFit?.(model, cases, observed);
      return fittedThreshold(model, notes);
    },
    restore: (saved, context) =>
      fittedThreshold(estimator(withSavedEstimators(given, saved), context).restore(saved)),
  };
  return withThresholdInputs(withDryDays(onRows, zeroMembers, given), given);
}

/** The paper's method: the Common Shape Tail estimator on the wet days, mixed with a chance of a dry day. */
export const commonShapeTail: BuiltIn = { make: cstMethod, optionShares: thresholdShares };
