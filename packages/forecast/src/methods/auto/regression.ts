import type { Cases, Json, MethodContext } from "@tailcast/core";
import { savedFields } from "@tailcast/core/internal";
import { multiple } from "./arithmetic";
import { type Basis, restoreBasis, saveBasis } from "./basis";
import { blockwise } from "./blockwise";
import { type CovariateChoice, covariateTerm, restoreChoice, saveChoice } from "./covariate-terms";
import { type Adjustment, adjust, type Estimate, restoreAdjustment, saveAdjustment } from "./estimate";
import { type Inputs, inputsOf } from "./inputs";
import { type NamedTerm, poolTerms } from "./pool-terms";
import { addStations, restoreStations, type StationTerms, saveStations } from "./stations/station-terms";
import { addUnseenSeason, restoreUnseenSeason, type UnseenSeason } from "./unseen-season";
import type { WorkingScale } from "./working-scale";

/** The log scale before any data: that of a logistic distribution with the spread of the observations. */
const FIRST_LOG_SCALE = -0.6;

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
export function firstEstimate({ forecast }: Inputs, { centre }: Basis): Estimate {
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

export function describeRegression(
  regression: Regression,
  scale: WorkingScale,
  context: MethodContext,
): string {
  const terms = emptyTerms(regression, scale, context);
  const list = (part: 0 | 1): string =>
    [...new Set(terms.filter((term) => term.part === part && term.name).map(({ name }) => name))].join(", ");
  const { own, kriging } = regression.stations ?? {};
  const kriged = kriging ? `, kriged up to ${Math.round(kriging.atlas.farthest)} km from them` : "";
  const stations = own ? `; terms in both for ${own.size} stations${kriged}` : "";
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
