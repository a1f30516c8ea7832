import type { Json } from "@tailcast/core";
import { allRows, groupedBy, pick, savedFields } from "@tailcast/core/internal";
import { meanAndSpread } from "@tailcast/regression/internal";
import { product } from "./arithmetic";
import type { Estimate } from "./estimate";
import type { Inputs } from "./inputs";
import { type Gaps, longestGap } from "./waves";

const MONTHS = 12;
/**
 * A bias that drifted steadily through half a year lies this many of its sds from its mean in the quarter after. One that
 * seemed steady may still move by the second figure, on the working scale.
 */
const DRIFT = { sds: 2.5, least: 0.1 };
/** The variance of the log scale from one season to another. */
const SCALE_VARIANCE = 0.03;
/** Those figures are for a gap of this share of a year. In a shorter one, as in a Brownian bridge, variances are less in proportion. */
const FULL_GAP = 0.5;

/**
 * How the regression goes back to the members in a season that training lacked. Within a season it may damp the forecast
 * towards that season's climate, which in another would be the wrong one.
 */
export interface UnseenSeason {
  /** What the location's slope on the forecast lacks of one for one. */
  readonly shortfall: number;
  /** The variance of the location's error, when it is the forecast less its bias in training. */
  readonly variance: number;
  /** That of the log scale. */
  readonly scaleVariance: number;
}

/** `unit` is the slope that is one for one, and `location` is fitted to the training rows. */
export function fitUnseenSeason(
  inputs: Inputs,
  location: Float64Array,
  unit: number,
  gaps: Gaps,
): UnseenSeason {
  const { forecast, cases } = inputs;
  const slope = meanAndSpread(product(location, forecast)).mean;
  const shortfall = Math.max(0, unit - slope);
  const bias = location.map((value, row) => value - (slope + shortfall) * forecast[row]);
  const monthly = new Float64Array(bias.length);
  for (const rows of groupedBy(allRows(bias.length), (row) =>
    Math.floor(MONTHS * (cases.timeOfYear?.[row] ?? 0)),
  ).values()) {
    const { mean } = meanAndSpread(pick(bias, rows));
    for (const row of rows) monthly[row] = mean;
  }
  const drift = DRIFT.sds * meanAndSpread(monthly).spread;
  const share = Math.min(1, longestGap(gaps) / FULL_GAP);
  const variance = meanAndSpread(bias).spread ** 2 + drift ** 2 + DRIFT.least ** 2;
  return { shortfall, variance: share * variance, scaleVariance: share * SCALE_VARIANCE };
}

/** Changes each row as far as its season has faded. */
export function addUnseenSeason(
  { location, variances }: Estimate,
  { forecast, seasonFade }: Inputs,
  { shortfall, variance, scaleVariance }: UnseenSeason,
): void {
  for (let row = 0; seasonFade && variances && row < location.length; row++) {
    location[row] += seasonFade[row] * shortfall * forecast[row];
    variances[0][row] += seasonFade[row] ** 2 * variance;
    variances[1][row] += seasonFade[row] ** 2 * scaleVariance;
  }
}

export function restoreUnseenSeason(saved: Json): UnseenSeason {
  const fields = savedFields(saved, "fit for an unseen season");
  return {
    shortfall: fields.number("shortfall", 0),
    variance: fields.number("variance", 0),
    scaleVariance: fields.number("scaleVariance", 0),
  };
}
