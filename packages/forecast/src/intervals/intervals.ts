import { type Distributions, quantilesOf, TailcastError } from "@tailcast/core";
import { countAtMost, interpolate, logit, sideOf, signOf } from "@tailcast/core/internal";
import { probit } from "simple-statistics";

/** About evenly spaced in the logit, in which errors are nearly straight. */
const UPPER_LEVELS = [0.7, 0.85, 0.93, 0.97, 0.99, 0.995, 0.998, 0.9995, 0.9999, 0.99999];
/** The levels at which a model keeps standard errors. They are part of the model file's format. */
export const ERROR_LEVELS = [...UPPER_LEVELS.map((level) => 1 - level).reverse(), 0.5, ...UPPER_LEVELS];
const LOGITS = ERROR_LEVELS.map(logit);

/** Turns the normal quantile into about Student's, for standard errors that rest on some 30 refits. */
const ALLOWANCE = 1.04;
/** Forecasts that differ by less than this share are all of one size. */
const ROUNDING = 1e-9;

/** For each of {@link ERROR_LEVELS}, a value per key. */
export type ByLevel = readonly (readonly number[])[];

/** How far a fit's quantiles may lie from the truth, by level and by the size of the forecast. Its size is fixed. */
export interface Uncertainty {
  /** A forecast's size is its quantile at this level. */
  readonly keyLevel: number;
  readonly keys: readonly number[];
  /** The standard errors of the fit. */
  readonly errors: ByLevel;
  /** Those of a model that assumes little, and how far its quantiles lie above the fit's. */
  readonly yardstickErrors: ByLevel;
  readonly yardstickShifts: ByLevel;
}

/** The ends of an interval for each row. */
export interface Bounds {
  readonly low: Float64Array;
  readonly high: Float64Array;
}

/** A table's values at one level, linear in the logit and going on so past the outermost levels. */
function atLevel(table: ByLevel, level: number): number[] {
  const j = Math.min(LOGITS.length - 1, Math.max(1, countAtMost(LOGITS, logit(level))));
  const share = (logit(level) - LOGITS[j - 1]) / (LOGITS[j] - LOGITS[j - 1]);
  return table[j].map((next, key) => next * share + table[j - 1][key] * (1 - share));
}

/**
 * Returns confidence intervals for quantiles: the least that holds both the fit's own and the yardstick's.
 * Each is normal in the log of the quantile's distance from the median, because the error of an extreme
 * quantile is in proportion to that distance. So they reach further outwards than inwards.
 */
export function intervalsOf(
  uncertainty: Uncertainty,
  distributions: Distributions,
  confidence: number,
  { floor, ceiling }: { readonly floor: number; readonly ceiling: number },
): (level: number, quantiles: Float64Array) => Bounds {
  const z = ALLOWANCE * probit((1 + confidence) / 2);
  const medians = quantilesOf(distributions, 0.5);
  const sizes = quantilesOf(distributions, uncertainty.keyLevel);
  const { keys } = uncertainty;
  const [first, last] = [keys[0], keys[keys.length - 1]];
  // Beyond the training forecasts, errors grow with the distance from their middle.
  const growth = sizes.map((size) =>
    last - first > ROUNDING * Math.abs(last)
      ? Math.max(1, Math.abs(2 * size - first - last) / (last - first))
      : 1,
  );

  return (level, quantiles) => {
    const [low, high] = [quantiles.slice(), quantiles.slice()];
    const outwards = signOf(sideOf(level));
    function widen(row: number, centre: number, error: number): void {
      // The error is added so that the distance never vanishes, as it would near the median or on a dry day.
      const distance = Math.abs(centre - medians[row]) + error;
      const reach = error > 0 ? (z * error) / distance : 0;
      const outer = centre + outwards * distance * Math.expm1(reach);
      const inner = centre + outwards * distance * Math.expm1(-reach);
      low[row] = Math.max(floor, Math.min(low[row], outer, inner));
      high[row] = Math.min(ceiling, Math.max(high[row], outer, inner));
    }

    const [errors, otherErrors, shifts] = [
      uncertainty.errors,
      uncertainty.yardstickErrors,
      uncertainty.yardstickShifts,
    ].map((table) => atLevel(table, level));
    for (let row = 0; row < quantiles.length; row++) {
      const at = (values: readonly number[]): number => interpolate(keys, values, sizes[row]) * growth[row];
      widen(row, quantiles[row], Math.abs(at(errors)));
      widen(row, quantiles[row] + at(shifts), Math.abs(at(otherErrors)));
    }
    if (low.every(Number.isFinite) && high.every(Number.isFinite)) return { low, high };
    throw new TailcastError(
      "BAD_MODEL",
      `the interval at level ${level} overflows; ask for a less extreme level, or fit the model again`,
    );
  };
}
