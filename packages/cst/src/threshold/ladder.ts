import { interpolate, logit } from "@tailcast/core/internal";

/** The levels at which the body of a distribution is fitted. */
const RUNGS = [0.01, 0.03, 0.1, 0.2, 0.35, 0.5, 0.65, 0.8, 0.9, 0.95, 0.98];
/** A rung closer than this to the top, in logits, would add noise and no shape. */
const LEAST_GAP = 0.25;

/** The levels of a ladder that leads up to `top`. */
export function rungsBelow(top: number): number[] {
  return RUNGS.filter((level) => logit(level) < logit(top) - LEAST_GAP);
}

/** Puts a value in its place among the first `count`, which ascend. Curves seldom cross, so that is mostly the end. */
function insert(values: Float64Array, count: number, value: number): void {
  let place = count;
  for (; place > 0 && values[place - 1] > value; place--) values[place] = values[place - 1];
  values[place] = value;
}

/**
 * A quantile function through separately fitted curves, one per level. In each row the values are sorted
 * (Chernozhukov, Fernández-Val and Galichon 2010) and held under the last curve, so they never cross.
 * It is linear in the logit of the level, and so goes on below the first rung as an exponential tail.
 *
 * `curves` is called once, and only if a quantile is asked for.
 */
export function ladder(
  levels: readonly number[],
  curves: () => readonly Float64Array[],
): (row: number, level: number) => number {
  const logits = Float64Array.from(levels, logit);
  const top = levels.length - 1;
  // The lowest gap alone is noisy, and often zero.
  const anchor = Math.min(2, top);
  const values = new Float64Array(levels.length);
  let columns: readonly Float64Array[] | undefined;
  let sortedRow = -1;

  return (row, level) => {
    if (row !== sortedRow) {
      columns ??= curves();
      for (let j = 0; j <= top; j++) insert(values, j, Math.min(columns[j][row], columns[top][row]));
      sortedRow = row;
    }
    const at = logit(level);
    if (at >= logits[0] || top === 0) return interpolate(logits, values, at);
    return values[0] - ((values[anchor] - values[0]) / (logits[anchor] - logits[0])) * (logits[0] - at);
  };
}
