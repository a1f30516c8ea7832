import { isShared, newBuffer } from "./shared";

/** A code has 16 bits. */
const MOST_VALUES = 2 ** 16;
/** The hash table is at most half full. */
const SLOT_BITS = 17;
/** Odd numbers that mix the two halves of a double into the top bits of a hash. */
const MIXERS = [0x9e3779b1, 0x85ebca6b];

/** A column as its different values, and for each row the place of its own among them. */
interface Coded {
  readonly values: Float64Array;
  readonly codes: Uint16Array;
}

/** One member's values, perhaps in less memory than a double takes, but always exactly. */
export type Member = Float64Array | Float32Array | Coded;

/** Writes each row's code, and returns the values that they stand for; or nothing if those are too many. */
function encode(column: Float64Array, codes: Uint16Array): Float64Array | undefined {
  // Values are compared by their bits, so that NaN equals itself, and −0 differs from 0.
  const words = new Int32Array(column.buffer, column.byteOffset, 2 * column.length);
  const known = new Int32Array(2 * MOST_VALUES);
  const slots = new Int32Array(2 ** SLOT_BITS).fill(-1);
  const [firstMixer, secondMixer] = MIXERS;
  let count = 0;
  for (let row = 0; row < codes.length; row++) {
    const first = words[2 * row];
    const second = words[2 * row + 1];
    let slot = (Math.imul(first, firstMixer) + Math.imul(second, secondMixer)) >>> (32 - SLOT_BITS);
    while (slots[slot] >= 0 && (known[2 * slots[slot]] !== first || known[2 * slots[slot] + 1] !== second))
      slot = (slot + 1) % slots.length;
    if (slots[slot] < 0) {
      if (count === MOST_VALUES) return undefined;
      known[2 * count] = first;
      known[2 * count + 1] = second;
      slots[slot] = count++;
    }
    codes[row] = slots[slot];
  }
  return new Float64Array(known.buffer, 0, count);
}

function fitsSingles(column: Float64Array): boolean {
  for (let row = 0; row < column.length; row++)
    if (Math.fround(column[row]) !== column[row] && !Number.isNaN(column[row])) return false;
  return true;
}

/**
 * A column in a quarter of its memory if its values are rounded, as most files have them, and in half if they are 32-bit
 * numbers. Any other stays as it is. Threads share the result if they shared the column.
 */
export function packed(column: Float64Array): Member {
  const buffer = (bytes: number): ArrayBufferLike => newBuffer(bytes, isShared(column));
  const codes = new Uint16Array(buffer(column.length * Uint16Array.BYTES_PER_ELEMENT));
  const found = encode(column, codes);
  if (found) {
    const values = new Float64Array(buffer(found.byteLength));
    values.set(found);
    return { values, codes };
  }
  if (!fitsSingles(column)) return column;
  const singles = new Float32Array(buffer(column.length * Float32Array.BYTES_PER_ELEMENT));
  singles.set(column);
  return singles;
}

export function valueAt(member: Member, place: number): number {
  return "codes" in member ? member.values[member.codes[place]] : member[place];
}

/** Writes the values at some places. */
export function gather(member: Member, places: Int32Array, into: Float64Array): Float64Array {
  if ("codes" in member) {
    const { values, codes } = member;
    for (let i = 0; i < places.length; i++) into[i] = values[codes[places[i]]];
  } else for (let i = 0; i < places.length; i++) into[i] = member[places[i]];
  return into;
}
