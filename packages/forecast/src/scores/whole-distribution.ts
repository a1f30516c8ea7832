import {
  ensembleCrps,
  ensemblePit,
  pitHistogram,
  quantileCrps,
  quantilePit,
  skillScore,
} from "@tailcast/verification";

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
  /** The lowest and the highest level that the forecasts tell anything of. */
  readonly reach: readonly [number, number];
}

/** Whether quantiles at these ascending levels tell enough of a distribution to score it whole. */
export function coversDistribution(levels: readonly number[]): boolean {
  return [...levels, 1].every((level, j) => level - (levels[j - 1] ?? 0) <= WIDEST_STEP);
}

export function placeAmongQuantiles(
  observed: Float64Array,
  quantiles: readonly Float64Array[],
  levels: readonly number[],
  dry?: Float64Array,
): Placing {
  const { below: from, atMost: to } = quantilePit(observed, quantiles, levels, dry);
  const loss = observed.length * quantileCrps(observed, quantiles, levels);
  return { loss, from, to, reach: [levels[0], levels[levels.length - 1]] };
}

export function placeAmongMembers(observed: Float64Array, members: readonly Float64Array[]): Placing {
  const { below: from, atMost: to } = ensemblePit(observed, members);
  const loss = observed.length * ensembleCrps(observed, members);
  return { loss, from, to, reach: [1 / (members.length + 1), members.length / (members.length + 1)] };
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
