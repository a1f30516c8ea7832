import type { Noted } from "./data";

/** Levenshtein's distance: the fewest insertions, deletions and changes that turn one word into the other. */
function editDistance(from: string, to: string): number {
  let distances = Array.from({ length: to.length + 1 }, (_, j) => j);
  for (let i = 0; i < from.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < to.length; j++)
      next.push(Math.min(next[j] + 1, distances[j + 1] + 1, distances[j] + (from[i] === to[j] ? 0 : 1)));
    distances = next;
  }
  return distances[to.length];
}

/** The name that is spelt most like a word, whatever the letter case, and the share of their letters that differ. */
export function nearestName(word: string, names: readonly string[]): { name: string; distance: number } {
  return names
    .map((name) => ({
      name,
      distance: editDistance(word.toLowerCase(), name.toLowerCase()) / Math.max(word.length, name.length),
    }))
    .reduce((nearest, next) => (next.distance < nearest.distance ? next : nearest));
}

/**
 * A note for each key of `given` that is no option of the function `owner`, with the nearest name that is one.
 * `homes` tells where a key belongs that is an option of something else.
 *
 * @example
 * unknownOptions("hill", { kk: 3 }, ["k"]); // ['hill has no option "kk", so it is ignored; the nearest is `k`']
 */
export function unknownOptions<Options extends object>(
  owner: string,
  given: Options,
  known: readonly (keyof Options & string)[],
  homes: ReadonlyMap<string, string> = new Map(),
): string[] {
  return Object.entries(given)
    .filter(([key, value]) => value !== undefined && !(known as readonly string[]).includes(key))
    .map(([key]) => {
      const nearest = homes.get(key) ?? nearestName(key, known).name;
      return `${owner} has no option "${key}", so it is ignored; the nearest is \`${nearest}\``;
    });
}

/** The result with further notes before its own. With none, it is the result itself. */
export function withNotes<Result extends Noted>(result: Result, notes: readonly string[]): Result {
  if (notes.length === 0) return result;
  return Object.freeze({ ...result, notes: [...notes, ...(result.notes ?? [])] });
}
