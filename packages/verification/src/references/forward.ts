import type { Numbers } from "@tailcast/core";
import {
  checkLengths,
  checkPositive,
  countAtMost,
  distinctFinite,
  rowsWhere,
  toNumbers,
} from "@tailcast/core/internal";
import type { Split } from "./split";

/** The record is cut into this many blocks, of which the first are only learned from. */
const BLOCKS = { all: 6, unscored: 2 };

/** How a hindcast goes through a record. All are in the unit of the valid times. */
export interface ForwardOptions {
  /** When each row's forecast was issued. Defaults to its valid time. */
  readonly issued?: Numbers;
  /** The length of a block. Defaults to a sixth of the distinct times. */
  readonly refitEvery?: number;
  /** How far back from its earliest issue time a block learns. Defaults to the start of the record. */
  readonly window?: number;
}

/** Two spans of valid times. Each includes its start, and not its end. */
export interface ForwardBlock {
  readonly train: readonly [start: number, end: number];
  readonly test: readonly [start: number, end: number];
}

/** The first time of each block. Where the times do not divide evenly, the first blocks have one more. */
function blockStarts(times: readonly number[], refitEvery: number | undefined): number[] {
  const [size, spare] = [Math.floor(times.length / BLOCKS.all), times.length % BLOCKS.all];
  const places = Array.from({ length: BLOCKS.all }, (_, b) => b * size + Math.min(b, spare));
  if (refitEvery === undefined) return places.slice(BLOCKS.unscored).flatMap((place) => times[place] ?? []);
  const scored = times.slice(places[BLOCKS.unscored]);
  const blockOf = (time: number): number => Math.floor((time - scored[0]) / refitEvery);
  return scored.filter((time, i) => i === 0 || blockOf(time) > blockOf(scored[i - 1]));
}

/** The blocks of a hindcast, in order of time. They depend on no observation. A row whose time is NaN is in none. */
export function forwardBlocks(
  valid: Float64Array,
  issued: Float64Array,
  { refitEvery, window }: ForwardOptions,
): ForwardBlock[] {
  const times = distinctFinite(valid);
  const starts = blockStarts(times, refitEvery);
  const firstIssues = [...starts];
  for (let row = 0; row < valid.length; row++) {
    const block = countAtMost(starts, valid[row]) - 1;
    if (block >= 0 && issued[row] < firstIssues[block]) firstIssues[block] = issued[row];
  }
  return starts.map((start, b) => ({
    train: [window === undefined ? times[0] : firstIssues[b] - window, firstIssues[b]],
    // The last block ends at a number, as JSON has no infinity.
    test: [start, starts[b + 1] ?? Number.MAX_VALUE],
  }));
}

export function isInSpan(time: number, [start, end]: ForwardBlock["test"]): boolean {
  return time >= start && time < end;
}

/**
 * A block's rows, by their valid times. `tested` has NaN for any that may only be learned from. The training rows are made
 * when asked for, as those of many blocks would take much memory.
 */
export function blockSplit(valid: Float64Array, { train, test }: ForwardBlock, tested = valid): Split {
  return {
    test: rowsWhere(valid.length, (row) => isInSpan(tested[row], test)),
    get train() {
      return rowsWhere(valid.length, (row) => isInSpan(valid[row], train));
    },
  };
}

/**
 * A hindcast, which learns only from the past. The distinct valid times are cut into six blocks, and each of the last
 * four is tested after training on the rows that were valid before its earliest issue time. A block that has no such
 * row has no split.
 *
 * @example
 * forwardSplits([1, 2, 3, 4, 5, 6], { issued: [0, 1, 2, 3, 4, 5] })[0]; // { train: [0], test: [2] }
 */
export function forwardSplits(valid: Numbers, options: ForwardOptions = {}): Split[] {
  const times = toNumbers(valid, "valid");
  const issued = options.issued ? toNumbers(options.issued, "issued") : times;
  checkLengths({ valid: times, issued });
  for (const name of ["refitEvery", "window"] as const)
    if (options[name] !== undefined) checkPositive(options[name], name);
  return forwardBlocks(times, issued, options)
    .map((block) => blockSplit(times, block))
    .filter(({ train }) => train.length > 0);
}
