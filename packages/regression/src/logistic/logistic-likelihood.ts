import { type Workspace, workspaces } from "../kernels";
import type { Likelihood } from "./maximum-likelihood";

/** The scale is kept above this share of y's spread, since a perfect fit would drive it to zero. */
export const LEAST_SCALE = 1e-3;
/** Far from the location the likelihood is straight, and this much curvature keeps Newton's step finite. */
const LEAST_BEND = 1e-6;

/** The rows in a block, and its columns: y, and the five of a likelihood. */
const [BLOCK_ROWS, COLUMNS] = [512, 6];

let workspace: Workspace | undefined;

function addOffsets(offsets: Float64Array, from: number, count: number, into: Float64Array): void {
  for (let i = 0; i < count; i++) into[i] += offsets[from + i];
}

/**
 * The logistic likelihood in z = (y − μ)/σ, with σ = exp(log scale) + {@link LEAST_SCALE}. A row's loss is
 * |z| + log(σ(1 + exp(−|z|))²), or for one at or below `censorAt`, log(1 + exp(−z)) with that as y. The curvature is the
 * Gauss–Newton part, which is never negative, with the scale's own term added where it is positive. `offsets` are added to
 * the linear predictors. A caller that needs no curvature may pass the first two columns alone.
 */
export function logisticLikelihood(
  y: Float64Array,
  censorAt: number,
  offsets?: { readonly location: Float64Array; readonly logScale: Float64Array },
): Likelihood {
  return (columns) => {
    workspace ??= workspaces()(new Array(COLUMNS).fill(BLOCK_ROWS));
    const [observed, ...block] = workspace.arrays;
    let loss = 0;
    for (let from = 0; from < y.length; from += BLOCK_ROWS) {
      const count = Math.min(BLOCK_ROWS, y.length - from);
      observed.set(y.subarray(from, from + count));
      for (const j of [0, 1]) block[j].set(columns[j].subarray(from, from + count));
      if (offsets) {
        addOffsets(offsets.location, from, count, block[0]);
        addOffsets(offsets.logScale, from, count, block[1]);
      }
      loss += workspace.kernels.logisticRows(
        observed.byteOffset,
        count,
        BLOCK_ROWS,
        censorAt,
        LEAST_SCALE,
        LEAST_BEND,
      );
      for (let j = 0; j < columns.length; j++) columns[j].set(block[j].subarray(0, count), from);
    }
    return loss;
  };
}
