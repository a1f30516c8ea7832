import type { Columns, EnsembleSummary } from "@tailcast/core";

/**
 * Summarises each row's members, leaving out the missing ones. Every row must have at least one.
 * With a `zeroTolerance`, members up to it count as zero.
 */
export function summarize(members: Columns, zeroTolerance: number | undefined): EnsembleSummary {
  const rows = members[0].length;
  const size = members.length;
  const [max, mean, spread, rootMean, rootSpread, zeros] = Array.from(
    { length: 6 },
    () => new Float64Array(rows),
  );
  const zeroUpTo = zeroTolerance ?? Number.NEGATIVE_INFINITY;
  const values = new Float64Array(size);
  const roots = new Float64Array(size);

  function load(row: number): number {
    let count = 0;
    for (let j = 0; j < size; j++) {
      const value = members[j][row];
      if (!Number.isNaN(value)) values[count++] = value > zeroUpTo ? value : 0;
    }
    return count;
  }

  function describe(
    sample: Float64Array,
    count: number,
    row: number,
    means: Float64Array,
    spreads: Float64Array,
  ): void {
    let sum = 0;
    for (let j = 0; j < count; j++) sum += sample[j];
    const centre = sum / count;
    let squares = 0;
    for (let j = 0; j < count; j++) squares += (sample[j] - centre) ** 2;
    means[row] = centre;
    spreads[row] = count > 1 ? Math.sqrt(squares / (count - 1)) : 0;
  }

  for (let row = 0; row < rows; row++) {
    const count = load(row);
    let top = Number.NEGATIVE_INFINITY;
    let atZero = 0;
    for (let j = 0; j < count; j++) {
      top = Math.max(top, values[j]);
      atZero += +(values[j] === 0);
      roots[j] = Math.sqrt(Math.max(0, values[j]));
    }
    max[row] = top;
    zeros[row] = (atZero * size) / count;
    describe(values, count, row, mean, spread);
    describe(roots, count, row, rootMean, rootSpread);
  }
  return {
    size,
    max,
    mean,
    spread,
    rootMean,
    rootSpread,
    zeros,
    sorted: (row) => values.slice(0, load(row)).sort(),
  };
}
