import type { Columns } from "@tailcast/core";
import { blankColumn } from "@tailcast/core/internal";
import { type MemberRows, memberStrips } from "../table/member-rows";

/** The ensemble that a fit expects. */
export interface EnsembleSize {
  /** The members that are present in the median row. */
  readonly usual: number;
  /** The columns of members, blank or not, to which a rank and a count of zeros refer. */
  readonly columns: number;
  /** Set from format 4 on, where no reduced member falls when one of the given members rises. */
  readonly isMonotone?: boolean;
}

function countPresent(member: Float64Array, counts: Int32Array): void {
  for (let row = 0; row < member.length; row++) if (!Number.isNaN(member[row])) counts[row]++;
}

/** The number of members that are present in each row. */
export function memberCounts(table: MemberRows): Int32Array {
  const counts = new Int32Array(table.rows);
  for (const { from, strip } of memberStrips(table)) {
    const own = counts.subarray(from);
    for (const member of strip) countPresent(member, own);
  }
  return counts;
}

/**
 * Quantiles of the members at the levels i/(size+1). A further member passes the i-th of them just as often as it
 * passes the i-th of an ensemble of that size, so the fit stays calibrated, and the share of zeros is kept too.
 */
function reduce(
  members: Float64Array,
  { usual: size, isMonotone }: EnsembleSize,
  zeroUpTo: number,
): Float64Array {
  const mean = members.reduce((total, value) => total + value) / members.length;
  const ascending = members.sort();
  const reduced = new Float64Array(size).map((_, i) => {
    const place = ((i + 1) * (ascending.length + 1)) / (size + 1) - 1;
    const below = Math.floor(place);
    const nearer = Math.round(place);
    // Any step away from a dry member would make it wet, so it stays dry if it is the nearer one.
    if (ascending[below] <= zeroUpTo && (nearer === below || !isMonotone)) return ascending[nearer];
    return ascending[below] + (place - below) * (ascending[below + 1] - ascending[below]);
  });
  // A storm in a few members lies above all those levels, and must not vanish.
  reduced[size - 1] = Math.max(reduced[size - 1], Math.min(mean, ascending[ascending.length - 1]));
  return reduced;
}

/** The members in as many columns as a fit expects, with those of any row that has more than usual reduced. */
export function resizeEnsemble(
  members: Columns,
  size: EnsembleSize,
  zeroTolerance = Number.NEGATIVE_INFINITY,
): Columns {
  const { usual, columns } = size;
  if (members.length === columns && usual === columns) return members;
  const rows = members[0].length;
  const resized = Array.from({ length: columns }, () => blankColumn(rows));
  const values = new Float64Array(members.length);
  for (let row = 0; row < rows; row++) {
    let count = 0;
    for (const member of members) if (!Number.isNaN(member[row])) values[count++] = member[row];
    const present = values.subarray(0, count);
    const kept = count > usual ? reduce(present, size, zeroTolerance) : present;
    for (let m = 0; m < kept.length; m++) resized[m][row] = kept[m];
  }
  return resized;
}
