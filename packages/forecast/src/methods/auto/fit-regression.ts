import type { Cases, MethodContext } from "@tailcast/core";
import { pick, rangeOf } from "@tailcast/core/internal";
import { type Correction, fitCorrection } from "@tailcast/regression/internal";
import { blocksOf, dependenceOf } from "../../cases/blocks";
import { rowsByStation, selectCases } from "../../cases/cases";
import { regressionRows } from "../parts/regression";
import { isForecastKnown } from "../parts/regressors";
import { multiple } from "./arithmetic";
import { type Basis, learnBasis } from "./basis";
import { type CovariateChoice, covariateChoices, covariateTerm } from "./covariate-terms";
import { type Adjustment, adjustmentOf, type Estimate, scoresOf } from "./estimate";
import type { Limited } from "./gross-errors";
import { type Inputs, inputsOf } from "./inputs";
import { type NamedTerm, poolTerms } from "./pool-terms";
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
  weights: readonly number[] = PARTS.map(() => 1),
): Estimate {
  for (const [j, effect] of effects.entries()) {
    const target = PARTS[j] === 0 ? estimate.location : estimate.logScale;
    for (let row = 0; row < target.length; row++) target[row] += weights[j] * effect[row];
  }
  return estimate;
}

/** The rows that the pool is fitted to: all, or a sample of a large table. */
interface Pool {
  readonly rows: Int32Array;
  readonly sample: Inputs;
  fit(base: Estimate, terms: readonly NamedTerm[], options: PoolOptions): Correction<NamedTerm>;
}

function poolOf(
  inputs: Inputs,
  y: Float64Array,
  basis: Basis,
  scale: WorkingScale,
  context: MethodContext,
): Pool {
  const { cases } = inputs;
  const rows = regressionRows(cases.length, context);
  return {
    rows,
    sample: rows.length === cases.length ? inputs : inputsOf(selectCases(cases, rows), basis, scale, context),
    fit: (base, terms, options) =>
      fitCorrection({ ...base, y: pick(y, rows), censorAt: scale.floor }, terms, options),
  };
}

/** The regression that a fit's first terms make, before it has stations or limits. */
function pooledOf(fit: Correction<NamedTerm>, terms: readonly NamedTerm[], basis: Basis): Regression {
  const covariates = terms.flatMap((term) => ("choice" in term ? [term.choice as CovariateChoice] : []));
  return { basis, covariates, pool: adjustmentOf({ ...fit, terms }), range: UNBOUNDED };
}

/** Fits the stations and the pool in turn. It gives nothing if the stations do not differ. */
function backfit(
  first: Correction<NamedTerm>,
  pool: Pool,
  basis: Basis,
  problemOf: (fit: Correction<NamedTerm>) => StationProblem,
  isRefit: boolean | undefined,
): { fit: Correction<NamedTerm>; own: HeldOutTerms } | undefined {
  const problem = problemOf(first);
  const rough = fitStations(problem);
  if (!rough) return undefined;
  const base = firstEstimate(pool.sample, basis);
  addStations(base, pool.sample, termsOfPass(problem, rough));
  const fit = pool.fit(base, first.terms, { start: first.coefficients });
  const last = problemOf(fit);
  return { fit, own: heldOutTerms(last, refitStations(last, refitStations(last, rough)), isRefit) };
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
  const pool = poolOf(inputs, y, basis, scale, context);
  const { rows, sample } = pool;
  const candidates = covariateChoices(sample.cases, context).map((choice) =>
    covariateTerm(sample.cases, choice, basis, context),
  );
  const first = pool.fit(firstEstimate(sample, basis), poolTerms(sample, basis, context), { candidates });
  const { terms } = first;
  const estimateAt = (own: Inputs, fit: Correction<NamedTerm>): Estimate =>
    estimateOf(own, pooledOf(fit, terms, basis), context, false);
  const problemOf = (fit: Correction<NamedTerm>): StationProblem => ({
    inputs,
    pool: estimateAt(inputs, fit),
    y: loose,
    floor: scale.floor,
  });
  const withStations =
    rowsByStation(cases).size > 1 ? backfit(first, pool, basis, problemOf, context.isRefit) : undefined;

  const effects = withStations?.own.effects.map((effect) => pick(effect, rows)) ?? [];
  const base = withEffects(firstEstimate(sample, basis), effects);
  const all = [
    ...terms,
    ...effects.map((values, j) => ({ name: "", part: PARTS[j], values, prior: RELIABILITY_PRIOR })),
  ];
  const independent = withStations ? pool.fit(base, all, { start: withStations.fit.coefficients }) : first;
  const { logScale } = withEffects(estimateAt(sample, independent), effects);
  const dependence = dependenceOf(scoresOf(independent, logScale), blocksOf(sample.cases.time, rows.length));
  const last = pool.fit(base, all, { start: independent.coefficients, dependence });

  const reliabilities = Array.from(last.coefficients.subarray(terms.length), (change) =>
    Math.max(0, Math.min(1, 1 + change)),
  );
  const estimate = withEffects(estimateAt(inputs, last), withStations?.own.effects ?? [], reliabilities);
  const unseenSeason =
    basis.seasonGaps && isForecastKnown(cases, context)
      ? fitUnseenSeason(sample, estimateAt(sample, last).location, basis.centre.spread, basis.seasonGaps)
      : undefined;
  const pooled = pooledOf(last, terms, basis);
  return {
    regression: {
      ...pooled,
      pool: withOptimism(pooled.pool, dependence),
      stations: withStations?.own.termsWith(reliabilities),
      unseenSeason,
      range: rangeOf(estimate.logScale),
    },
    inputs,
    estimate,
    dependence: 1 + ((dependence - 1) * cases.length) / rows.length,
  };
}
