import type { Columns, EnsembleSummary } from "@tailcast/core";

/** Members are stored by column, so rows are summed this many at a time, while their sums stay in the cache. */
const STRIP = 1024;

type Sums = Omit<EnsembleSummary, "size" | "sorted"> & {
  readonly count: Float64Array;
  readonly first: Float64Array;
};

/**
 * Adds one member to the sums of some rows. Sums are of differences from the row's first member, so that the
 * squares do not cancel where members are large and close together, as temperatures in kelvin are.
 */
function addMember(
  sums: Sums,
  firstRoot: Float64Array,
  member: Float64Array,
  zeroUpTo: number,
  from: number,
  to: number,
): void {
  const { count, first, max, mean, spread, rootMean, rootSpread, zeros } = sums;
  for (let row = from; row < to; row++) {
    const given = member[row];
    if (Number.isNaN(given)) continue;
    const value = given * +(given > zeroUpTo) + 0;
    const root = Math.sqrt(value * +(value > 0));
    if (count[row]++ === 0) {
      first[row] = value;
      firstRoot[row - from] = root;
      max[row] = value;
    }
    if (value > max[row]) max[row] = value;
    zeros[row] += +(value === 0);
    const step = value - first[row];
    const rootStep = root - firstRoot[row - from];
    mean[row] += step;
    spread[row] += step * step;
    rootMean[row] += rootStep;
    rootSpread[row] += rootStep * rootStep;
  }
}

function spreadOf(sum: number, squares: number, count: number): number {
  return count > 1 ? Math.sqrt(Math.max(0, squares - (sum * sum) / count) / (count - 1)) : 0;
}

/**
 * Summarises each row's members, leaving out the missing ones. Every row must have at least one.
 * With a `zeroTolerance`, members up to it count as zero.
 */
export function summarize(members: Columns, zeroTolerance: number | undefined): EnsembleSummary {
  const rows = members[0].length;
  const size = members.length;
  const [count, first, max, mean, spread, rootMean, rootSpread, zeros] = Array.from(
    { length: 8 },
    () => new Float64Array(rows),
  );
  const summary = { max, mean, spread, rootMean, rootSpread, zeros };
  const zeroUpTo = zeroTolerance ?? Number.NEGATIVE_INFINITY;
  const firstRoot = new Float64Array(STRIP);

  for (let from = 0; from < rows; from += STRIP) {
    const to = Math.min(rows, from + STRIP);
    for (const member of members)
      addMember({ ...summary, count, first }, firstRoot, member, zeroUpTo, from, to);
    for (let row = from; row < to; row++) {
      spread[row] = spreadOf(mean[row], spread[row], count[row]);
      rootSpread[row] = spreadOf(rootMean[row], rootSpread[row], count[row]);
      mean[row] = first[row] + mean[row] / count[row];
      rootMean[row] = firstRoot[row - from] + rootMean[row] / count[row];
      zeros[row] = (zeros[row] * size) / count[row];
    }
  }

  const values = new Float64Array(size);
  function sorted(row: number): Float64Array {
    let present = 0;
    for (const member of members)
      if (!Number.isNaN(member[row])) values[present++] = member[row] > zeroUpTo ? member[row] : 0;
    return values.slice(0, present).sort();
  }
  return { size, ...summary, sorted };
}
