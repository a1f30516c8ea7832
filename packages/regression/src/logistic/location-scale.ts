import type { Covariates, Json, Noted, Numbers } from "@tailcast/core";
import {
  ignoredOptions,
  logit,
  savedFields,
  toColumns,
  toSample,
  withRemarks,
} from "@tailcast/core/internal";
import { selectTerms } from "./forward-selection";
import {
  interceptTerm,
  type LinearPredictor,
  type LogLinear,
  linearPredictorOf,
  linearValues,
  logLinearOn,
  restoreLogLinear,
  restorePredictor,
  type StandardTerm,
  scalesAt,
  standardTerms,
  type Term,
} from "./linear-predictor";
import { LEAST_SCALE, logisticLikelihood } from "./logistic-likelihood";
import { posteriorMode } from "./maximum-likelihood";
import { meanAndSpread } from "./mean-and-spread";

/** The log scale of a constant y: the least whose exponential is not 0, as JSON cannot hold −∞. */
const LOG_OF_ZERO = -745;
/** A logistic distribution with a spread of 1 has about this log scale. */
const START_LOG_SCALE = -0.7;

/** The settings of {@link locationScale}. */
export interface LocationScaleOptions {
  /** The covariates of the location. By default all are optional. */
  readonly location?: readonly Term[];
  /** The covariates of the log scale. By default all are optional. */
  readonly scale?: readonly Term[];
  /** A y at or below this only says that the latent value was. */
  readonly censorAt?: number;
}

/** The two parameters of a logistic distribution, for each row. */
export interface LocationAndScale {
  readonly location: Float64Array;
  readonly scale: Float64Array;
}

/** One row's quantile of its logistic distribution. */
export function logisticQuantile({ location, scale }: LocationAndScale, row: number, level: number): number {
  return location[row] + scale[row] * logit(level);
}

/** A fitted logistic distribution: Q(τ|x) = location(x) + scale(x) · log(τ/(1 − τ)). */
export interface LocationScaleModel extends Noted {
  readonly location: LinearPredictor;
  readonly logScale: LinearPredictor;
  predict(x: Covariates): LocationAndScale;
  toJSON(): Json;
}

/** Fits and restores a {@link LocationScaleModel}. */
export interface LocationScaleEstimator {
  readonly name: string;
  fit(x: Covariates, y: Numbers): LocationScaleModel;
  restore(saved: Json): LocationScaleModel;
}

function assemble(location: LinearPredictor, logScale: LogLinear, leastScale: number): LocationScaleModel {
  return Object.freeze({
    location,
    logScale,
    predict(covariates: Covariates) {
      const x = toColumns(covariates);
      return {
        location: linearValues(location, x),
        scale: scalesAt(logScale, x).map((scale) => scale + leastScale),
      };
    },
    toJSON: (): Json => ({ location: { ...location }, logScale: { ...logScale }, leastScale }),
  });
}

/**
 * Heteroscedastic logistic regression by maximum likelihood, censored if asked: the model of EMOS and of R's
 * crch. Location and log scale are linear in the covariates. A term can have a prior, and an optional one enters
 * only by forward selection, so useless covariates do little harm. The scale stays within its training range.
 */
export function locationScale(options: LocationScaleOptions = {}): LocationScaleEstimator {
  const { censorAt = Number.NEGATIVE_INFINITY } = options;
  const given = [options.location?.slice(), options.scale?.slice()];

  function fit(covariates: Covariates, observed: Numbers): LocationScaleModel {
    const { x, y } = toSample(covariates, observed, 2);
    const { mean: centre, spread } = meanAndSpread(y);
    const unit = spread || Math.abs(centre);
    if (unit === 0)
      return assemble(
        { intercept: 0, columns: [], slopes: [] },
        { intercept: 0, columns: [], slopes: [], range: [LOG_OF_ZERO, LOG_OF_ZERO] },
        0,
      );

    const termsOf = (isOptional: boolean): StandardTerm[] =>
      ([0, 1] as const).flatMap((part) => {
        const terms = given[part] ?? x.map((_, column) => ({ column, isOptional: true }));
        return standardTerms(
          x,
          part,
          terms.filter((term) => (term.isOptional ?? false) === isOptional),
          part === 0 ? unit : 1,
        );
      });
    const likelihood = logisticLikelihood(
      y.map((value) => (value - centre) / unit),
      (censorAt - centre) / unit,
    );
    const base = posteriorMode(
      likelihood,
      [interceptTerm(0, y.length), interceptTerm(1, y.length), ...termsOf(false)],
      [0, START_LOG_SCALE],
    );
    const state = selectTerms(likelihood, base, termsOf(true));
    return assemble(
      linearPredictorOf(state, 0, centre, unit),
      logLinearOn(linearPredictorOf(state, 1, Math.log(unit), 1), x),
      LEAST_SCALE * unit,
    );
  }

  function restore(saved: Json): LocationScaleModel {
    const fields = savedFields(saved, "location-scale regression");
    return assemble(
      restorePredictor(fields.value("location")),
      restoreLogLinear(fields.value("logScale")),
      fields.number("leastScale", 0),
    );
  }

  const ignored = ignoredOptions("locationScale", options, ["location", "scale", "censorAt"]);
  return Object.freeze<LocationScaleEstimator>({
    name: "location-scale",
    fit: (x, y) => withRemarks(fit(x, y), ignored),
    restore,
  });
}
