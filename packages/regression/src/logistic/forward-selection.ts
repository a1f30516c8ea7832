import {
  crossCurvature,
  type Likelihood,
  posteriorMode,
  type RegressionMode,
  type RegressionTerm,
  weightedDot,
} from "./maximum-likelihood";

/** More terms than this are rarely worth their variance at an extreme level. */
const MOST_ADDED = 12;
/** A term is worth adding only for every this many rows. */
const ROWS_PER_TERM = 25;
/** A row's score has at least this variance, so that a candidate that repeats a term scores 0, and not 0/0. */
const LEAST_VARIANCE = 1e-6;
/** Statistics closer than this, relatively, differ only by rounding, and the first candidate wins. */
const TIE = 1e-9;

/** The score statistic of each candidate: about χ²₁ for a useless one, whether or not the likelihood is right. */
function scoreStatistics(state: RegressionMode, candidates: readonly RegressionTerm[]): number[] {
  const { terms, gradients, solve } = state;
  const efficient = new Float64Array(gradients[0].length);
  return candidates.map((candidate) => {
    // Each row's score for the candidate, less what the terms in the model would absorb of it.
    const [shares] = solve([crossCurvature(state, candidate)]);
    efficient.fill(0);
    [...terms, candidate].forEach(({ part, values }, j) => {
      const share = j < terms.length ? -shares[j] : 1;
      const gradient = gradients[part];
      for (let i = 0; i < values.length; i++) efficient[i] += share * values[i] * gradient[i];
    });
    const score = weightedDot(candidate.values, gradients[candidate.part]);
    return (
      score ** 2 /
      (weightedDot(efficient, efficient) + candidate.precision + LEAST_VARIANCE * efficient.length)
    );
  });
}

/**
 * Forward selection: adds the candidate with the largest score statistic, as long as that passes
 * 2 log(candidates) + 2. The best of any number of useless candidates seldom does (Foster and George 1994).
 */
export function selectTerms(
  likelihood: Likelihood,
  base: RegressionMode,
  candidates: readonly RegressionTerm[],
  enough?: number,
): RegressionMode {
  const hurdle = 2 * Math.log(candidates.length) + 2;
  const most = Math.min(MOST_ADDED, candidates.length, Math.floor(base.gradients[0].length / ROWS_PER_TERM));
  let state = base;
  for (let added = 0; added < most; added++) {
    const left = candidates.filter((candidate) => !state.terms.includes(candidate));
    const statistics = scoreStatistics(state, left);
    const best = Math.max(...statistics);
    if (!(best > hurdle)) break;
    state = posteriorMode(
      likelihood,
      [...state.terms, left[statistics.findIndex((value) => value >= best * (1 - TIE))]],
      state.coefficients,
      enough,
    );
  }
  return state;
}
