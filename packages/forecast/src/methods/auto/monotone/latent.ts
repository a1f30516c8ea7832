import type { Distributions } from "@tailcast/core";
import { countAtMost, inverseLogit, logit } from "@tailcast/core/internal";
import type { WorkingScale } from "../working-scale";

/** The levels at which quantiles are fitted. They are part of the model file's format. */
export const LEVELS = [0.001, 0.02, 0.2, 0.5, 0.85, 0.97, 0.993, 0.999, 0.9999];
export const LOGITS = Float64Array.from(LEVELS, logit);
const LAST = LEVELS.length - 1;
/** The level from which the others are put in order. It is high, so that extreme quantiles need few levels. */
const PIVOT = LEVELS.indexOf(0.97);
/** The log odds of rain count as no further from 0 than this. */
const MOST_LOGIT = 14;
/** Above the chance of a dry day, amounts reach at least this share of `depth` within one unit of log odds. */
const LEAST_RISE = 0.1;

/**
 * Distributions on the working scale. At a level that is dry, a quantile goes on below the floor by `depth` for each unit
 * of log odds, so that it tells how far the row is from rain.
 */
export interface Latent {
  readonly length: number;
  quantile(row: number, level: number): number;
  /** The log odds of rain times `depth`, for a variable with dry days. */
  readonly rain?: Float64Array;
}

export function latentOf(
  { length, dry, quantile }: Distributions,
  scale: WorkingScale,
  depth: number,
): Latent {
  if (!dry) return { length, quantile: (row, level) => scale.to(quantile(row, level)) };
  const rain = dry.map((chance) => depth * Math.max(-MOST_LOGIT, Math.min(MOST_LOGIT, -logit(chance))));
  return {
    length,
    rain,
    quantile: (row, level) =>
      level <= dry[row]
        ? scale.floor + Math.min(0, depth * logit(level) + rain[row])
        : scale.to(quantile(row, level)),
  };
}

/** The quantiles at the j-th of {@link LEVELS}, or after the last of those `rain`. */
export function latentColumn({ length, quantile, rain }: Latent, j: number): Float64Array {
  if (j > LAST) return rain as Float64Array;
  const column = new Float64Array(length);
  for (let row = 0; row < length; row++) column[row] = quantile(row, LEVELS[j]);
  return column;
}

/** The slope at which amounts leave the floor, on average, so that the latent quantiles have no kink there. */
export function depthOf({ length, dry, quantile }: Distributions, scale: WorkingScale): number {
  let [rise, weight] = [0, 0];
  for (let row = 0; dry && row < length; row++) {
    const own = dry[row] * (1 - dry[row]);
    if (own < LEVELS[0] / 1000) continue;
    rise += own * (scale.to(quantile(row, inverseLogit(logit(dry[row]) + 1))) - scale.floor);
    weight += own;
  }
  return rise / weight || 1;
}

/**
 * Gives each level's column when it is first needed. The levels are fitted apart and may cross, so each is held beyond its
 * neighbour on the side of the pivot. The greater or the less of two rising functions rises too, so they stay monotone.
 */
function withoutCrossing(columnAt: (j: number) => Float64Array): (j: number) => Float64Array {
  const columns: Float64Array[] = [];
  function make(j: number): Float64Array {
    const column = columnAt(j);
    const side = Math.sign(j - PIVOT);
    const inner = side === 0 ? column : at(j - side);
    for (let row = 0; row < column.length; row++)
      if (side * (column[row] - inner[row]) < 0) column[row] = inner[row];
    return column;
  }
  const at = (j: number): Float64Array => (columns[j] ??= make(j));
  return at;
}

/**
 * The inverse of {@link latentColumn}. Between the levels, quantiles are linear in the log odds. Beyond them they follow
 * `tails`, which must not depend on a row's forecasts. They are 0 up to the chance of a dry day, and positive above it.
 */
export function distributionsThrough(
  columnAt: (j: number) => Float64Array,
  { lower, upper }: Record<"lower" | "upper", Latent>,
  scale: WorkingScale,
  depth: number,
): Distributions {
  const { length } = lower;
  const at = withoutCrossing(columnAt);
  function latent(row: number, level: number, odds: number): number {
    const next = countAtMost(LOGITS, odds);
    if (next === 0) return at(0)[row] + (lower.quantile(row, level) - lower.quantile(row, LEVELS[0]));
    if (next > LAST) return at(LAST)[row] + (upper.quantile(row, level) - upper.quantile(row, LEVELS[LAST]));
    const from = at(next - 1)[row];
    const to = at(next)[row];
    return Math.min(to, from + ((to - from) * (odds - LOGITS[next - 1])) / (LOGITS[next] - LOGITS[next - 1]));
  }
  if (!lower.rain) return { length, quantile: (row, level) => scale.from(latent(row, level, logit(level))) };
  const rain = columnAt(LAST + 1);
  const dry = rain.map((value) => inverseLogit(-value / depth));
  return {
    length,
    dry,
    quantile(row, level) {
      if (level <= dry[row]) return 0;
      const odds = logit(level);
      const least = scale.floor + LEAST_RISE * Math.min(depth, depth * odds + rain[row]);
      return scale.from(Math.max(least, latent(row, level, odds)));
    },
  };
}
