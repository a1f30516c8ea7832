import { countAtMost, pick } from "@tailcast/core/internal";
import { Matrix, solve } from "ml-matrix";

/** A quartic has five coefficients. */
const TERMS = 5;
/** Ruppert, Sheather and Wand's limits on the blocks: at most five, of at least twenty rows. */
const MAX_BLOCKS = 5;
const BLOCK_ROWS = 20;

/** Sums over rows of the squared residual and the squared second derivative, and the coefficients spent. */
interface Fit {
  readonly squares: number;
  readonly bends: number;
  readonly terms: number;
}

/** Least squares on ascending x: a quartic, or the highest degree that the distinct x can carry. */
function fitQuartic(x: Float64Array, y: Float64Array): Fit {
  const distinct = x.filter((value, i) => i === 0 || value > x[i - 1]).length;
  const terms = Math.min(TERMS, distinct);
  const half = (x[x.length - 1] - x[0]) / 2 || 1;
  const u = x.map((value) => (value - x[0]) / half - 1);
  const moments = new Float64Array(2 * terms - 1);
  const products = new Float64Array(terms);
  for (let i = 0; i < u.length; i++) {
    for (let j = 0, power = 1; j < moments.length; j++, power *= u[i]) {
      moments[j] += power;
      if (j < terms) products[j] += power * y[i];
    }
  }
  const gram = new Matrix(Array.from(products, (_, j) => Array.from(moments.subarray(j, j + terms))));
  const [a, b = 0, c = 0, d = 0, e = 0] = solve(
    gram,
    Matrix.columnVector(Array.from(products)),
    true,
  ).to1DArray();
  return {
    squares: u.reduce((sum, v, i) => sum + (y[i] - (a + v * (b + v * (c + v * (d + v * e))))) ** 2, 0),
    bends: u.reduce((sum, v) => sum + ((2 * c + v * (6 * d + v * 12 * e)) / half ** 2) ** 2, 0),
    terms,
  };
}

/** A quartic in each of `blocks` runs of about equal count. Rows of one x stay together. */
function fitBlocks(x: Float64Array, y: Float64Array, blocks: number): Fit {
  const total = { squares: 0, bends: 0, terms: 0 };
  for (let block = 1, from = 0; block <= blocks; block++) {
    const to = countAtMost(x, x[Math.floor((block * x.length) / blocks) - 1]);
    if (to === from) continue;
    const fit = fitQuartic(x.subarray(from, to), y.subarray(from, to));
    total.squares += fit.squares;
    total.bends += fit.bends;
    total.terms += fit.terms;
    from = to;
  }
  return total;
}

/**
 * The error variance σ² and the mean squared second derivative θ of the mean of y given x, from quartics
 * fitted in blocks, with the number of blocks chosen by Mallows' Cp (Ruppert, Sheather and Wand 1995).
 */
export function blockedQuartics(x: Float64Array, y: Float64Array): { variance: number; curvature: number } {
  const n = x.length;
  const rows = Int32Array.from(x.keys()).sort((a, b) => x[a] - x[b]);
  const [sortedX, sortedY] = [pick(x, rows), pick(y, rows)];
  const length = Math.max(1, Math.min(MAX_BLOCKS, Math.floor(n / BLOCK_ROWS)));
  const fits = Array.from({ length }, (_, i) => fitBlocks(sortedX, sortedY, i + 1));
  const varianceOf = ({ squares, terms }: Fit): number => squares / Math.max(1, n - terms);
  const penalised = ({ squares, terms }: Fit): number => squares + 2 * terms * varianceOf(fits[length - 1]);
  const best = fits.reduce((least, fit) => (penalised(fit) < penalised(least) ? fit : least));
  return { variance: varianceOf(best), curvature: best.bends / n };
}
