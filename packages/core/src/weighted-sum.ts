import type { Columns } from "./data";

function addOne(column: Float64Array, weight: number, sums: Float64Array): void {
  for (let row = 0; row < sums.length; row++) sums[row] += weight * column[row];
}

function addThree(columns: Columns, weights: Float64Array, from: number, sums: Float64Array): void {
  const [x, y, z] = [columns[from], columns[from + 1], columns[from + 2]];
  const [a, b, c] = [weights[from], weights[from + 1], weights[from + 2]];
  for (let row = 0; row < sums.length; row++) sums[row] = sums[row] + a * x[row] + b * y[row] + c * z[row];
}

/** Writes each row's Σ weights[j] · columns[j], summed in that order. Three columns at a time spare passes over the sums. */
export function writeWeightedSum(columns: Columns, weights: Float64Array, sums: Float64Array): void {
  sums.fill(0);
  let j = 0;
  for (; j + 3 <= columns.length; j += 3) addThree(columns, weights, j, sums);
  for (; j < columns.length; j++) addOne(columns[j], weights[j], sums);
}
