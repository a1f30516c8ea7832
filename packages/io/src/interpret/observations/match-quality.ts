import { sampleCorrelation } from "simple-statistics";
import { meanForecast, PAIRED_ROWS, sampleRows } from "../amounts/sample";

/** With fewer rows, a correlation says too little. */
const LEAST_ROWS = 50;

/** A rival must raise Fisher's z of the correlation by this much, and by this many of its standard errors. */
const LEAST_GAIN = 0.1;
const LEAST_ERRORS = 4;

/** Gives a row of forecasts its observation, or NaN. */
export type LookUp = (row: number) => number;

/** How well the forecasts correlate with their observations under two ways to pair them. */
export interface Contest {
  readonly usual: number;
  readonly rival: number;
  /** Whether the rival is better by more than chance explains. */
  readonly isWon: boolean;
}

/** Roots keep a few storms from deciding the matter. */
function root(value: number): number {
  return Math.sign(value) * Math.sqrt(Math.abs(value));
}

/** Compares two ways to pair forecasts with observations, on the rows that both can pair. */
export function contest(
  time: Float64Array,
  forecasts: readonly Float64Array[],
  ways: readonly [usual: LookUp, rival: LookUp],
): Contest {
  const series: number[][] = [[], [], []];
  // Leads and stations share their weather, so only distinct times count as evidence.
  const times = new Set<number>();
  for (const row of sampleRows(time.length, PAIRED_ROWS)) {
    const values = [meanForecast(forecasts, row), ways[0](row), ways[1](row)];
    if (values.some(Number.isNaN)) continue;
    for (const [j, value] of values.entries()) series[j].push(root(value));
    times.add(time[row]);
  }
  if (series[0].length < LEAST_ROWS) return { usual: Number.NaN, rival: Number.NaN, isWon: false };
  const [usual, rival] = [series[1], series[2]].map((observed) => sampleCorrelation(series[0], observed));
  const gain = Math.atanh(Math.min(1, rival)) - Math.atanh(Math.min(1, Math.max(0, usual)));
  return { usual, rival, isWon: gain > Math.max(LEAST_GAIN, LEAST_ERRORS / Math.sqrt(times.size)) };
}
