import {
  type Cases,
  createRandom,
  deriveSeed,
  type MethodContext,
  type Random,
  sortedQuantile,
} from "@tailcast/core";
import { rowsWhere } from "@tailcast/core/internal";
import { sampleVariance } from "simple-statistics";
import { blocksOf, FEWEST_BLOCKS } from "../cases/blocks";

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
 * The delete-d jackknife: an estimate is repeated on random shares f of the days, and the variance between those runs,
 * times f/(1 − f), is that of the run on all days. Unlike the bootstrap, it hands a tail no repeated values.
 */
export interface Jackknife {
  /** For each refit, what draws its rows and gives its context. */
  readonly refits: readonly (() => Refit)[];
  /** The share of the days in a refit. */
  readonly share: number;
  /** The variance of each of the numbers that the runs computed. */
  variancesOf(runs: readonly Float64Array[]): Float64Array;
}

/** What one refit learns from. */
export interface Refit {
  readonly rows: Int32Array;
  readonly context: MethodContext;
}

/** 1 for each of some blocks, drawn at random, and 0 for the others. */
function drawBlocks(count: number, drawn: number, random: Random): Uint8Array {
  const lots = new Float64Array(count).map(random);
  const cut = lots.toSorted()[drawn];
  return new Uint8Array(count).map((_, block) => +(lots[block] < cut));
}

export function jackknifeOf(
  { time, length }: Pick<Cases, "time" | "length">,
  context: MethodContext,
  refits: number,
): Jackknife {
  const { blocks, count } = blocksOf(time, length);
  const drawn = Math.min(
    Math.floor(count / 2),
    Math.max(FEWEST_BLOCKS, Math.round((count * MOST_ROWS) / length)),
  );
  const share = drawn / count;
  const random = createRandom(deriveSeed(context.seed, "refits"));
  return {
    share,
    refits: Array.from({ length: refits }, (_, refit) => {
      const isDrawn = drawBlocks(count, drawn, random);
      return () => ({
        rows: rowsWhere(length, (row) => isDrawn[blocks[row]] === 1),
        context: { ...context, seed: deriveSeed(context.seed, refit), isRefit: true, refitShare: share },
      });
    }),
    variancesOf: (runs) =>
      runs[0].map(
        (_, i) => (steadyVariance(Float64Array.from(runs, (run) => run[i])) * drawn) / (count - drawn),
      ),
  };
}
