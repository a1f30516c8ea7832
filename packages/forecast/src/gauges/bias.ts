import { traitsOf } from "@tailcast/core/internal";
import { meanOf } from "../table/columns";
import { type Meaning, type Series, wetDayOf } from "./records";

/**
 * How the size of observations is set against that of their forecasts. A bias is the logarithm of the ratio of their
 * sums, or for a variable whose zero is arbitrary, the mean of their differences.
 */
export interface BiasScale {
  readonly isRatio: boolean;
  /** Beyond this, a bias is more likely another unit than an error of the weather model. */
  readonly greatest: number;
  /** A change of bias beyond this makes the older rows mislead a fit. */
  readonly greatestChange: number;
  /** The bias of sound data. Observations lie well under a high quantile. */
  readonly expected: number;
  /** For rain, the least that counts as a wet day. */
  readonly wetDay?: number;
}

export function biasScaleOf(meaning: Meaning): BiasScale {
  const { variable, kind, unitSize } = meaning;
  const { hasArbitraryZero, biasLimits } = traitsOf(variable);
  const [greatest, greatestChange] = [biasLimits.unit, biasLimits.change].map((limit) =>
    hasArbitraryZero ? limit / unitSize : Math.log(limit),
  );
  return {
    isRatio: !hasArbitraryZero,
    greatest,
    greatestChange,
    expected: kind === "centre" ? 0 : -greatest,
    wetDay: wetDayOf(meaning),
  };
}

/** The bias from one place of a series up to another. It is infinite if one side is all 0, and NaN if both are. */
export function biasOf({ obs, forecast }: Series, { isRatio }: BiasScale, from = 0, to = obs.length): number {
  let [observed, predicted] = [0, 0];
  for (let day = from; day < to; day++) {
    observed += isRatio ? Math.abs(obs[day]) : obs[day];
    predicted += isRatio ? Math.abs(forecast[day]) : forecast[day];
  }
  return isRatio ? Math.log(observed / predicted) : (observed - predicted) / (to - from);
}

/** The sizes of some values, with the greatest lowered to the second, since it may be a gross error. */
function cappedSizes(values: Float64Array): Float64Array {
  let [first, second] = [0, 0];
  const sizes = values.map(Math.abs);
  for (const size of sizes) {
    second = Math.max(second, Math.min(first, size));
    first = Math.max(first, size);
  }
  return sizes.map((size) => Math.min(size, second));
}

/**
 * The bias of a whole record, and its standard error. That of a log ratio is √Σ(yᵢ/Σy − fᵢ/Σf)², by the delta method.
 * Differences count by their size, so that tenths of a degree show in a record whose mean is near 0.
 */
export function recordBias(series: Series, scale: BiasScale): { bias: number; error: number } {
  const { length } = series.obs;
  if (!scale.isRatio) {
    const size = meanOf(cappedSizes(series.obs.map((y, day) => y - series.forecast[day])));
    return { bias: biasOf(series, scale) < 0 ? -size : size, error: 0 };
  }
  const [obs, forecast] = [series.obs, series.forecast].map(cappedSizes);
  const [observed, predicted] = [obs, forecast].map(meanOf);
  const share = (value: number, mean: number): number => (mean > 0 ? value / mean : 0);
  const squares = obs.map((y, day) => (share(y, observed) - share(forecast[day], predicted)) ** 2);
  return { bias: Math.log(observed / predicted), error: Math.sqrt(meanOf(squares) / length) };
}
