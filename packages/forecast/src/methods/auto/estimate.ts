import type { Columns, Json } from "@tailcast/core";
import { pick, savedFields, writeWeightedSum } from "@tailcast/core/internal";
import type { LocationAndScale } from "@tailcast/regression";
import { type Correction, type CorrectionTerm, type Latent, scaleOf } from "@tailcast/regression/internal";

/** The variance of the standard logistic distribution. */
const LOGISTIC_VARIANCE = Math.PI ** 2 / 3;
/**
 * If the log scale is off by a normal error of variance v, the scale must grow by about exp(1.5 v) for a
 * 0.99-quantile to be exceeded as seldom as it should.
 */
const GROWTH_PER_VARIANCE = 1.5;
/** That growth stops at about a doubling, which only a fit to next to nothing reaches. */
const MOST_VARIANCE = 0.5;

/** A logistic distribution for each row, on the working scale. Each step of `auto` changes it in place. */
export interface Estimate {
  readonly location: Float64Array;
  readonly logScale: Float64Array;
  /** The variances of those two that come from the error of the fit. Training rows have none: they were fitted. */
  readonly variances?: readonly [Float64Array, Float64Array];
}

/** The coefficients of the location or of the log scale, and the lower triangle of their covariance, row by row. */
interface Part {
  readonly slopes: Float64Array;
  readonly covariance: Float64Array;
}

/** What some terms add to the location and to the log scale, and how sure that is. */
export type Adjustment = readonly [Part, Part];

const PARTS = [0, 1] as const;

export function adjustmentOf({
  terms,
  coefficients,
  covariance,
}: Pick<Correction, "terms" | "coefficients" | "covariance">): Adjustment {
  const matrix = covariance();
  const partOf = (part: 0 | 1): Part => {
    const own = [...terms.keys()].filter((j) => terms[j].part === part);
    return {
      slopes: pick(coefficients, own),
      covariance: Float64Array.from(
        own.flatMap((j, place) => own.slice(0, place + 1).map((l) => matrix[j][l])),
      ),
    };
  };
  return [partOf(0), partOf(1)];
}

/** xᵀCx, for the lower triangle of C. */
function quadraticForm(triangle: Float64Array, x: Float64Array): number {
  let sum = 0;
  for (let j = 0, next = 0; j < x.length; j++) {
    let across = 0;
    for (let l = 0; l < j; l++) across += triangle[next++] * x[l];
    sum += x[j] * (2 * across + triangle[next++] * x[j]);
  }
  return sum;
}

/** In each row, the variance of the sum of some columns times coefficients with that covariance. */
function variancesOf(covariance: Float64Array, columns: Columns, rows: number): Float64Array {
  const variances = new Float64Array(rows);
  const x = new Float64Array(columns.length);
  for (let row = 0; row < rows; row++) {
    for (let j = 0; j < x.length; j++) x[j] = columns[j][row];
    variances[row] = quadraticForm(covariance, x);
  }
  return variances;
}

function addAt(target: Float64Array, values: Float64Array, rows: Int32Array | undefined): void {
  for (let i = 0; i < values.length; i++) target[rows ? rows[i] : i] += values[i];
}

/** Adds the terms to an estimate. With `rows`, the terms have a value for each of those alone. */
export function adjust(
  estimate: Estimate,
  adjustment: Adjustment,
  terms: readonly CorrectionTerm[],
  rows?: Int32Array,
): void {
  for (const part of PARTS) {
    const { slopes, covariance } = adjustment[part];
    const columns = terms.filter((term) => term.part === part).map(({ values }) => values);
    const target = part === 0 ? estimate.location : estimate.logScale;
    const sums = new Float64Array((rows ?? target).length);
    writeWeightedSum(columns, slopes, sums);
    addAt(target, sums, rows);
    if (estimate.variances)
      addAt(estimate.variances[part], variancesOf(covariance, columns, sums.length), rows);
  }
}

/** Some rows of an estimate with their observations, for a correction to be fitted to. */
export function latentAt(estimate: Estimate, y: Float64Array, censorAt: number, rows: Int32Array): Latent {
  return {
    y: pick(y, rows),
    censorAt,
    location: pick(estimate.location, rows),
    logScale: pick(estimate.logScale, rows),
  };
}

/** Each row's pull on the location of a correction, in units of its scale, so that all rows weigh alike. */
export function scoresOf({ slopes }: Correction, logScale: Float64Array): Float64Array {
  const scores = new Float64Array(slopes.length);
  for (let row = 0; row < scores.length; row++) scores[row] = slopes[row] * scaleOf(logScale[row]);
  return scores;
}

/** The distributions, widened by the error of the fit. */
export function widened({ location, logScale, variances }: Estimate): LocationAndScale {
  const scale = logScale.map((value, row) => {
    if (!variances) return scaleOf(value);
    const own = scaleOf(value + GROWTH_PER_VARIANCE * Math.min(MOST_VARIANCE, variances[1][row]));
    return Math.sqrt(own ** 2 + Math.max(0, variances[0][row]) / LOGISTIC_VARIANCE);
  });
  return { location, scale };
}

export function saveAdjustment(adjustment: Adjustment): Json {
  const [location, scale] = adjustment.map(({ slopes, covariance }) => [...slopes, ...covariance]);
  return { location, scale };
}

/** `terms` are those that the adjustment must have a coefficient for. */
export function restoreAdjustment(saved: Json, terms: readonly Pick<CorrectionTerm, "part">[]): Adjustment {
  const fields = savedFields(saved, "regression");
  const partOf = (part: 0 | 1, key: string): Part => {
    const count = terms.filter((term) => term.part === part).length;
    const numbers = fields.numbers(key, count + (count * (count + 1)) / 2);
    return { slopes: numbers.subarray(0, count), covariance: numbers.subarray(count) };
  };
  return [partOf(0, "location"), partOf(1, "scale")];
}
