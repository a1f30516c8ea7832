import {
  type Json,
  type Numbers,
  type Remark,
  type Tail,
  TailcastError,
  type TailEstimator,
} from "@tailcast/core";
import {
  checkCount,
  checkLevel,
  ignoredOptions,
  note,
  noted,
  rangeOf,
  restoreNotes,
  savedFields,
  saveNotes,
  toNumbers,
  withRemarks,
} from "@tailcast/core/internal";
import { sum } from "simple-statistics";
import { upperResiduals } from "./upper-residuals";

/** Two parameters need more excesses than this; with fewer the tail is exponential. */
const FEWEST_EXCESSES = 5;
/** Excesses within this share of the largest residual differ only by rounding. */
const TIED = 1e-9;
/** Below this shape, maximum likelihood loses its usual properties. */
const LEAST_REGULAR_INDEX = -0.5;
/** Below −1 the density is infinite at the end point, and above 5 quantiles overflow. */
export const INDEX_RANGE = [-1, 5] as const;

/** A generalized Pareto tail: Q(τ) = anchor + scale · (t^γ − 1)/γ with t = (1 − fromLevel)/(1 − τ). */
export interface ParetoTail extends Tail {
  /** The number of excesses. */
  readonly k: number;
  /** The quantile at `fromLevel`. */
  readonly anchor: number;
  readonly scale: number;
  readonly notes: readonly string[];
  readonly remarks: readonly Remark[];
  toJSON(): Json;
}

/** An estimator of a generalized Pareto tail. */
export interface ParetoEstimator extends TailEstimator {
  fit(residuals: Numbers): ParetoTail;
  restore(saved: Json): ParetoTail;
}

/** The option that all the tails of any sign take. */
export interface ExcessOptions {
  /** Fit the k largest residuals, as excesses over the next one. By default all positive residuals are excesses over 0. */
  readonly k?: number;
}

/** Estimates the two parameters from excesses, largest first and not all equal, over `anchor`. */
export type ParetoFit = (excesses: Float64Array, anchor: number) => { index: number; scale: number };

function paretoTail({ remarks, ...parts }: Omit<ParetoTail, "quantile" | "toJSON" | "notes">): ParetoTail {
  const { index, fromLevel, anchor, scale } = parts;
  return Object.freeze({
    ...parts,
    ...noted(remarks),
    quantile(level: number): number {
      const logRatio = Math.log((1 - fromLevel) / (1 - checkLevel(level)));
      return Math.min(
        Number.MAX_VALUE,
        anchor + scale * (index === 0 ? logRatio : Math.expm1(index * logRatio) / index),
      );
    },
    toJSON: (): Json => ({ ...parts, ...saveNotes({ remarks }) }),
  });
}

function restore(saved: Json): ParetoTail {
  const fields = savedFields(saved, "tail");
  return paretoTail({
    index: fields.number("index", ...INDEX_RANGE),
    fromLevel: fields.number("fromLevel", 0, 1 - Number.EPSILON),
    k: fields.number("k", 0),
    anchor: fields.number("anchor"),
    scale: fields.number("scale", 0),
    remarks: restoreNotes(fields),
  });
}

function fitPareto(residuals: Float64Array, estimate: ParetoFit, wantedK: number | undefined): ParetoTail {
  const n = residuals.length;
  if (n === 0) throw new TailcastError("TOO_FEW_ROWS", "a tail needs residuals; give at least one");
  const upper = upperResiduals(residuals);
  const k = Math.min(wantedK ?? n, upper.length);
  const anchor = upper[k] ?? 0;
  const excesses = upper.slice(0, k).map((residual) => residual - anchor);
  const remarks: Remark[] = [];
  if (wantedK !== undefined && k < wantedK) {
    const text = `k was reduced from ${wantedK} to ${k}, the number of positive residuals`;
    remarks.push(note("k-reduced", text, { wanted: wantedK, k }));
  }
  if (k === 0) {
    remarks.push(
      note("flat-tail", "no residual is positive, so the tail is flat at the largest one", {
        cause: "few-positive",
      }),
    );
    return paretoTail({
      index: 0,
      fromLevel: 1 - 0.5 / n,
      k,
      anchor: rangeOf(residuals)[1],
      scale: 0,
      remarks,
    });
  }
  const parts = { fromLevel: 1 - k / n, k, anchor, remarks };
  const isTied = excesses[0] - excesses[k - 1] <= TIED * upper[0];
  const fitted = k < FEWEST_EXCESSES || isTied ? undefined : estimate(excesses, anchor);
  if (!fitted || !Number.isFinite(fitted.index + fitted.scale) || fitted.scale <= 0) {
    remarks.push(
      note(
        "exponential-tail",
        `the ${k} largest residuals are too few or too tied for a shape, so the tail is exponential`,
        { k },
      ),
    );
    return paretoTail({ ...parts, index: 0, scale: sum(Array.from(excesses, (excess) => excess / k)) });
  }
  const index = Math.min(INDEX_RANGE[1], Math.max(INDEX_RANGE[0], fitted.index));
  if (index < LEAST_REGULAR_INDEX)
    remarks.push(
      note(
        "abrupt-tail",
        `the tail's shape ${index.toFixed(2)} is below −0.5: it ends abruptly, close to the largest value seen`,
        { index },
      ),
    );
  if (index === INDEX_RANGE[1])
    remarks.push(
      note("index-capped", `the tail's shape was capped at ${index}; look for gross errors in the data`, {
        index,
      }),
    );
  // Where the shape was raised, the mean excess scale/(1 − γ) is kept.
  return paretoTail({
    ...parts,
    index,
    scale: fitted.index < index ? (fitted.scale * (1 - index)) / (1 - fitted.index) : fitted.scale,
  });
}

/**
 * Makes a tail estimator from a way to estimate the two parameters. `further` are its options beside k, and
 * `defaultK` may depend on the residuals.
 */
export function paretoEstimator<Options extends ExcessOptions>(
  name: string,
  estimate: ParetoFit,
  options: Options,
  further: readonly (keyof Options & string)[] = [],
  defaultK?: (residuals: Float64Array) => number,
): ParetoEstimator {
  const { k } = options;
  const ignored = ignoredOptions(name, options, ["k", ...further]);
  if (k !== undefined) checkCount(k, "k");
  return Object.freeze({
    name,
    fit(given: Numbers): ParetoTail {
      const residuals = toNumbers(given, "residuals");
      return withRemarks(fitPareto(residuals, estimate, k ?? defaultK?.(residuals)), ignored);
    },
    restore,
  });
}
