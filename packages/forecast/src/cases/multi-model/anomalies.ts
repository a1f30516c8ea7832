import { groupedBy, pick, timeOfYear } from "@tailcast/core/internal";
import { meanOf } from "../../table/columns";

/** A wave that has less than this mean square, once the stations' means and the other wave are out of it, says nothing. */
const LEAST_SQUARE = 1e-6;

export function dot(first: Float64Array, second: Float64Array): number {
  let total = 0;
  for (let row = 0; row < first.length; row++) total += first[row] * second[row];
  return total;
}

/**
 * Takes each station's mean and the annual wave out of the columns, in place. A bias that follows those is no fault of a
 * weather model, as the method that comes after takes it out.
 */
export function toAnomalies(
  columns: readonly Float64Array[],
  stations?: Float64Array,
  time?: Float64Array,
): void {
  const waves = time
    ? [Math.sin, Math.cos].map((wave) => time.map((own) => wave(2 * Math.PI * timeOfYear(own)) || 0))
    : [];
  for (const rows of groupedBy(columns[0].keys(), (row) => stations?.[row]).values()) {
    for (const column of [...waves, ...columns]) {
      const mean = meanOf(pick(column, rows));
      for (const row of rows) column[row] -= mean;
    }
  }
  for (const [j, wave] of waves.entries()) {
    const square = dot(wave, wave);
    if (square < LEAST_SQUARE * wave.length) continue;
    for (const column of [...waves.slice(j + 1), ...columns]) {
      const slope = dot(column, wave) / square;
      for (let row = 0; row < column.length; row++) column[row] -= slope * wave[row];
    }
  }
}
