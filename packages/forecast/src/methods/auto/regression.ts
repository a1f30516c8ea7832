import type { Cases, Json, MethodContext } from "@tailcast/core";
import { pick, rangeOf, savedFields } from "@tailcast/core/internal";
import { type Correction, fitCorrection } from "@tailcast/regression/internal";
import { blocksOf, dependenceOf } from "../../cases/blocks";
import { rowsByStation, selectCases } from "../../cases/cases";
import { regressionRows } from "../parts/regression";
import { isForecastKnown } from "../parts/regressors";
import { multiple } from "./arithmetic";
import { blockwise } from "./blockwise";
import {
  type CovariateChoice,
  covariateChoices,
  covariateTerm,
  restoreChoice,
  saveChoice,
} from "./covariate-terms";
import {
  type Adjustment,
  adjust,
  adjustmentOf,
  type Estimate,
  restoreAdjustment,
  saveAdjustment,
  scoresOf,
} from "./estimate";
import type { Limited } from "./gross-errors";
import {
  type Basis,
  type Inputs,
  inputsOf,
  learnBasis,
  type NamedTerm,
  poolTerms,
  restoreBasis,
  saveBasis,
} from "./pool-terms";
import { addStations, fitStations, restoreStations, type StationTerms, saveStations } from "./stations";
import { addUnseenSeason, fitUnseenSeason, restoreUnseenSeason, type UnseenSeason } from "./unseen-season";
import type { WorkingScale } from "./working-scale";

/** The log scale before any data: that of a logistic distribution with the spread of the observations. */
const FIRST_LOG_SCALE = -0.6;
/** The stations and the pool are fitted in turn this many times. More changes no score. */
const ROUNDS = 2;

/** The first step of `auto`: a logistic regression with terms for the pool and for each station. */
export interface Regression {
  readonly basis: Basis;
  readonly covariates: readonly CovariateChoice[];
  readonly pool: Adjustment;
  readonly stations?: StationTerms;
  /** Present if training lacked a season, and the forecast is one of the variable itself. */
  readonly unseenSeason?: UnseenSeason;
  /** The log scale stays within what it was on the training rows. */
  readonly range: readonly [number, number];
}

/** Cases of no rows, whose terms tell what a regression is made of. */
const NO_CASES: Omit<Cases, "covariates"> = { length: 0, predictor: new Float64Array() };

function termsOf(
  inputs: Inputs,
  { basis, covariates }: Pick<Regression, "basis" | "covariates">,
  context: MethodContext,
): NamedTerm[] {
  return [
    ...poolTerms(inputs, basis, context),
    ...covariates.map((choice) => covariateTerm(inputs.cases, choice, basis, context)),
  ];
}

function emptyTerms(
  regression: Pick<Regression, "basis" | "covariates">,
  scale: WorkingScale,
  context: MethodContext,
): NamedTerm[] {
  const cases = { ...NO_CASES, covariates: context.covariateNames.map(() => NO_CASES.predictor) };
  return termsOf(inputsOf(cases, regression.basis, scale, context), regression, context);
}

/** Before any data, the observation rises with the forecast one for one, as far as its own spread allows. */
function firstEstimate({ forecast }: Inputs, { centre }: Basis): Estimate {
  return {
    location: multiple(forecast, Math.min(1, centre.spread)),
    logScale: new Float64Array(forecast.length).fill(FIRST_LOG_SCALE),
  };
}

/** The regression's distributions. `isNew` is for rows that it was not fitted to, which get the error of the fit too. */
export function estimateOf(
  inputs: Inputs,
  regression: Regression,
  context: MethodContext,
  isNew: boolean,
): Estimate {
  const { basis, pool, stations, unseenSeason, range } = regression;
  const zeros = (): Float64Array => new Float64Array(inputs.cases.length);
  const estimate: Estimate = {
    ...firstEstimate(inputs, basis),
    variances: isNew ? [zeros(), zeros()] : undefined,
  };
  blockwise(estimate, inputs, (part, own) => adjust(part, pool, termsOf(own, regression, context)));
  if (stations) addStations(estimate, inputs, stations);
  if (unseenSeason) addUnseenSeason(estimate, inputs, unseenSeason);
  const { logScale } = estimate;
  for (let row = 0; row < logScale.length; row++)
    logScale[row] = Math.min(range[1], Math.max(range[0], logScale[row]));
  return estimate;
}

/** A fitted regression, with what the later steps need to know of its training rows. */
export interface RegressionFit {
  readonly regression: Regression;
  readonly inputs: Inputs;
  readonly estimate: Estimate;
  /** How many rows are worth one independent row. */
  readonly dependence: number;
}

/**
 * Fits the pool, which selects the covariates, and then the stations and the pool in turn. The last fit allows for
 * the correlation between rows that the one before it shows, so a short archive stays close to the priors.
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
  let stations: StationTerms | undefined;
  const fitPool = (
    terms: readonly NamedTerm[],
    options: Parameters<typeof fitCorrection<NamedTerm>>[2],
  ): Correction<NamedTerm> => {
    const base = firstEstimate(sample, basis);
    if (stations) addStations(base, sample, stations);
    return fitCorrection({ ...base, y: pick(y, rows), censorAt: scale.floor }, terms, options);
  };

  let fit = fitPool(poolTerms(sample, basis, context), { candidates });
  const covariates = fit.terms.flatMap((term) => ("choice" in term ? [term.choice as CovariateChoice] : []));
  const unbounded = [Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY] as const;
  const current = (own: StationTerms | undefined): Regression => ({
    basis,
    covariates,
    pool: adjustmentOf(fit),
    stations: own,
    range: unbounded,
  });
  for (let round = 0; round < ROUNDS && rowsByStation(cases).size > 1; round++) {
    const pool = estimateOf(inputs, current(undefined), context, false);
    stations = fitStations(inputs, pool, { y: loose, floor: scale.floor }, stations);
    if (!stations) break;
    fit = fitPool(fit.terms, { start: fit.coefficients });
  }
  const { logScale } = estimateOf(sample, current(stations), context, false);
  const dependence = dependenceOf(scoresOf(fit, logScale), blocksOf(sample.cases.time, rows.length));
  fit = fitPool(fit.terms, { start: fit.coefficients, dependence });

  const estimate = estimateOf(inputs, current(stations), context, false);
  const unseenSeason =
    basis.seasonGaps && isForecastKnown(cases, context)
      ? fitUnseenSeason(
          sample,
          estimateOf(sample, current(undefined), context, false).location,
          basis.centre.spread,
          basis.seasonGaps,
        )
      : undefined;
  return {
    regression: { ...current(stations), unseenSeason, range: rangeOf(estimate.logScale) },
    inputs,
    estimate,
    dependence: 1 + ((dependence - 1) * cases.length) / rows.length,
  };
}

export function describeRegression(
  regression: Regression,
  scale: WorkingScale,
  context: MethodContext,
): string {
  const terms = emptyTerms(regression, scale, context);
  const list = (part: 0 | 1): string =>
    [...new Set(terms.filter((term) => term.part === part && term.name).map(({ name }) => name))].join(", ");
  const stations = regression.stations ? `; terms in both for ${regression.stations.own.size} stations` : "";
  return `regression: logistic on ${scale.description}; location from ${list(0)}; scale from ${list(1)}${stations}`;
}

export function saveRegression({ basis, covariates, pool, stations, unseenSeason, range }: Regression): Json {
  return {
    basis: saveBasis(basis),
    covariates: covariates.map(saveChoice),
    pool: saveAdjustment(pool),
    stations: stations ? saveStations(stations) : null,
    unseenSeason: unseenSeason ? { ...unseenSeason } : null,
    range,
  };
}

export function restoreRegression(saved: Json, scale: WorkingScale, context: MethodContext): Regression {
  const fields = savedFields(saved, "regression");
  const basis = restoreBasis(fields.value("basis"));
  const covariates = fields.list("covariates").map((choice) => restoreChoice(choice, context));
  const [least, greatest] = fields.ascending("range", 2);
  return {
    basis,
    covariates,
    pool: restoreAdjustment(fields.value("pool"), emptyTerms({ basis, covariates }, scale, context)),
    stations: fields.has("stations") ? restoreStations(fields.value("stations")) : undefined,
    unseenSeason: fields.has("unseenSeason") ? restoreUnseenSeason(fields.value("unseenSeason")) : undefined,
    range: [least, greatest],
  };
}
