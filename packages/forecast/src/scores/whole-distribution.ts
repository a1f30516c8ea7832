import { pitHistogram, quantileCrps, skillScore } from "@tailcast/verification";

/** The levels that stand for a whole distribution. They give its CRPS to within 1%, and reach far into the tail. */
export const WHOLE_LEVELS: readonly number[] = [
  ...[0.01, 0.025],
  ...Array.from({ length: 19 }, (_, i) => (i + 1) / 20),
  ...[0.975, 0.99, 0.995, 0.998, 0.999],
];
/** Levels stand for a distribution if none of it lies further from them than deciles leave. */
const WIDEST_STEP = 0.1 + 1e-9;

/** How one method did as a whole distribution, on all rows. */
export interface DistributionScore {
  readonly method: string;
  /** The mean continuous ranked probability score. */
  readonly crps: number;
  /** 1 − crps / that of climatology. NaN (null in JSON) without a climatology. */
  readonly crpsSkill: number;
  /** How many observations fell in each tenth of their forecast distribution, lowest first. Ties are shared. */
  readonly pitHistogram: readonly number[];
}

/** Where some observations fell in their forecast distributions. */
export interface Placing {
  /** The sum of their CRPS. */
  readonly loss: number;
  /** Row by row, the two levels between which the observation lies. */
  readonly from: Float64Array;
  readonly to: Float64Array;
  /** The highest level that the forecasts tell anything of. */
  readonly reach: number;
}

/** Whether quantiles at these ascending levels tell enough of a distribution to score it whole. */
export function coversDistribution(levels: readonly number[]): boolean {
  return [...levels, 1].every((level, j) => level - (levels[j - 1] ?? 0) <= WIDEST_STEP);
}

function addCounts(
  observed: Float64Array,
  column: Float64Array,
  below: Float64Array,
  atMost: Float64Array,
): void {
  for (let row = 0; row < observed.length; row++) {
    below[row] += +(column[row] < observed[row]);
    atMost[row] += +(column[row] <= observed[row]);
  }
}

/** In each row, how many of the columns are below the observation, and how many are not above it. */
export function countsBelow(
  observed: Float64Array,
  columns: readonly Float64Array[],
): Record<"below" | "atMost", Float64Array> {
  const [below, atMost] = [new Float64Array(observed.length), new Float64Array(observed.length)];
  for (const column of columns) addCounts(observed, column, below, atMost);
  return { below, atMost };
}

/**
 * Places observations among quantiles. One that ties with some lies on a point mass, which is taken to end halfway to
 * the next levels, unless it is that of a dry day and its chance is known.
 */
export function placeAmongQuantiles(
  observed: Float64Array,
  quantiles: readonly Float64Array[],
  levels: readonly number[],
  dry?: Float64Array,
): Placing {
  const edges = [0, ...levels, 1];
  const halfway = (j: number): number =>
    j === 0 || j === levels.length ? j / levels.length : (edges[j] + edges[j + 1]) / 2;
  const [from, to] = [new Float64Array(observed.length), new Float64Array(observed.length)];
  const counts = countsBelow(observed, quantiles);
  for (let row = 0; row < observed.length; row++) {
    const below = counts.below[row];
    const atMost = counts.atMost[row];
    const isTied = atMost > below;
    from[row] = isTied ? halfway(below) : edges[below];
    to[row] = isTied ? halfway(atMost) : edges[below + 1];
    if (dry && observed[row] === 0) to[row] = Math.max(dry[row], edges[atMost]);
    else if (dry && !isTied) from[row] = Math.min(to[row], Math.max(from[row], dry[row]));
  }
  return {
    loss: observed.length * quantileCrps(observed, quantiles, levels),
    from,
    to,
    reach: levels[levels.length - 1],
  };
}

/** Scores a method's placing. `reference` is that of climatology. */
export function distributionScore(
  method: string,
  { loss, from, to }: Placing,
  reference?: Placing,
): DistributionScore {
  return {
    method,
    crps: loss / from.length,
    crpsSkill: reference ? skillScore(loss, reference.loss) : Number.NaN,
    pitHistogram: pitHistogram(to, { below: from }),
  };
}
