import type { Json, TailEstimator } from "@tailcast/core";
import { interpolate, savedFields } from "@tailcast/core/internal";
import { type CheckedTail, fitTail, restoreTail } from "./checked-tail";

/** The empirical part is kept at this many levels, whatever the number of rows. */
const NODES = 49;

/** The paper's Qε from the threshold level up: empirical quantiles of the residuals, then the tail. */
export interface ResidualDistribution {
  readonly tail: CheckedTail;
  quantile(level: number): number;
  save(): Json;
}

/** Levels from `from` to `to`, closer together towards 1, where quantiles change fastest. */
function nodesBetween(from: number, to: number): Float64Array {
  const ratio = (1 - to) / (1 - from);
  return Float64Array.from({ length: NODES }, (_, i) =>
    // 1 − (1 − from) may be below `from` by rounding.
    i === 0 ? from : Math.max(from, 1 - (1 - from) * ratio ** (i / (NODES - 1))),
  );
}

function join(thresholdLevel: number, values: Float64Array, tail: CheckedTail): ResidualDistribution {
  const from = Math.max(thresholdLevel, tail.tail.fromLevel);
  const levels = nodesBetween(thresholdLevel, from);
  // Rows without a point mass all ask for the same level in turn.
  let lastLevel = Number.NaN;
  let lastValue = 0;
  return {
    tail,
    quantile(level) {
      if (level !== lastLevel)
        lastValue = level >= from ? tail.quantile(level) : interpolate(levels, values, level);
      lastLevel = level;
      return lastValue;
    },
    save: () => ({ empirical: [...values], tail: tail.save() }),
  };
}

/** Fits the tail, and leads the empirical quantiles up to where it starts. The i-th of n residuals is level i/n. */
export function fitResidualDistribution(
  estimator: TailEstimator,
  residuals: Float64Array,
  thresholdLevel: number,
): ResidualDistribution {
  const tail = fitTail(estimator, residuals);
  const from = Math.max(thresholdLevel, tail.tail.fromLevel);
  const start = tail.quantile(from);
  const sorted = residuals.slice().sort();
  const levels = sorted.map((_, i) => (i + 1) / sorted.length);
  const values = nodesBetween(thresholdLevel, from).map((level) =>
    Math.min(start, interpolate(levels, sorted, level)),
  );
  values[NODES - 1] = start;
  return join(thresholdLevel, values, tail);
}

export function restoreResidualDistribution(
  estimator: TailEstimator,
  saved: Json,
  thresholdLevel: number,
): ResidualDistribution {
  const fields = savedFields(saved, "residual distribution");
  // Where the tail starts at the threshold, a release may have saved a first value that is above the second by rounding.
  const [first, ...others] = fields.numbers("empirical", NODES);
  const empirical = [Math.min(first, others[0]), ...others];
  const values = savedFields({ empirical }, "residual distribution").ascending("empirical");
  return join(thresholdLevel, values, restoreTail(estimator, fields.value("tail")));
}
