import type { Columns, Covariates, Json, Numbers, Sample } from "./data";
import type { Noted } from "./remark";

/** Estimates one conditional quantile curve: the paper's r(x). */
export interface ThresholdEstimator {
  readonly name: string;
  /** Set if it takes only one covariate. Several are then reduced to a single index before they reach it. */
  readonly isUnivariate?: boolean;
  fit(sample: Sample, level: number): Threshold;
  /** Fits several levels at once, tuned for the first. Without it, `fit` is called for each. */
  fitLevels?(sample: Sample, levels: readonly number[]): Threshold[];
  /** Rebuilds a threshold from its `toJSON`. Needed only to save and load a model. */
  restore?(saved: Json): Threshold;
}

/** A fitted quantile curve. */
export interface Threshold extends Noted {
  predict(x: Columns): Float64Array;
  /** The bandwidth and how it was chosen, where the curve has one. */
  readonly bandwidth?: BandwidthChoice;
  toJSON?(): Json;
}

/** Estimates the upper tail of the residuals from a threshold. */
export interface TailEstimator {
  readonly name: string;
  /** Receives all residuals, negative ones too. */
  fit(residuals: Float64Array): Tail;
  /** Rebuilds a tail from its `toJSON`. Needed only to save and load a model. */
  restore?(saved: Json): Tail;
}

/** A fitted upper tail: the paper's Qε. */
export interface Tail extends Noted {
  /** The extreme value index, γ. */
  readonly index: number;
  /** The tail speaks for levels from here up. */
  readonly fromLevel: number;
  quantile(level: number): number;
  /** How many upper order statistics were used, where that applies. */
  readonly k?: number;
  toJSON?(): Json;
}

/** One quantile curve to compute from data that a {@link CurveFitter} already holds. */
export interface CurveRequest {
  readonly level: number;
  readonly bandwidth: number;
  /** Where to evaluate the curve. */
  readonly at: Float64Array;
  /** A weight per row, such as bootstrap counts. A fitter may cache by identity, so never refill one. */
  readonly weights?: Float64Array;
  /** For each point of `at`, a row to leave out of that one fit. */
  readonly omit?: Int32Array;
}

/** Takes data once, so that it can sort them once, and then answers any number of requests. */
export type CurveFitter = (x: Float64Array, y: Float64Array) => (request: CurveRequest) => Float64Array;

/** What a bandwidth is wanted for. */
export interface BandwidthProblem {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly level: number;
  readonly fitter: CurveFitter;
}

/** Chooses a bandwidth from the data. */
export interface BandwidthSelector {
  readonly name: string;
  select(problem: BandwidthProblem): BandwidthChoice;
}

/** A bandwidth: the half-width of the window, in the units of x. */
export interface BandwidthChoice extends Noted {
  readonly value: number;
  /** The criterion at each bandwidth that was tried; lower is better. */
  readonly curve?: readonly { readonly bandwidth: number; readonly criterion: number }[];
}

/** Estimates the chance of a dry day: the paper's p0(x). */
export interface DryDayEstimator {
  readonly name: string;
  /** In `sample.y`, 1 is dry and 0 is wet. */
  fit(sample: Sample): DryDayModel;
  restore?(saved: Json): DryDayModel;
}

/** A fitted chance of a dry day. */
export interface DryDayModel extends Noted {
  predict(x: Columns): Float64Array;
  toJSON?(): Json;
}

/** A forecast distribution for each of a number of rows. */
export interface Distributions {
  readonly length: number;
  /** Finite, and never falling as the level rises through (0, 1). */
  quantile(row: number, level: number): number;
  /** The chance of exactly zero, where the model has a point mass. */
  readonly dry?: Float64Array;
  /** A word of warning on one forecast, such as `extrapolated`. */
  note?(row: number, level: number): string | undefined;
}

/** Estimates the whole conditional distribution. */
export interface QuantileEstimator<Model extends QuantileModel = QuantileModel> {
  readonly name: string;
  fit(x: Covariates, y: Numbers): Model;
  restore?(saved: Json): Model;
}

/** A fitted conditional distribution. */
export interface QuantileModel extends Noted {
  /** The quantile at one level, for each x. */
  quantile(level: number, x: Covariates): Float64Array;
  /** P(Y > value | x), for each x. */
  exceedance(value: number, x: Covariates): Float64Array;
  /** The distribution at each x, for asking many levels, or another level in each row. */
  distributions(x: Covariates): Distributions;
  toJSON?(): Json;
}
