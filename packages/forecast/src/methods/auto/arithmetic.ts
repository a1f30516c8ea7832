// Arithmetic on whole columns. These loops are several times as fast as `map`, which calls a function for each row.
import { type InputScale, standardised } from "@tailcast/regression/internal";

export function product(first: Float64Array, second: Float64Array): Float64Array {
  const result = new Float64Array(first.length);
  for (let row = 0; row < result.length; row++) result[row] = first[row] * second[row];
  return result;
}

export function difference(first: Float64Array, second: Float64Array): Float64Array {
  const result = new Float64Array(first.length);
  for (let row = 0; row < result.length; row++) result[row] = first[row] - second[row];
  return result;
}

export function multiple(values: Float64Array, factor: number): Float64Array {
  const result = new Float64Array(values.length);
  for (let row = 0; row < result.length; row++) result[row] = values[row] * factor;
  return result;
}

/** Each value's distance from an origin, in some unit. */
export function inUnits(values: Float64Array, origin: number, unit: number): Float64Array {
  const result = new Float64Array(values.length);
  for (let row = 0; row < result.length; row++) result[row] = (values[row] - origin) / unit;
  return result;
}

export function standardisedColumn(scale: InputScale, values: Float64Array): Float64Array {
  const result = new Float64Array(values.length);
  for (let row = 0; row < result.length; row++) result[row] = standardised(scale, values[row]);
  return result;
}
