import { allRows, DAY, distinctValues } from "@tailcast/core/internal";

/** Rows within this many days are alike, so they make one block; less for a short record. */
const BLOCK_DAYS = 7;
/** Fewer blocks than this are too few to show a variance. */
export const FEWEST_BLOCKS = 40;

/** A higher correlation between successive blocks is a drift, and would leave next to no independent rows. */
const MOST_CORRELATION = 0.7;

/** Rows in runs of neighbouring days. */
export interface Blocks {
  /** For each row, the number of its block. They rise with time from 0. */
  readonly blocks: Int32Array;
  readonly count: number;
  /** Whether the blocks follow each other in time. */
  readonly isInTime: boolean;
}

/** Without times, each row is a block of its own. */
export function blocksOf(time: Float64Array | undefined, rows: number): Blocks {
  const days = time?.map((instant) => Math.floor(instant / DAY));
  const distinct = new Float64Array(distinctValues(days ?? [])).sort();
  if (!days || distinct.length < 2) return { blocks: allRows(rows), count: rows, isInTime: false };
  const length = Math.max(1, Math.min(BLOCK_DAYS, Math.floor(distinct.length / FEWEST_BLOCKS)));
  const blockAt = new Map<number, number>();
  for (let i = 0; i < distinct.length; i++) blockAt.set(distinct[i], Math.floor(i / length));
  const blocks = new Int32Array(rows);
  for (let row = 0; row < rows; row++)
    blocks[row] =
      row > 0 && days[row] === days[row - 1] ? blocks[row - 1] : (blockAt.get(days[row]) as number);
  return {
    blocks,
    count: Math.ceil(distinct.length / length),
    isInTime: true,
  };
}

/**
 * How many rows are worth one independent row, for estimating the mean of `values`, which is about 0: the variance of
 * their sums by block, over what it would be if they were independent. It is at least 1. Where errors outlast a block,
 * as a river's do, the sums are taken to follow an AR(1) process.
 */
export function dependenceOf(values: Float64Array, { blocks, count, isInTime }: Blocks): number {
  const sums = new Float64Array(count);
  let squares = 0;
  for (let row = 0; row < values.length; row++) {
    sums[blocks[row]] += values[row];
    squares += values[row] ** 2;
  }
  const products = (lag: number): number =>
    sums.subarray(lag).reduce((total, sum, i) => total + sum * sums[i], 0);
  const correlation = isInTime ? Math.min(MOST_CORRELATION, Math.max(0, products(1) / products(0))) : 0;
  return Math.max(1, ((products(0) / squares) * (1 + correlation)) / (1 - correlation) || 1);
}
