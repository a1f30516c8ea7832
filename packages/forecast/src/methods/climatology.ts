import type { FittedMethod } from "@tailcast/core";
import {
  countAtMost,
  isBeyondRecord,
  markOf,
  quantileRank,
  savedFields,
  traitsOf,
} from "@tailcast/core/internal";
import type { BuiltIn, RestorableMethod } from "./parts/built-in";

/** Order statistics are kept for levels in steps of 1/200, and for this many at each end. */
const STEPS = 200;
const EXTREMES = 50;
/** In a long record, these round levels lie between the steps and the extremes. */
const FAR_LEVELS = [0.0001, 0.0005, 0.001, 0.002, 0.998, 0.999, 0.9995, 0.9999];

/** The ranks worth keeping, so that the model does not grow with the data. */
function ranksToKeep(count: number, levels: readonly number[]): number[] {
  const steps = Array.from({ length: STEPS }, (_, i) => i / STEPS);
  const extremes = Array.from({ length: Math.min(EXTREMES, count) }, (_, i) => [i + 1, count - i]).flat();
  const ranks = [...steps, ...FAR_LEVELS, ...levels].map((level) => quantileRank(count, level));
  return [...new Set([...ranks, ...extremes])].sort((a, b) => a - b);
}

/** `values[i]` is the order statistic of rank `ranks[i]`; a rank that was not kept takes the next one up. */
function fittedClimatology(ranks: Float64Array, values: Float64Array, dry: number | null): FittedMethod {
  const count = ranks[ranks.length - 1];
  return Object.freeze<FittedMethod>({
    parts: [`the empirical quantiles of ${count} observations`],
    predict: ({ length }) => ({
      length,
      dry: dry === null ? undefined : new Float64Array(length).fill(dry),
      quantile: (_row, level) => values[countAtMost(ranks, quantileRank(count, level) - 1)],
      note: (_row, level) => (isBeyondRecord(count, level) ? markOf("beyond-record").text : undefined),
    }),
    toJSON: () => ({ ranks: [...ranks], values: [...values], dry }),
  });
}

const method: RestorableMethod = {
  name: "climatology",
  isReference: true,
  fit(_cases, observed, { levels, variable }) {
    const sorted = Float64Array.from(observed).sort();
    const ranks = Float64Array.from(ranksToKeep(sorted.length, levels));
    const dry = traitsOf(variable).hasDryDays ? countAtMost(sorted, 0) / sorted.length : null;
    return fittedClimatology(
      ranks,
      ranks.map((rank) => sorted[rank - 1]),
      dry,
    );
  },
  restore(saved) {
    const fields = savedFields(saved, "climatology");
    const ranks = fields.ascending("ranks");
    return fittedClimatology(
      ranks,
      fields.ascending("values", ranks.length),
      fields.has("dry") ? fields.number("dry", 0, 1) : null,
    );
  },
};

/** The type 1 quantile of the training observations, whatever the forecast: the reference for skill. */
export const climatology: BuiltIn = { role: "climatology", make: () => method, optionShares: () => ({}) };
