import type { EnsembleSummary } from "@tailcast/core";
import { type MemberRows, memberStrips } from "../table/member-rows";
import { valueAt } from "../table/packed-member";
import { partitionAt } from "./partition";

/** The summaries that have a number for each row. */
export type SummaryColumns = Omit<EnsembleSummary, "sorted">;

/** Copies a member's values to every `size`-th place, so that each row's members come to lie together. */
function interleave(member: Float64Array, place: number, size: number, into: Float64Array): void {
  for (let row = 0; row < member.length; row++) into[row * size + place] = member[row];
}

function spreadOf(sum: number, squares: number, count: number): number {
  return count > 1 ? Math.sqrt(Math.max(0, squares - (sum * sum) / count) / (count - 1)) : 0;
}

/**
 * Summarises the members that stand in `values` from `start` on. Sums are of differences from the first, so that the
 * squares do not cancel where members are large and close together, as temperatures in kelvin are.
 */
function summarizeRow(
  values: Float64Array,
  start: number,
  zeroUpTo: number,
  into: SummaryColumns,
  row: number,
): void {
  let count = 0;
  let zeros = 0;
  let max = 0;
  let first = 0;
  let firstRoot = 0;
  let sum = 0;
  let squares = 0;
  let rootSum = 0;
  let rootSquares = 0;
  for (let at = start, end = start + into.size; at < end; at++) {
    const given = values[at];
    if (Number.isNaN(given)) continue;
    // Products, since a branch on a dry member would be mispredicted half the time.
    const value = given * +(given > zeroUpTo) + 0;
    const root = Math.sqrt(value * +(value > 0));
    if (count++ === 0) {
      first = value;
      firstRoot = root;
      max = value;
    }
    if (value > max) max = value;
    zeros += +(value === 0);
    sum += value - first;
    squares += (value - first) * (value - first);
    rootSum += root - firstRoot;
    rootSquares += (root - firstRoot) * (root - firstRoot);
  }
  into.max[row] = max;
  into.mean[row] = first + sum / count;
  into.spread[row] = spreadOf(sum, squares, count);
  into.rootMean[row] = firstRoot + rootSum / count;
  into.rootSpread[row] = spreadOf(rootSum, rootSquares, count);
  into.zeros[row] = (zeros * into.size) / count;
}

function meanBetween(values: Float64Array, from: number, to: number): number {
  let sum = 0;
  for (let at = from; at < to; at++) sum += values[at];
  return sum / (to - from);
}

/** The means of the lowest quarter, the highest, and the middle of the members from `start` on. It reorders them. */
function summarizeQuarters(
  values: Float64Array,
  start: number,
  zeroUpTo: number,
  into: Required<SummaryColumns>,
  row: number,
): void {
  let end = start;
  for (let at = start; at < start + into.size; at++)
    if (!Number.isNaN(values[at])) values[end++] = values[at] * +(values[at] > zeroUpTo) + 0;
  const quarter = Math.ceil((end - start) / 4);
  partitionAt(values, end - quarter, start, end);
  into.upperMean[row] = meanBetween(values, end - quarter, end);
  partitionAt(values, start + quarter, start, end - quarter);
  into.lowerMean[row] = meanBetween(values, start, start + quarter);
  into.middleMean[row] =
    end - start > 2 * quarter ? meanBetween(values, start + quarter, end - quarter) : into.mean[row];
}

/** Gives one row's members that are present, ascending. With a `zeroTolerance`, members up to it count as zero. */
export function memberSorter(
  { members, memberRows }: MemberRows,
  zeroTolerance: number | undefined,
): EnsembleSummary["sorted"] {
  const zeroUpTo = zeroTolerance ?? Number.NEGATIVE_INFINITY;
  const values = new Float64Array(members.length);
  return (row) => {
    const place = memberRows ? memberRows[row] : row;
    let present = 0;
    for (const member of members) {
      const value = valueAt(member, place);
      if (!Number.isNaN(value)) values[present++] = value > zeroUpTo ? value : 0;
    }
    return values.slice(0, present).sort();
  };
}

/**
 * Summarises each row's members, leaving out the missing ones. Every row must have at least one.
 * With a `zeroTolerance`, members up to it count as zero. The means of the quarters take longest, and come on request.
 */
export function summarize(
  table: MemberRows,
  zeroTolerance: number | undefined,
  { hasQuarters = false } = {},
): EnsembleSummary {
  const size = table.members.length;
  const [max, mean, spread, rootMean, rootSpread, zeros] = Array.from(
    { length: 6 },
    () => new Float64Array(table.rows),
  );
  const summary = { size, max, mean, spread, rootMean, rootSpread, zeros };
  const whole = hasQuarters
    ? { ...summary, upperMean: max.slice(), lowerMean: max.slice(), middleMean: max.slice() }
    : undefined;
  const zeroUpTo = zeroTolerance ?? Number.NEGATIVE_INFINITY;
  let values: Float64Array | undefined;
  for (const { from, strip } of memberStrips(table)) {
    values ??= new Float64Array(size * strip[0].length);
    for (let m = 0; m < size; m++) interleave(strip[m], m, size, values);
    for (let i = 0; i < strip[0].length; i++) {
      summarizeRow(values, i * size, zeroUpTo, summary, from + i);
      if (whole) summarizeQuarters(values, i * size, zeroUpTo, whole, from + i);
    }
  }
  return { ...(whole ?? summary), sorted: memberSorter(table, zeroTolerance) };
}
