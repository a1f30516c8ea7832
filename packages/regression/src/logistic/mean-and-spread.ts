/** A spread below this share of the mean is rounding, and the values are constant. */
const CONSTANT = 1e-10;

function sumOf(values: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum;
}

function squaresAbout(values: Float64Array, mean: number): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += (values[i] - mean) ** 2;
  return sum;
}

/** The mean and the population standard deviation, in plain loops that need no copy of a typed array. */
export function meanAndSpread(values: Float64Array): { mean: number; spread: number } {
  const mean = sumOf(values) / values.length;
  const spread = Math.sqrt(squaresAbout(values, mean) / values.length);
  return { mean, spread: spread > CONSTANT * Math.abs(mean) ? spread : 0 };
}
