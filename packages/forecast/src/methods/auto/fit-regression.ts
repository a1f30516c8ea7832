import type { Cases, MethodContext } from "@tailcast/core";
import { pick, rangeOf } from "@tailcast/core/internal";
import { type Correction, fitCorrection } from "@tailcast/regression/internal";
import { blocksOf, dependenceOf } from "../../cases/blocks";
import { rowsByStation, selectCases } from "../../cases/cases";
import { regressionRows } from "../parts/regression";
import { isForecastKnown } from "../parts/regressors";
import { multiple } from "./arithmetic";
import { type CovariateChoice, covariateChoices, covariateTerm } from "./covariate-terms";
import { type Adjustment, adjustmentOf, type Estimate, scoresOf } from "./estimate";
import type { Limited } from "./gross-errors";
import { type Inputs, inputsOf, learnBasis, type NamedTerm, poolTerms } from "./pool-terms";
import { estimateOf, firstEstimate, type Regression } from "./regression";
import { fitStations, refitStations, type StationProblem, termsOfPass } from "./stations/fit-stations";
import { type HeldOutTerms, heldOutTerms } from "./stations/held-out";
import { addStations, PARTS } from "./stations/station-terms";
import { fitUnseenSeason } from "./unseen-season";
import type { WorkingScale } from "./working-scale";

/** The prior sd of a station term's reliability, about 1. */
const RELIABILITY_PRIOR = 0.5;
const UNBOUNDED = [Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY] as const;

type PoolOptions = Parameters<typeof fitCorrection<NamedTerm>>[2];

/** A fitted regression, with what the later steps need to know of its training rows. */
export interface RegressionFit {
  readonly regression: Regression;
  readonly inputs: Inputs;
  /** With held-out station terms, so that the later steps see the errors that new rows will have. */
  readonly estimate: Estimate;
  /** How many rows are worth one independent row. */
  readonly dependence: number;
}

/**
 * Terms that follow a spell of errors make those of training look smaller, by as much as they make new ones larger. So as rows
 * become dependent, the variance of the location comes to count twice.
 */
function withOptimism([location, scale]: Adjustment, dependence: number): Adjustment {
  return [{ ...location, covariance: multiple(location.covariance, 2 - 1 / dependence) }, scale];
}

/** Adds each station term's effects to its part of an estimate, times its weight. */
function withEffects(
  estimate: Estimate,
  effects: readonly Float64Array[],
  weights: readonly number[],
): Estimate {
  for (const [j, effect] of effects.entries()) {
    const target = PARTS[j] === 0 ? estimate.location : estimate.logScale;
    for (let row = 0; row < target.length; row++) target[row] += weights[j] * effect[row];
  }
  return estimate;
}

/**
 * Fits the pool, which selects the covariates, and then the stations. The pool is fitted again beside held-out station terms,
 * which shows how reliable those are. The last fit allows for the correlation between rows that the one before it shows, so a
 * short archive stays close to the priors.
 */
export function fitRegression(
  cases: Cases,
  { y, loose }: Limited,
  scale: WorkingScale,
  context: MethodContext,
): RegressionFit {
  const basis = learnBasis(cases, scale, context);
  const inputs = inputsOf(cases, basis, scale, context);
  const rows = regressionRows(cases.length, context);
  const sample =
    rows.length === cases.length ? inputs : inputsOf(selectCases(cases, rows), basis, scale, context);
  const candidates = covariateChoices(sample.cases, context).map((choice) =>
    covariateTerm(sample.cases, choice, basis, context),
  );
  const fitPool = (
    base: Estimate,
    terms: readonly NamedTerm[],
    options: PoolOptions,
  ): Correction<NamedTerm> =>
    fitCorrection({ ...base, y: pick(y, rows), censorAt: scale.floor }, terms, options);

  let fit = fitPool(firstEstimate(sample, basis), poolTerms(sample, basis, context), { candidates });
  const { terms } = fit;
  const covariates = terms.flatMap((term) => ("choice" in term ? [term.choice as CovariateChoice] : []));
  const pooled = (): Regression => ({
    basis,
    covariates,
    pool: adjustmentOf({ ...fit, terms }),
    range: UNBOUNDED,
  });
  const problem = (): StationProblem => ({
    inputs,
    pool: estimateOf(inputs, pooled(), context, false),
    y: loose,
    floor: scale.floor,
  });

  function stationsBeside(first: StationProblem): HeldOutTerms | undefined {
    const rough = fitStations(first);
    if (!rough) return undefined;
    const base = firstEstimate(sample, basis);
    addStations(base, sample, termsOfPass(first, rough));
    fit = fitPool(base, terms, { start: fit.coefficients });
    const last = problem();
    return heldOutTerms(last, refitStations(last, refitStations(last, rough)), context.isRefit);
  }
  const own = rowsByStation(cases).size > 1 ? stationsBeside(problem()) : undefined;

  const effects = own?.effects.map((effect) => pick(effect, rows)) ?? [];
  const base = withEffects(
    firstEstimate(sample, basis),
    effects,
    PARTS.map(() => 1),
  );
  const all = [
    ...terms,
    ...effects.map((values, j) => ({ name: "", part: PARTS[j], values, prior: RELIABILITY_PRIOR })),
  ];
  if (own) fit = fitPool(base, all, { start: fit.coefficients });
  const { logScale } = withEffects(
    estimateOf(sample, pooled(), context, false),
    effects,
    PARTS.map(() => 1),
  );
  const dependence = dependenceOf(scoresOf(fit, logScale), blocksOf(sample.cases.time, rows.length));
  fit = fitPool(base, all, { start: fit.coefficients, dependence });

  const reliabilities = Array.from(fit.coefficients.subarray(terms.length), (change) =>
    Math.max(0, Math.min(1, 1 + change)),
  );
  const estimate = withEffects(
    estimateOf(inputs, pooled(), context, false),
    own?.effects ?? [],
    reliabilities,
  );
  const unseenSeason =
    basis.seasonGaps && isForecastKnown(cases, context)
      ? fitUnseenSeason(
          sample,
          estimateOf(sample, pooled(), context, false).location,
          basis.centre.spread,
          basis.seasonGaps,
        )
      : undefined;
  const stations = own?.termsWith(reliabilities);
  return {
    regression: {
      ...pooled(),
      pool: withOptimism(pooled().pool, dependence),
      stations,
      unseenSeason,
      range: rangeOf(estimate.logScale),
    },
    inputs,
    estimate,
    dependence: 1 + ((dependence - 1) * cases.length) / rows.length,
  };
}
