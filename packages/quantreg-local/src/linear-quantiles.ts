import type { Covariates, Noted, Numbers } from "@tailcast/core";
import {
  checkLevel,
  ignoredOptions,
  note,
  noted,
  pick,
  rowsWhere,
  toSample,
  toWeights,
} from "@tailcast/core/internal";
import { orthogonalDesign } from "./design";
import { kernelNamed } from "./kernel";
import { LocalSolver } from "./local-solver";
import { Simplex } from "./simplex";

/** The data and settings of {@link linearQuantiles}. */
export interface LinearQuantilesOptions {
  readonly x: Covariates;
  readonly y: Numbers;
  readonly levels: readonly number[];
  readonly weights?: Numbers;
}

/** The result of {@link linearQuantiles}. */
export interface LinearQuantiles extends Required<Noted> {
  /** For each level, the intercept and then a slope per covariate. */
  readonly coefficients: readonly Float64Array[];
}

/**
 * Linear quantile regression (Koenker and Bassett 1978): at each level, the exact β that minimises
 * Σ wᵢ ρτ(yᵢ − β₀ − β·xᵢ). A covariate that is constant or repeats others gets slope 0, with a note.
 * Each level starts from its neighbour's answer, so many levels cost little more than one.
 */
export function linearQuantiles(options: LinearQuantilesOptions): LinearQuantiles {
  const sample = toSample(options.x, options.y);
  const given = options.weights ? toWeights(options.weights, sample.y.length) : sample.y.map(() => 1);
  const rows = rowsWhere(given.length, (row) => given[row] > 0);
  const [y, weights, ...x] = [sample.y, given, ...sample.x].map((column) =>
    rows.length < column.length ? pick(column, rows) : column,
  );
  const levels = [...new Set(options.levels.map((level) => checkLevel(level)))].sort((a, b) => a - b);

  const design = orthogonalDesign(x);
  let fits: Float64Array[];
  if (x.length === 1) fits = new LocalSolver(x[0], y, kernelNamed("uniform")).solveLines(levels, weights);
  else {
    const simplex = new Simplex(design.columns, y, weights);
    fits = levels.map((level) => design.toOriginal(simplex.solve(level)));
  }
  return {
    coefficients: Array.from(options.levels, (level) => fits[levels.indexOf(level)]),
    ...noted([
      ...ignoredOptions("linearQuantiles", options, ["x", "y", "levels", "weights"]),
      ...design.dropped.map((j) =>
        note("covariate-dropped", `covariate ${j + 1} is constant or repeats others, and is left out`, {
          covariate: j + 1,
        }),
      ),
    ]),
  };
}
