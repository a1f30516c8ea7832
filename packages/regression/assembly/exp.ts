/** Adding this to a number rounds it to a whole one, which then stands in the lowest bits. */
const ROUNDER: f64 = 6755399441055744;
/** ln 2 in two parts, of which the first times any exponent is exact. */
const LN2_HIGH: f64 = 0.6931471803691238;
const LN2_LOW: f64 = 1.9082149292705877e-10;
/** Far enough inside the range of doubles to leave room for a few more factors. */
const LIMIT: f64 = 700;

function line(x: v128, constant: f64, slope: f64): v128 {
  return f64x2.add(f64x2.splat(constant), f64x2.mul(x, f64x2.splat(slope)));
}

function plusProduct(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

/**
 * eˣ of two numbers, each held within ±700, to a few units in the last place. With x = k ln 2 + r it is 2ᵏ times Taylor's
 * series up to r¹³. The terms are paired off, so that few steps wait for each other.
 */
export function exp(given: v128): v128 {
  const x = f64x2.pmin(f64x2.pmax(given, f64x2.splat(-LIMIT)), f64x2.splat(LIMIT));
  const shifted = line(x, ROUNDER, Math.LOG2E);
  const k = f64x2.sub(shifted, f64x2.splat(ROUNDER));
  const r = plusProduct(plusProduct(x, k, f64x2.splat(-LN2_HIGH)), k, f64x2.splat(-LN2_LOW));
  const square = f64x2.mul(r, r);
  const fourth = f64x2.mul(square, square);
  const first = plusProduct(line(r, 1, 1), square, line(r, 1.0 / 2, 1.0 / 6));
  const second = plusProduct(line(r, 1.0 / 24, 1.0 / 120), square, line(r, 1.0 / 720, 1.0 / 5040));
  const third = plusProduct(
    line(r, 1.0 / 40320, 1.0 / 362880),
    square,
    line(r, 1.0 / 3628800, 1.0 / 39916800),
  );
  const last = line(r, 1.0 / 479001600, 1.0 / 6227020800);
  const series = plusProduct(first, fourth, plusProduct(second, fourth, plusProduct(third, fourth, last)));
  return f64x2.mul(series, i64x2.shl(i64x2.add(shifted, i64x2.splat(1023)), 52));
}
