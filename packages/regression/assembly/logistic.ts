// The censored logistic likelihood, for two rows at a time. See src/logistic/logistic-likelihood.ts for the formulas.
import { exp } from "./exp";

const MANTISSA: i64 = 0x000fffffffffffff;

function times(a: v128, b: v128, c: v128): v128 {
  return f64x2.mul(f64x2.mul(a, b), c);
}

function positive(x: v128): v128 {
  return f64x2.pmax(x, f64x2.splat(0));
}

/**
 * Takes a block with six columns of `stride` numbers, of which the first three hold y, the location and the log scale.
 * It writes the two gradients over the second and third and the three curvatures after them, and returns the summed loss.
 */
export function logisticRows(
  block: usize,
  rows: usize,
  stride: usize,
  censorAt: f64,
  leastScale: f64,
  leastBend: f64,
): f64 {
  const column = stride * 8;
  const one = f64x2.splat(1);
  let sum = f64x2.splat(0);
  // The losses' logarithms are taken once, of the product of their arguments. Its powers of two are counted apart.
  let product = one;
  let powers = i64x2.splat(0);
  for (let row: usize = 0; row < rows; row += 2) {
    const at = block + row * 8;
    const y = v128.load(at);
    const isSeen = f64x2.gt(y, f64x2.splat(censorAt));
    const seen = v128.and(isSeen, one);
    const free = inline.always(exp(v128.load(at + 2 * column)));
    const scale = f64x2.add(free, f64x2.splat(leastScale));
    const inverse = f64x2.div(one, scale);
    const share = f64x2.mul(free, inverse);
    const z = f64x2.mul(f64x2.sub(f64x2.pmax(y, f64x2.splat(censorAt)), v128.load(at + column)), inverse);
    const small = inline.always(exp(f64x2.neg(f64x2.abs(z))));
    const total = f64x2.add(one, small);
    const large = f64x2.div(one, total);
    const chance = f64x2.mul(v128.bitselect(one, small, f64x2.gt(z, f64x2.splat(0))), large);
    const weight = f64x2.add(one, seen);
    const slope = f64x2.sub(f64x2.mul(weight, chance), one);
    const bend = f64x2.add(times(f64x2.mul(weight, small), large, large), f64x2.splat(leastBend));
    const pull = f64x2.mul(slope, z);
    const stretch = f64x2.mul(f64x2.sub(seen, pull), share);
    const ownBend = times(f64x2.add(times(bend, z, z), positive(pull)), share, share);
    v128.store(at + column, f64x2.neg(f64x2.mul(slope, inverse)));
    v128.store(at + 2 * column, stretch);
    v128.store(at + 3 * column, times(bend, inverse, inverse));
    v128.store(at + 4 * column, times(f64x2.mul(bend, z), share, inverse));
    v128.store(at + 5 * column, f64x2.add(ownBend, positive(f64x2.mul(stretch, f64x2.sub(one, share)))));

    // After an odd count of rows, the second of the last two is none.
    const isRow = i64x2.replace_lane(i64x2.splat(-1), 1, row + 1 < rows ? -1 : 0);
    sum = f64x2.add(sum, v128.and(isRow, v128.bitselect(f64x2.abs(z), positive(f64x2.neg(z)), isSeen)));
    product = f64x2.mul(
      product,
      v128.bitselect(v128.bitselect(times(scale, total, total), total, isSeen), one, isRow),
    );
    powers = i64x2.add(powers, i64x2.sub(i64x2.shr_u(product, 52), i64x2.splat(1023)));
    product = v128.or(v128.and(product, i64x2.splat(MANTISSA)), one);
  }
  const power = f64(i64x2.extract_lane(powers, 0) + i64x2.extract_lane(powers, 1));
  const logs = Math.log(f64x2.extract_lane(product, 0) * f64x2.extract_lane(product, 1)) + power * Math.LN2;
  return f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1) + logs;
}
