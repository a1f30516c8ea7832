import { createRandom, deriveSeed, rowsWhere, sortedQuantile } from "@tailcast/core";
import { sampleVariance } from "simple-statistics";
import { blocksOf, FEWEST_BLOCKS } from "../cases/blocks";
import { selectTrainingData, type TrainingData } from "../cases/training-set";

/** A refit takes half the rows, but no more than this: beyond it, errors shrink as the root of the count. */
const MOST_ROWS = 3000;
/** A normal distribution has one sd between each two of these levels, whatever its outliers. */
const SD_LEVELS = [0.16, 0.5, 0.84];
const MOST_SDS = 3;

/** The variance, with values beyond three robust sds drawn in: one wild refit says little about the whole fit. */
function steadyVariance(values: Float64Array): number {
  const sorted = values.toSorted();
  const [low, middle, high] = SD_LEVELS.map((level) => sortedQuantile(sorted, level));
  const reach = (MOST_SDS * (high - low)) / 2;
  const deviations = Array.from(values, (value) => value - middle);
  return sampleVariance(
    reach > 0 ? deviations.map((value) => Math.min(reach, Math.max(-reach, value))) : deviations,
  );
}

/**
 * The variance of each of the numbers that `estimate` computes, by the delete-d jackknife: it is run on random
 * shares f of the days, and the variance between runs, times f/(1 − f), is that of the run on all days.
 * Unlike the bootstrap, it hands a tail no repeated values.
 */
export function jackknifeVariances(
  data: TrainingData,
  refits: number,
  estimate: (part: TrainingData) => Float64Array,
): Float64Array {
  const { cases, context } = data;
  const { blocks, count } = blocksOf(cases.time, cases.length);
  const drawn = Math.min(
    Math.floor(count / 2),
    Math.max(FEWEST_BLOCKS, Math.round((count * MOST_ROWS) / cases.length)),
  );
  const random = createRandom(deriveSeed(context.seed, "refits"));
  const runs = Array.from({ length: refits }, (_, refit) => {
    const lots = Float64Array.from({ length: count }, random);
    const cut = lots.toSorted()[drawn];
    const rows = rowsWhere(cases.length, (row) => lots[blocks[row]] < cut);
    return estimate({
      ...selectTrainingData(data, rows),
      context: { ...context, seed: deriveSeed(context.seed, refit), isRefit: true },
    });
  });
  return runs[0].map(
    (_, i) => (steadyVariance(Float64Array.from(runs, (run) => run[i])) * drawn) / (count - drawn),
  );
}
