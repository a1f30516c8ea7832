import { TailcastError } from "./error";

/** The seed of everything random when none is given. */
export const DEFAULT_SEED = 1;

/** A source of uniform numbers strictly inside (0, 1). */
export type Random = () => number;

/** FNV-1a with a final avalanche, so that neighbouring seeds give unrelated streams. */
function hash(text: string): number {
  let state = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) state = Math.imul(state ^ text.charCodeAt(i), 0x01000193);
  state = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
  state = Math.imul(state ^ (state >>> 13), 0xc2b2ae35);
  return (state ^ (state >>> 16)) >>> 0;
}

/**
 * A seed for one named piece of work. It depends on the labels alone and not on what ran before,
 * so work gives the same answer in any order and on any number of threads.
 */
export function deriveSeed(seed: number, ...labels: readonly (string | number)[]): number {
  return hash(JSON.stringify([seed, ...labels]));
}

/** A seeded stream of uniform numbers, by Doty-Humphrey's small fast counting generator (sfc32). */
export function createRandom(seed: number = DEFAULT_SEED): Random {
  if (!Number.isSafeInteger(seed))
    throw new TailcastError("BAD_OPTION", `seed must be a whole number, not ${seed}`);
  const state = Int32Array.from([0, 1, 2, 3], (word) => deriveSeed(seed, word));
  return (): number => {
    const result = (state[0] + state[1] + state[3]) | 0;
    state[3] += 1;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + result;
    return ((result >>> 0) + 0.5) / 2 ** 32;
  };
}
