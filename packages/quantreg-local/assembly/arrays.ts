export type Doubles = StaticArray<f64>;
export type Integers = StaticArray<i32>;

export function doubles(length: i32): Doubles {
  return new StaticArray<f64>(length);
}

export function integers(length: i32): Integers {
  return new StaticArray<i32>(length);
}

/** Arrays that start with any values. Filling them would make all their pages cost memory, though most are never used. */
export function scratchDoubles(length: i32): Doubles {
  return changetype<Doubles>(__new(usize(length) << 3, idof<Doubles>()));
}

export function scratchIntegers(length: i32): Integers {
  return changetype<Integers>(__new(usize(length) << 2, idof<Integers>()));
}

/** The two values from `i` on, as one vector. */
export function pairAt(values: Doubles, i: i32): v128 {
  return v128.load(changetype<usize>(values) + (usize(i) << 3));
}

export function setPair(values: Doubles, i: i32, pair: v128): void {
  v128.store(changetype<usize>(values) + (usize(i) << 3), pair);
}

export function sumOf(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}
