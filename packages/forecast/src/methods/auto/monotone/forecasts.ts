import { type Cases, type Json, type MethodContext, type Nearby, sortedQuantile } from "@tailcast/core";
import { pick, rowsWhere, savedFields, traitsOf } from "@tailcast/core/internal";
import {
  type InputScale,
  inputScaleOf,
  meanAndSpread,
  restoreInputScale,
} from "@tailcast/regression/internal";
import { isForecastKnown, isOnRoots, signedRoot } from "../../parts/regressors";
import { product, standardisedColumn } from "../arithmetic";
import { NEARBY_FORECASTS, type NearbyForecast, ownForecasts } from "../nearby/sources";
import type { WorkingScale } from "../working-scale";

/** A column counts as a forecast of the same quantity from this correlation on, which another weather model keeps for a week or more. */
const LEAST_CORRELATION = 0.4;
/** In a table with only a mean and an sd, values this many sds from the mean stand for the outer members. */
const SDS = [3, 1, -1, -3];

/** A further column that forecasts the same quantity. Column 0 is the predictor, and the covariates follow. */
interface OtherForecast {
  readonly column: number;
  readonly scale: InputScale;
}

/** A forecast around a row. Where it is absent, its regression line on the row's own forecast stands in for it. */
interface NearbyInput {
  readonly key: NearbyForecast;
  readonly intercept: number;
  /** From 0 to 1, on the working scale. */
  readonly slope: number;
}

/** Which of a case's inputs are forecasts of the quantity itself. All the rest is its context. */
export interface Forecasts {
  /** Whether the predictor is the forecast, or a summary of its members. */
  readonly isPredictorOwn: boolean;
  readonly others: readonly OtherForecast[];
  readonly nearby: readonly NearbyInput[];
}

/** What the steps before have a use for. */
export interface UsedInputs {
  readonly covariates: readonly number[];
  readonly nearby: readonly NearbyForecast[];
}

function formOf(cases: Cases, column: number, { variable }: MethodContext): Float64Array {
  const values = column === 0 ? cases.predictor : cases.covariates[column - 1];
  return isOnRoots(variable) ? values.map(signedRoot) : values;
}

function risesWith(first: Float64Array, second: Float64Array): boolean {
  const [x, y] = [first, second].map((values) => standardisedColumn(inputScaleOf(values), values));
  return product(x, y).reduce((sum, value) => sum + value) >= LEAST_CORRELATION * x.length;
}

function nearbyInput(cases: Cases, key: NearbyForecast, scale: WorkingScale): NearbyInput {
  const values = (cases.nearby as Nearby)[key];
  const present = rowsWhere(cases.length, (row) => !Number.isNaN(values[row]));
  const [x, y] = [ownForecasts(cases), values].map((column) => pick(column, present).map(scale.to));
  const [own, other] = [x, y].map(meanAndSpread);
  const covariance =
    x.reduce((sum, value, row) => sum + (value - own.mean) * (y[row] - other.mean), 0) / x.length;
  const slope = Math.max(0, Math.min(1, covariance / own.spread ** 2 || 0));
  return { key, intercept: other.mean - slope * own.mean, slope };
}

/** Finds the forecasts among the inputs, or nothing if not even the predictor is one. */
export function findForecasts(
  cases: Cases,
  observed: Float64Array,
  used: UsedInputs,
  scale: WorkingScale,
  context: MethodContext,
): Forecasts | undefined {
  const { centre } = scale.momentsOf(cases);
  const y = observed.map(scale.to);
  const isPredictorOwn = context.isPredictorForecast === true || !cases.ensemble;
  if (!isForecastKnown(cases, context) && (traitsOf(context.variable).isUnknown || !risesWith(centre, y)))
    return undefined;
  const columns = [...(isPredictorOwn ? [] : [0]), ...used.covariates.map((covariate) => covariate + 1)];
  const others = columns.flatMap((column) => {
    const values = formOf(cases, column, context);
    return risesWith(values, centre) || risesWith(values, y) ? [{ column, scale: inputScaleOf(values) }] : [];
  });
  return { isPredictorOwn, others, nearby: used.nearby.map((key) => nearbyInput(cases, key, scale)) };
}

/** The top member, and the means of the highest quarter, of the lowest and of the middle half. */
function memberStatistics({ ensemble, predictor, spread }: Cases): Float64Array[] {
  if (ensemble) {
    const { max, mean, upperMean = max, lowerMean = mean, middleMean = mean } = ensemble;
    return [max, upperMean, lowerMean, middleMean];
  }
  return spread ? SDS.map((sds) => predictor.map((mean, row) => mean + sds * spread[row])) : [];
}

/** Numbers on the working scale that never fall when a forecast rises. */
export interface Statistics {
  /** The first is the ensemble's centre. */
  readonly all: readonly Float64Array[];
  readonly top?: Float64Array;
}

/** A further column stays within its training range, and is given the mean and sd of `centre`. */
export function statisticsOf(
  cases: Cases,
  { others, nearby }: Forecasts,
  { centre, scale }: { readonly centre: InputScale; readonly scale: WorkingScale },
  context: MethodContext,
): Statistics {
  const members = memberStatistics(cases).map((values) =>
    values.map((value) => Math.max(scale.floor, scale.to(value))),
  );
  const own = nearby.length > 0 ? ownForecasts(cases).map(scale.to) : new Float64Array();
  // Forecasts that disagree are unsure, so the greater of the two counts as well.
  function around({ key, intercept, slope }: NearbyInput): Float64Array[] {
    const other = own.map((value, row) => {
      const given = cases.nearby?.[key][row] ?? Number.NaN;
      return Number.isNaN(given) ? intercept + slope * value : scale.to(given);
    });
    return [other, other.map((value, row) => Math.max(value, own[row]))];
  }
  const further = ({ column, scale: range }: OtherForecast): Float64Array =>
    standardisedColumn(range, formOf(cases, column, context)).map((sds) => centre.mean + centre.spread * sds);
  return {
    all: [scale.momentsOf(cases).centre, ...members, ...nearby.flatMap(around), ...others.map(further)],
    top: members[0],
  };
}

/** The cases with each column of forecasts changed, always in the same order. */
function mapForecasts(
  cases: Cases,
  { isPredictorOwn, others }: Forecasts,
  change: (values: Float64Array | undefined) => Float64Array | undefined,
): Cases {
  const { ensemble, nearby } = cases;
  const changed = (values: Float64Array | undefined): Float64Array => change(values) as Float64Array;
  const [predictor, ...covariates] = [cases.predictor, ...cases.covariates].map((values, column) =>
    (column === 0 && isPredictorOwn) || others.some((other) => other.column === column)
      ? changed(values)
      : values,
  );
  const [max, mean, spread, rootMean, rootSpread, zeros, middleMean] = (
    ["max", "mean", "spread", "rootMean", "rootSpread", "zeros", "middleMean"] as const
  ).map((key) => changed(ensemble?.[key]));
  const [before, after, previousRun] = NEARBY_FORECASTS.map((key) => changed(nearby?.[key]));
  return {
    ...cases,
    predictor,
    covariates,
    spread: change(cases.spread),
    ensemble: ensemble && { ...ensemble, max, mean, spread, rootMean, rootSpread, zeros, middleMean },
    nearby: nearby && { ...nearby, before, after, previousRun },
  };
}

/** The median of each column of forecasts in some cases, or 0 for one that they lack. */
export function typicalForecasts(cases: Cases, forecasts: Forecasts): number[] {
  const medians: number[] = [];
  mapForecasts(cases, forecasts, (values) => {
    const present = rowsWhere(values?.length ?? 0, (row) => !Number.isNaN(values?.[row]));
    const own = present.length > 0 ? pick(values ?? [], present) : ownForecasts(cases);
    medians.push(sortedQuantile(own.toSorted(), 0.5) + 0);
    return values;
  });
  return medians;
}

/** The cases in their own context, with the typical forecasts in place of those that they have. */
export function withForecasts(cases: Cases, forecasts: Forecasts, typical: ArrayLike<number>): Cases {
  let next = 0;
  return mapForecasts(cases, forecasts, (values) => {
    const value = typical[next++];
    return values?.map((own) => (Number.isNaN(own) ? own : value));
  });
}

export function describeForecasts({ others, nearby }: Forecasts, { covariateNames }: MethodContext): string {
  const names = others.map(({ column }) => ["the predictor", ...covariateNames][column]);
  return ["the forecast", ...names, ...(nearby.length > 0 ? ["the forecasts nearby"] : [])].join(", ");
}

export function saveForecasts({ isPredictorOwn, others, nearby }: Forecasts): Json {
  return {
    isPredictorOwn: +isPredictorOwn,
    others: others.map(({ column, scale }) => ({ column, scale: { ...scale } })),
    nearby: nearby.map(({ key, ...line }) => ({ source: NEARBY_FORECASTS.indexOf(key), ...line })),
  };
}

export function restoreForecasts(saved: Json, { covariateNames }: MethodContext): Forecasts {
  const fields = savedFields(saved, "list of forecasts");
  return {
    isPredictorOwn: fields.number("isPredictorOwn", 0, 1) === 1,
    others: fields.list("others").map((other) => {
      const own = savedFields(other, "further forecast");
      return {
        column: Math.round(own.number("column", 0, covariateNames.length)),
        scale: restoreInputScale(own.value("scale")),
      };
    }),
    nearby: fields.list("nearby").map((input) => {
      const own = savedFields(input, "nearby forecast");
      return {
        key: NEARBY_FORECASTS[Math.round(own.number("source", 0, NEARBY_FORECASTS.length - 1))],
        intercept: own.number("intercept"),
        slope: own.number("slope", 0, 1),
      };
    }),
  };
}
