import { selectTerms } from "./forward-selection";
import { LEAST_SCALE, logisticLikelihood } from "./logistic-likelihood";
import { posteriorMode } from "./maximum-likelihood";

/** Newton stops at this gain in log likelihood, when no coefficient would move by a tenth of its standard error. */
const ENOUGH = 0.005;

/** Observations with a spread of about 1, and for each a logistic distribution that is to be improved. */
export interface Latent {
  readonly y: Float64Array;
  /** A y at or below this only says that the latent value was. */
  readonly censorAt: number;
  readonly location: Float64Array;
  readonly logScale: Float64Array;
}

/** A column that may move the location (part 0) or the log scale (part 1). */
export interface CorrectionTerm {
  readonly part: 0 | 1;
  readonly values: Float64Array;
  /** The sd of a normal prior about zero on its coefficient. */
  readonly prior: number;
}

/** The posterior of a correction's coefficients. */
export interface Correction<Term extends CorrectionTerm = CorrectionTerm> {
  /** Those that were given, and then the candidates that were selected. */
  readonly terms: readonly Term[];
  readonly coefficients: Float64Array;
  /** The negative log posterior, but for a constant. */
  readonly loss: number;
  /** The slope of each row's loss in its location. */
  readonly slopes: Float64Array;
  /** The rows of the coefficients' covariance, from the curvature at the mode. */
  covariance(): Float64Array[];
}

/** The scale that goes with a log scale of a `Latent`. It never quite reaches zero. */
export function scaleOf(logScale: number): number {
  return Math.exp(logScale) + LEAST_SCALE;
}

/**
 * Adds linear terms to the location and the log scale of logistic distributions, by their posterior mode.
 *
 * `dependence` is how many rows are worth one independent row. The likelihood is divided by it, so that correlated
 * rows neither outweigh the priors nor claim too small an error. `candidates` enter by forward selection.
 */
export function fitCorrection<Term extends CorrectionTerm>(
  { y, censorAt, location, logScale }: Latent,
  terms: readonly Term[],
  options: { candidates?: readonly Term[]; dependence?: number; start?: ArrayLike<number> } = {},
): Correction<Term> {
  const { candidates = [], dependence = 1, start = [] } = options;
  const likelihood = logisticLikelihood(y, censorAt, { location, logScale });
  const withPrecision = (term: Term): Term & { precision: number } => ({
    ...term,
    precision: dependence / term.prior ** 2,
  });
  const base = posteriorMode(likelihood, terms.map(withPrecision), start, ENOUGH);
  const state = selectTerms(likelihood, base, candidates.map(withPrecision), ENOUGH);
  return {
    terms: state.terms as unknown as Term[],
    coefficients: state.coefficients,
    loss: state.loss / dependence,
    slopes: state.gradients[0],
    covariance: () =>
      state.solve(state.terms.map((_, j) => state.terms.map((_, l) => (l === j ? dependence : 0)))),
  };
}
