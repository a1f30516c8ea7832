import type { Columns } from "@tailcast/core";
import { blankColumn } from "../table/extract";

/** The ensemble that a fit expects. */
export interface EnsembleSize {
  /** The members that are present in the median row. */
  readonly usual: number;
  /** The columns of members, blank or not, to which a rank and a count of zeros refer. */
  readonly columns: number;
}

/** The number of members that are present in each row. */
export function memberCounts(members: Columns, rows: number): Int32Array {
  const counts = new Int32Array(rows);
  for (const member of members)
    for (let row = 0; row < rows; row++) counts[row] += +!Number.isNaN(member[row]);
  return counts;
}

/**
 * Replaces ascending members, in place, by the mean over all ways to draw `size` of them of the lowest one drawn,
 * the second lowest, and so on. So the top member and the mean are on average those of an ensemble of that size.
 * Each pass drops one of n members at random, by E x(i, n−1) = ((n−i) x(i, n) + i x(i+1, n)) / n.
 */
function expectedDraw(ascending: Float64Array, size: number): Float64Array {
  for (let n = ascending.length; n > size; n--)
    for (let i = 1; i < n; i++) ascending[i - 1] += (i / n) * (ascending[i] - ascending[i - 1]);
  return ascending.subarray(0, size);
}

/** A mean over draws is hardly ever zero, so rain gets its share of dry members back, though never at the top. */
function reduce(members: Float64Array, size: number, zeroTolerance: number | undefined): Float64Array {
  if (zeroTolerance === undefined) return expectedDraw(members.sort(), size);
  const dry = members.filter((value) => value <= zeroTolerance).length;
  const zeros = Math.min(size - 1, Math.round((size * dry) / members.length));
  return expectedDraw(members.sort(), size).fill(0, 0, zeros);
}

/** The members in as many columns as a fit expects, with those of any row that has more than usual reduced. */
export function resizeEnsemble(
  members: Columns,
  { usual, columns }: EnsembleSize,
  zeroTolerance: number | undefined,
): Columns {
  if (members.length === columns && usual === columns) return members;
  const rows = members[0].length;
  const resized = Array.from({ length: columns }, () => blankColumn(rows));
  const values = new Float64Array(members.length);
  for (let row = 0; row < rows; row++) {
    let count = 0;
    for (const member of members) if (!Number.isNaN(member[row])) values[count++] = member[row];
    const present = values.subarray(0, count);
    const kept = count > usual ? reduce(present, usual, zeroTolerance) : present;
    for (let m = 0; m < kept.length; m++) resized[m][row] = kept[m];
  }
  return resized;
}
