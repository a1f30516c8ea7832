import type { Distributions } from "./contracts";

/** Log odds reach this far: to within 2e-15 of the levels 0 and 1, the last that doubles resolve. */
const LOGIT_LIMIT = 34;
/** The first two log odds that are tried are this far apart. Amounts that are asked for mostly lie above the first. */
const [FIRST, FIRST_STEP] = [2, 3];
/** The relative error of a chance at most. Where halving has to find a jump, it goes on to the second figure. */
const [TOLERANCE, JUMP_TOLERANCE] = [1e-9, 1e-12];
/** No two levels near 1 can be told apart more finely than this. */
const RESOLUTION = 2 * Number.EPSILON;
/** An infinite quantile counts as this far from the value, so that sums and products of gaps stay numbers. */
const WIDEST_GAP = 1e100;

/**
 * The first levels that were last tried for a row, and their quantiles. They hardly depend on the value that is sought, so
 * one search can take them from the one before. The levels must be set to NaN for each new row.
 */
export interface Opening {
  readonly levels: Float64Array;
  readonly quantiles: Float64Array;
}

export function blankOpening(): Opening {
  return { levels: Float64Array.of(Number.NaN, Number.NaN), quantiles: new Float64Array(2) };
}

/**
 * Inverts one row's quantile function, to find P(Y > value) = 1 − sup{τ : Q(τ) ≤ value}. It works in the log odds of the
 * levels above `dry`, where quantiles are nearly straight. So inverse interpolation through the last three points takes
 * some seven quantiles to enclose the answer. Where that gains too little, as at a jump, the interval is halved.
 */
export function chanceAbove(
  distributions: Distributions,
  row: number,
  value: number,
  dry: number,
  opening: Opening,
): number {
  const wet = 1 - dry;
  const limit = LOGIT_LIMIT + Math.log(wet);
  if (dry < 0 || !(limit > FIRST + FIRST_STEP)) return chanceAbove(distributions, row, value, 0, opening);
  // The answer lies between a low end, whose quantile is at most the value, and a high end. NaN is for one not yet tried.
  let low = -limit;
  let high = limit;
  let lowGap = Number.NaN;
  let highGap = Number.NaN;
  let lowChance = 1;
  let highChance = 0;
  // The two points before the latest, and the lengths of the steps from them.
  let last = Number.NaN;
  let lastGap = Number.NaN;
  let older = Number.NaN;
  let olderGap = Number.NaN;
  let lastStep = Number.POSITIVE_INFINITY;
  let olderStep = Number.POSITIVE_INFINITY;
  let tolerance = TOLERANCE;

  for (let at = FIRST, tried = 0; ; tried++) {
    const odds = Math.exp(at);
    const chance = wet / (1 + odds);
    const level = at > 0 ? 1 - chance : dry + chance * odds;
    const isOpening = tried < opening.levels.length;
    const isKnown = isOpening && opening.levels[tried] === level;
    const quantile = isKnown ? opening.quantiles[tried] : distributions.quantile(row, level);
    if (isOpening) {
      opening.levels[tried] = level;
      opening.quantiles[tried] = quantile;
    }
    const gap = Math.max(-WIDEST_GAP, Math.min(WIDEST_GAP, quantile - value));
    // A chance of 0 would be an all-clear from a model that has no answer.
    if (Number.isNaN(gap)) return Number.NaN;
    if (gap > 0) {
      // A method need not keep its quantiles at zero all the way up to its chance of a dry day.
      if (at === -limit) return dry > 0 ? chanceAbove(distributions, row, value, 0, opening) : 1;
      high = at;
      highGap = gap;
      highChance = chance;
    } else {
      if (at === limit) return 0;
      low = at;
      lowGap = gap;
      lowChance = chance;
    }
    const allowed = tolerance * Math.min(chance, level) + RESOLUTION;
    const isEnclosed = !Number.isNaN(highGap + lowGap);
    if (isEnclosed && lowChance - highChance <= allowed) {
      // A jump is always taken from the same side, so that a round chance such as 0.1 falls on one side of a trigger.
      if (tolerance === JUMP_TOLERANCE) return highChance;
      return lowChance + (highChance - lowChance) * (lowGap / (lowGap - highGap));
    }

    const towards = gap > 0 ? -1 : 1;
    const wanted = Number.isNaN(last)
      ? FIRST_STEP
      : towards * stepToZero(at, gap, last, lastGap, older, olderGap);
    // A step just past the answer encloses it.
    const step = Math.max(wanted, (allowed * (1 + odds)) / (2 * chance * odds));
    const next = at + towards * step;
    const isGood =
      wanted >= 0 &&
      next > low &&
      next < high &&
      (step < olderStep / 2 || (!isEnclosed && step > 2 * lastStep));
    if (isEnclosed && !isGood) tolerance = JUMP_TOLERANCE;
    older = last;
    olderGap = lastGap;
    last = at;
    lastGap = gap;
    if (isGood) at = next;
    else
      at = isEnclosed
        ? (low + high) / 2
        : Math.min(limit, Math.max(-limit, at + 4 * towards * Math.max(FIRST_STEP, lastStep)));
    olderStep = lastStep;
    lastStep = Math.abs(at - last);
  }
}

/** How far from the first of three points the gap is zero, by the hyperbola through them; without a third, by the line. */
function stepToZero(
  at: number,
  gap: number,
  last: number,
  lastGap: number,
  older: number,
  olderGap: number,
): number {
  const slope = (gap - lastGap) / (at - last);
  const otherSlope = (gap - olderGap) / (at - older);
  const step = (gap * (olderGap - lastGap)) / (lastGap * otherSlope - olderGap * slope);
  return Number.isFinite(step) && step * gap < 0 ? step : -gap / slope;
}
