import type { Noted, Numbers } from "@tailcast/core";
import { countAtMost, ignoredOptions, withRemarks } from "@tailcast/core/internal";
import { type BandOptions, countBands } from "./count-bands";
import { type EventThreshold, toChancePairs } from "./pairs";
import { sortedPairs } from "./sorted-pairs";

/** The upper ends of the bins. Most chances of an extreme are small, so the bins are narrow there. */
const EDGES = [0.01, 0.03, 0.1, 0.2, 0.35, 0.5, 0.7, 0.9, 1];
/** A bin with fewer rows says next to nothing, and joins its neighbour. */
const FEWEST_ROWS = 10;

/** One point of a reliability diagram of chances. */
export interface ChanceBin {
  readonly n: number;
  /** The mean chance that was forecast. */
  readonly chance: number;
  /** How many observations were beyond the threshold. */
  readonly events: number;
  /** Where `events` is consistent with calibrated chances. */
  readonly band: readonly [number, number];
}

/** Whether events come as often as their chances say. */
export interface ChanceReliability extends Noted {
  /** In order of rising chance. */
  readonly bins: readonly ChanceBin[];
}

function binEnds(sorted: Float64Array): number[] {
  const ends: number[] = [];
  for (const end of EDGES.map((edge) => countAtMost(sorted, edge))) {
    const isRoomy = end - (ends.at(-1) ?? 0) >= FEWEST_ROWS && sorted.length - end >= FEWEST_ROWS;
    if (isRoomy) ends.push(end);
  }
  return [...ends, sorted.length];
}

/**
 * The reliability diagram of chances that the observation is beyond a threshold, with consistency bands (Bröcker and
 * Smith 2007). Calibrated chances have `events` near `n` × `chance` in every bin.
 */
export function chanceReliability(
  observed: Numbers,
  chance: Numbers,
  threshold: EventThreshold,
  options: BandOptions = {},
): ChanceReliability {
  const pairs = sortedPairs(...toChancePairs(observed, chance, threshold));
  const bins = binEnds(pairs.forecast).map((end, b, ends) => {
    const own = pairs.forecast.subarray(ends[b - 1] ?? 0, end);
    return { end, n: own.length, chance: own.reduce((total, value) => total + value) / own.length };
  });
  const counted = countBands(bins, pairs.rows, (i) => pairs.observed[i] === 1, options);
  return withRemarks<ChanceReliability>(
    { bins: bins.map(({ n, chance: mean }, b) => ({ n, chance: mean, ...counted[b] })) },
    ignoredOptions("chanceReliability", options, ["confidence", "days"]),
  );
}
