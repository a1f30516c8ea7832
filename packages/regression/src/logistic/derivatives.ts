import { workspaces } from "../kernels";

/** Rows are summed this many at a time, while all their columns stay in the processor's cache. */
const BLOCK_ROWS = 512;
/** The kernel takes rows in eights, and uses two columns for itself. */
const [ROW_STEP, SPARE_COLUMNS] = [8, 2];

const workspace = workspaces();

/** A likelihood's derivatives in a regression's coefficients. */
export interface Derivatives {
  readonly gradient: number[];
  /** For each term, its curvature with each term up to itself. */
  readonly curvature: Float64Array[];
}

/** Sums the derivatives from each row's two gradients and three curvatures. A term's part is 0 or 1. */
export function derivativesOf(
  terms: readonly { readonly part: number; readonly values: Float64Array }[],
  gradients: readonly Float64Array[],
  curvatures: readonly Float64Array[],
): Derivatives {
  const columns = [...terms.map(({ values }) => values), ...gradients, ...curvatures];
  const startOf = (term: number): number => (term * (term + 3)) / 2;
  const { kernels, arrays } = workspace([
    (columns.length + SPARE_COLUMNS) * BLOCK_ROWS,
    terms.length,
    startOf(terms.length),
  ]);
  const [block, parts, sums] = arrays;
  parts.set(terms.map(({ part }) => part));
  sums.fill(0);
  for (let from = 0; from < columns[0].length; from += BLOCK_ROWS) {
    const count = Math.min(BLOCK_ROWS, columns[0].length - from);
    const rows = ROW_STEP * Math.ceil(count / ROW_STEP);
    if (rows > count) block.fill(0, 0, columns.length * rows);
    for (let j = 0; j < columns.length; j++) block.set(columns[j].subarray(from, from + count), j * rows);
    kernels.addProducts(block.byteOffset, rows, parts.byteOffset, terms.length, sums.byteOffset);
  }
  return {
    gradient: terms.map((_, j) => sums[startOf(j)]),
    curvature: terms.map((_, j) => sums.slice(startOf(j) + 1, startOf(j + 1))),
  };
}
