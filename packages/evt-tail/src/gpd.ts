import { TailcastError } from "@tailcast/core";
import { checkPositive, ignoredOptions } from "@tailcast/core/internal";
import {
  type ExcessOptions,
  INDEX_RANGE,
  type ParetoEstimator,
  type ParetoFit,
  paretoEstimator,
} from "./pareto-tail";

/** Where the search looks first, in t = log(1 + θ · largest excess): from an end point at the largest excess to a shape of 5. */
const GRID = [-25, -12, -7, -4, -2.5, -1.5, -0.7, 0.1, 0.8, 1.6, 2.6, 4, 6, 9, 14, 22, 35, 60];
const GOLDEN = (Math.sqrt(5) - 1) / 2;
/** Near its minimum the loss is flat to rounding over about this width in t, so the search can tell no more. */
const SEARCH_TOLERANCE = 1e-7;
/** The scale is found far more closely, so that its error does not disturb that search. */
const SCALE_TOLERANCE = 1e-13;

/** A normal prior on the shape. */
export interface ShapePrior {
  readonly mean: number;
  readonly sd: number;
}

/** The settings of {@link gpd}. */
export interface GpdOptions extends ExcessOptions {
  readonly prior?: ShapePrior;
}

/** The minimum of a function that has one dip between two neighbours on the grid, by golden section. */
function minimise(loss: (t: number) => number): number {
  const losses = GRID.map(loss);
  const best = losses.indexOf(Math.min(...losses));
  let [low, high] = [GRID[Math.max(0, best - 1)], GRID[Math.min(GRID.length - 1, best + 1)]];
  let inner = low + GOLDEN * (high - low);
  let innerLoss = loss(inner);
  while (Math.abs(high - low) > SEARCH_TOLERANCE) {
    const other = high - GOLDEN * (high - low);
    const otherLoss = loss(other);
    if (otherLoss < innerLoss) [high, inner, innerLoss] = [inner, other, otherLoss];
    else [low, high] = [high, other];
  }
  return inner;
}

/**
 * With θ = γ/σ fixed, the data enter the likelihood through Σ log(1 + θe) alone (Grimshaw 1993). So the
 * search is over θ, and the best σ for each θ takes no further pass over the data.
 */
function likelihoodFit(prior: ShapePrior | undefined): ParetoFit {
  const precision = prior ? prior.sd ** -2 : 0;
  const centre = prior?.mean ?? 0;
  return (excesses) => {
    const unit = excesses[0];
    const seen = excesses.map((excess) => excess / unit);

    function profile(t: number): { loss: number; index: number; scale: number } {
      const theta = Math.expm1(t) || Number.EPSILON;
      let logs = 0;
      for (let i = 0; i < seen.length; i++) logs += Math.log1p(theta * seen[i]);
      const exposure = logs / theta;
      // σ solves σ²·∂loss/∂σ = 0, which is negative near 0 and changes sign once in the shapes allowed.
      let low = 0;
      let high = INDEX_RANGE[theta < 0 ? 0 : 1] / theta;
      while (high - low > SCALE_TOLERANCE * high) {
        const scale = (low + high) / 2;
        if (seen.length * scale - exposure + precision * theta * (theta * scale - centre) * scale ** 2 > 0)
          high = scale;
        else low = scale;
      }
      const index = theta * high;
      const loss =
        seen.length * Math.log(high) + exposure / high + logs + (precision * (index - centre) ** 2) / 2;
      return { loss, index, scale: high * unit };
    }
    return profile(minimise((t) => profile(t).loss));
  };
}

/**
 * A generalized Pareto tail by maximum likelihood, for a shape of any sign. With a `prior` it is the posterior
 * mode. The shape is kept at −1 or above, where the likelihood has a maximum, and one below −0.5 gets a note.
 */
export function gpd(options: GpdOptions = {}): ParetoEstimator {
  const { prior } = options;
  if (prior) checkPositive(prior.sd, "the prior's sd");
  if (prior && !(Math.abs(prior.mean) <= 1))
    throw new TailcastError("BAD_OPTION", `the prior's mean must lie in [−1, 1], not ${prior.mean}`);
  return paretoEstimator(
    "gpd",
    likelihoodFit(prior),
    options,
    ignoredOptions("gpd", options, ["k", "prior"]),
  );
}
