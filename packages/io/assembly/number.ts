// Reads a plain number: digits with an optional minus sign and decimal mark.

const MINUS: u32 = 0x2d;
const ZERO: u32 = 0x30;

/** A double holds so many digits exactly, and the power of ten too. So their quotient is what JavaScript's `Number` gives. */
const MOST_DIGITS: usize = 15;
const POWERS_OF_TEN = memory.data<f64>([
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
]);

/** Stores the number at `start`, and returns where it ends, or 0 if none starts there. "007" is none, as it may be a name. */
export function readNumber(start: usize, mark: u32, into: usize): usize {
  const sign = usize(load<u8>(start) === MINUS);
  const first = start + sign;
  let digits = u64(u32(load<u8>(first)) - ZERO);
  if (digits > 9) return 0;
  let at = first + 1;
  let digit = u32(load<u8>(at)) - ZERO;
  if (digit < 10 && digits === 0) return 0;
  for (; digit < 10; digit = u32(load<u8>(++at)) - ZERO) digits = 10 * digits + digit;

  let decimals: usize = 0;
  if (digit + ZERO === mark) {
    const point = at;
    for (digit = u32(load<u8>(++at)) - ZERO; digit < 10; digit = u32(load<u8>(++at)) - ZERO)
      digits = 10 * digits + digit;
    decimals = at - point - 1;
    if (decimals === 0) return 0;
  }
  if (at - first > MOST_DIGITS) return 0;
  const size = f64(i64(digits)) / load<f64>(POWERS_OF_TEN + 8 * decimals);
  store<u64>(into, reinterpret<u64>(size) | (u64(sign) << 63));
  return at;
}
