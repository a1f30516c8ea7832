import { note, noted, type Remark } from "./remark";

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
 */
export function ignoredOptions<Options extends object>(
  owner: string,
  given: Options,
  known: readonly (keyof Options & string)[],
  homes: ReadonlyMap<string, string> = new Map(),
): Remark[] {
  return Object.entries(given)
    .filter(([key, value]) => value !== undefined && !(known as readonly string[]).includes(key))
    .map(([key]) => {
      const nearest = homes.get(key) ?? nearestName(key, known).name;
      const text = `${owner} has no option "${key}", so it is ignored; the nearest is \`${nearest}\``;
      return note("unknown-option", text, { option: key, nearest });
    });
}

/** The texts of {@link ignoredOptions}. */
export function unknownOptions<Options extends object>(
  ...given: Parameters<typeof ignoredOptions<Options>>
): string[] {
  return noted(ignoredOptions(...given)).notes;
}
