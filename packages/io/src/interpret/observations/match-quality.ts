import { sampleCorrelation } from "simple-statistics";
import type { ForecastSample } from "../amounts/sample";

/** With fewer rows, a correlation says too little. */
const LEAST_ROWS = 50;

/** A rival must raise Fisher's z of the correlation by this much, and by this many of its standard errors. */
const LEAST_GAIN = 0.1;
const LEAST_ERRORS = 4;

/** A gain of this many standard errors settles nothing, but is reason to ask. */
const DOUBTFUL_ERRORS = 1.5;

/** Gives a row of forecasts its observation, or NaN. */
export type LookUp = (row: number) => number;

/** How well the forecasts correlate with their observations under two ways to pair them. */
export interface Contest {
  readonly usual: number;
  readonly rival: number;
  /** Whether the rival is better by more than chance explains. */
  readonly isWon: boolean;
  /** Whether it is better by enough to cast doubt on the usual way. */
  readonly isAhead: boolean;
}

/** Roots keep a few storms from deciding the matter. */
function root(value: number): number {
  return Math.sign(value) * Math.sqrt(Math.abs(value));
}

/**
 * How many independent values two series have between them, by Bartlett's formula. Leads and stations share their
 * weather, so only distinct times count, and a river's hours count for little. Each time has two sums and their count.
 */
function independentTimes(byTime: ReadonlyMap<number, readonly number[]>): number {
  const inOrder = [...byTime].sort(([a], [b]) => a - b).map(([, values]) => values);
  if (inOrder.length < 3) return 1;
  const [first, second] = [0, 1].map((j) => {
    const series = inOrder.map((sums) => sums[j] / sums[2]);
    return sampleCorrelation(series.slice(1), series.slice(0, -1));
  });
  const persistence = Math.max(0, first * second) || 0;
  return (inOrder.length * (1 - persistence)) / (1 + persistence);
}

/** Gives what compares two ways to pair forecasts with observations, on the rows that both can pair. */
export function contestOn(
  time: Float64Array,
  sample: ForecastSample,
): (usual: LookUp, rival: LookUp) => Contest {
  const { rows } = sample;
  const centres = sample.centres.map(root);
  return (usual, rival) => {
    const series: number[][] = [[], [], []];
    const byTime = new Map<number, number[]>();
    for (let i = 0; i < rows.length; i++) {
      const own = root(usual(rows[i]));
      const other = root(rival(rows[i]));
      if (Number.isNaN(centres[i] + own + other)) continue;
      series[0].push(centres[i]);
      series[1].push(own);
      series[2].push(other);
      const sums = byTime.get(time[rows[i]]) ?? [0, 0, 0];
      byTime.set(time[rows[i]], [sums[0] + centres[i], sums[1] + other, sums[2] + 1]);
    }
    return judge(series, byTime);
  };
}

/** `series` has the forecasts, and their observations in the usual way and in the rival one. */
function judge(series: readonly number[][], byTime: ReadonlyMap<number, readonly number[]>): Contest {
  if (series[0].length < LEAST_ROWS)
    return { usual: Number.NaN, rival: Number.NaN, isWon: false, isAhead: false };
  const [usual, rival] = [series[1], series[2]].map((observed) => sampleCorrelation(series[0], observed));
  const gain = Math.atanh(Math.min(1, rival)) - Math.atanh(Math.min(1, Math.max(0, usual)));
  const error = 1 / Math.sqrt(independentTimes(byTime));
  const isBeyond = (errors: number): boolean => gain > Math.max(LEAST_GAIN, errors * error);
  return { usual, rival, isWon: isBeyond(LEAST_ERRORS), isAhead: isBeyond(DOUBTFUL_ERRORS) };
}
