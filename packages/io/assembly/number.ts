// Reads a plain number: digits with an optional minus sign and decimal mark.

const MINUS: u32 = 0x2d;
const ZERO: u32 = 0x30;

/** A double holds so many digits exactly, and the power of ten too. So their quotient is what JavaScript's `Number` gives. */
const MOST_DIGITS: usize = 15;
const POWERS_OF_TEN = memory.data<f64>([
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
]);

/** Stores the number from `start` up to the byte `ending`, and returns where that is; or 0 if it is no such number. */
export function readNumber(start: usize, mark: u32, ending: u32, into: usize): usize {
  const sign = usize(load<u8>(start) === MINUS);
  const first = start + sign;
  let digits = u64(u32(load<u8>(first)) - ZERO);
  if (digits > 9) return 0;
  let at = first + 1;
  let digit = u32(load<u8>(at)) - ZERO;
  // "007" may be a name.
  if (digit < 10 && digits === 0) return 0;
  for (; digit < 10; digit = u32(load<u8>(++at)) - ZERO) digits = 10 * digits + digit;

  let size = f64(i64(digits));
  if (digit + ZERO === mark) {
    const point = at;
    for (digit = u32(load<u8>(++at)) - ZERO; digit < 10; digit = u32(load<u8>(++at)) - ZERO)
      digits = 10 * digits + digit;
    const decimals = at - point - 1;
    if (decimals === 0 || decimals > MOST_DIGITS) return 0;
    size = f64(i64(digits)) / load<f64>(POWERS_OF_TEN + 8 * decimals);
  }
  if (at - first > MOST_DIGITS || digit + ZERO !== ending) return 0;
  store<u64>(into, reinterpret<u64>(size) | (u64(sign) << 63));
  return at;
}
