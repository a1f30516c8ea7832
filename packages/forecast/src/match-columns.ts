/** The columns that a name or glob stands for. An exact name wins; otherwise case does not matter. */
export function matchColumns(names: readonly string[], pattern: string): string[] {
  if (names.includes(pattern)) return [pattern];
  const source = pattern
    .replace(/[.+^${}()|[\]\\]/g, "\\$&")
    .replace(/\*+/g, ".*")
    .replace(/\?/g, ".");
  const expression = new RegExp(`^${source}$`, "is");
  return names.filter((name) => expression.test(name));
}
