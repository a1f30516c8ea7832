// The sums over rows that make a regression's gradient and curvature. See src/logistic/derivatives.ts.

/** The dot product of two columns, whose length in bytes is a multiple of 64. Four sums keep the processor busy. */
function dot(a: usize, b: usize, bytes: usize): f64 {
  let first = f64x2.splat(0);
  let second = first;
  let third = first;
  let fourth = first;
  for (const end = a + bytes; a < end; a += 64, b += 64) {
    first = f64x2.add(first, f64x2.mul(v128.load(a), v128.load(b)));
    second = f64x2.add(second, f64x2.mul(v128.load(a, 16), v128.load(b, 16)));
    third = f64x2.add(third, f64x2.mul(v128.load(a, 32), v128.load(b, 32)));
    fourth = f64x2.add(fourth, f64x2.mul(v128.load(a, 48), v128.load(b, 48)));
  }
  const all = f64x2.add(f64x2.add(first, second), f64x2.add(third, fourth));
  return f64x2.extract_lane(all, 0) + f64x2.extract_lane(all, 1);
}

function multiply(a: usize, b: usize, into: usize, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += 16)
    v128.store(into + at, f64x2.mul(v128.load(a + at), v128.load(b + at)));
}

function addTo(sum: usize, value: f64): void {
  store<f64>(sum, load<f64>(sum) + value);
}

/**
 * Adds a block of rows, whose count is a multiple of 8, to the sums. The block has a column for each term, two of
 * gradients, three of curvatures, and two spare ones. For each term, the sums have its gradient and then its curvature
 * with each term up to itself.
 */
export function addProducts(block: usize, rows: usize, parts: usize, terms: usize, sums: usize): void {
  const bytes = rows * 8;
  const gradients = block + terms * bytes;
  const curvatures = gradients + 2 * bytes;
  const weighted = curvatures + 3 * bytes;
  for (let j: usize = 0; j < terms; j++) {
    const values = block + j * bytes;
    const part = usize(load<f64>(parts + 8 * j));
    addTo(sums, dot(values, gradients + part * bytes, bytes));
    sums += 8;
    multiply(values, curvatures + part * bytes, weighted, bytes);
    multiply(values, curvatures + (part + 1) * bytes, weighted + bytes, bytes);
    for (let l: usize = 0; l <= j; l++, sums += 8) {
      const other = usize(load<f64>(parts + 8 * l));
      addTo(sums, dot(weighted + other * bytes, block + l * bytes, bytes));
    }
  }
}
